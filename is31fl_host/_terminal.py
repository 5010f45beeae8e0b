"""Simulated LEDs in the terminal."""

from __future__ import annotations

import errno
import math
import os
import select
import shutil
import textwrap
import threading
from collections.abc import Iterable, Sequence
from typing import TextIO

from ._appearance import Dot, Panel, blend, flow

_SHADES = ".:-=+*#%@"
_UNLIT = (48, 48, 52)
_PLAIN_INTERVAL = 0.5  # Plain frames pile up, so there are fewer of them.
_WIDEST_ROW = 72
# Each shape of a dot, in Unicode and in ASCII.
_SIGNS = {
    "round": ("\u25cf", "O"),
    "across": ("\u2501" * 3, "---"),
    "down": ("\u2503", "|"),
    "point": ("\u2022", "o"),
    "short across": ("\u2501", "-"),
    "short down": ("\u2503", "|"),
    "rising": ("\u2571", "/"),
    "falling": ("\u2572", "\\"),
}

_SAVE, _RESTORE = "\x1b7", "\x1b8"
_DOWN = "\x1bD"  # Scrolls if need be, and keeps the column.
_ERASE_BELOW = f"{_SAVE}\x1b[1E\x1b[J{_RESTORE}"


def _columns(panel: Panel) -> int:
    return max(2 * panel.width, len(panel.title)) + 3


class Screen:
    """Draws in place and in colour on a terminal, and as plain text anywhere else.

    It is also a text stream. On a terminal the cursor stays with the text, and the picture hangs
    below it. Nothing on or above the cursor's line is ever erased, so text is safe whoever wrote
    it, be that the echo of what is typed or another process.
    """

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        wanted = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        self.live = stream.isatty() and wanted
        self._unicode = self.live and "utf" in (stream.encoding or "").lower()
        self._lock = threading.RLock()
        self._hanging: list[str] = []  # The lines below the cursor.
        self._ending = "\n"  # The last character of the text.
        self._drawn: Sequence[Panel] = ()
        self._size = os.terminal_size((0, 0))
        self._held = _PLAIN_INTERVAL

    def __getattr__(self, name: str) -> object:
        return getattr(self._stream, name)

    def write(self, text: str, stream: TextIO | None = None) -> int:
        """Write text above the picture: to this stream, or to another on the same terminal."""
        with self._lock:
            if self._hanging:
                self._send(_ERASE_BELOW)
            count = (stream or self._stream).write(text)
            self._ending = text[-1:] or self._ending
            if self._hanging:
                (stream or self._stream).flush()
                self._hang()
            return count

    def writelines(self, lines: Iterable[str]) -> None:
        self.write("".join(lines))

    def line_typed(self) -> None:
        """Note that the echo of Enter has moved the cursor to a new line."""
        with self._lock:
            if self._stream.isatty():
                self._ending = "\n"
            self.write("")

    def check_reader(self) -> None:
        """Raise ``BrokenPipeError`` if the stream is a pipe that nobody reads any more."""
        try:
            poll = select.poll()
            poll.register(self._stream.fileno(), 0)
        except (AttributeError, OSError, ValueError):  # Windows, or no real file.
            return
        if any(events & (select.POLLERR | select.POLLHUP) for _, events in poll.poll(0)):
            raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE))

    def draw(self, panels: Sequence[Panel], seconds: float | None = None) -> None:
        """Show a frame that lasts ``seconds``. One that has none is never skipped."""
        with self._lock:
            size = shutil.get_terminal_size()
            if self.live and (panels != self._drawn or size != self._size):
                self._drawn, self._size = panels, size
                self._hanging = self._fitted(panels)
                self._hang()
            # In a pipe, a line of text that is half written is not broken for a frame.
            due = seconds is None or self._held >= _PLAIN_INTERVAL and self._ending in "\r\n"
            if due and panels != self._drawn:
                self._drawn, self._size, self._held = panels, size, 0.0
                self._print([*self._lines(panels), ""])
            self._held += seconds or 0

    def status(self, text: str) -> None:
        """Show a passing line in the picture's place, or none. Only a terminal gets it."""
        with self._lock:
            lines = [text] if text else []
            if self.live and lines != self._hanging:
                self._hanging = lines
                self._hang()

    def release(self) -> None:
        """Leave the picture where it is, and put the cursor below it."""
        with self._lock:
            lines, self._hanging = self._hanging, []
            if lines:
                self._send(_ERASE_BELOW)
                self._print(lines)

    def _send(self, text: str) -> None:
        self._stream.write(text)
        self._stream.flush()

    def _print(self, lines: list[str]) -> None:
        self._send("\n" * (self._ending != "\n") + "".join(f"{line}\n" for line in lines))
        self._ending = "\n"

    def _hang(self) -> None:
        # The first line below the cursor stays blank, for the echo of Enter to land on.
        lines = ["", *self._hanging]
        room = f"{_DOWN * len(lines)}\x1b[{len(lines)}A"
        # Wrapping is off meanwhile, so that a window that has just shrunk does not scroll.
        picture = "".join(f"\x1b[1E\x1b[2K{line}" for line in lines)
        self._send(f"{room}{_SAVE}\x1b[?7l{picture}\x1b[0m\x1b[1C\x1b[J\x1b[?7h{_RESTORE}")

    def _fitted(self, panels: Sequence[Panel]) -> list[str]:
        """Return as much of the picture as the terminal holds, and a notice if that is not all."""
        columns, rows = self._size
        lines = self._lines(panels)
        needed = max(_columns(panel) - 2 for panel in panels), len(lines) + 2
        if needed[0] <= columns and needed[1] <= rows:
            return lines
        notice = "Terminal too small: {}x{} needed. Enlarge it, or use --save.".format(*needed)
        notes = textwrap.wrap(notice, max(columns - 1, 1))[: max(rows - 2, 1)]
        return lines[: max(rows - 2 - len(notes), 0)] + notes

    def _lines(self, panels: Sequence[Panel]) -> list[str]:
        def laid_out(limit: int) -> list[str]:
            lines: list[str] = []
            for row in flow(panels, _columns, limit):
                blocks = [self._block(panel, max(each.height for each in row)) for panel in row]
                for parts in zip(*blocks):
                    cells = [cell for part in parts for cell in part]
                    lines.append(
                        "".join(cells[: self._size.columns] if self.live else cells).rstrip()
                    )
                lines.append("")
            return lines[:-1]

        lines = laid_out(min(self._size.columns, _WIDEST_ROW))
        too_high = self.live and len(lines) + 2 > self._size.lines
        return laid_out(self._size.columns) if too_high else lines

    def _block(self, panel: Panel, height: int) -> list[list[str]]:
        """Return a panel's lines, each as a list of what every column shows."""
        rows = [[" "] * _columns(panel) for _ in range(height)]
        for dot in panel.dots:
            in_unicode, in_ascii = _SIGNS[dot.shape]
            signs = in_unicode if self._unicode else in_ascii
            first = round(2 * dot.x) - len(signs) // 2
            rows[round(dot.y)][first : first + len(signs)] = [self._sign(dot, s) for s in signs]
        return [list(panel.title.ljust(_columns(panel))), *rows]

    def _sign(self, dot: Dot, sign: str) -> str:
        if self.live:
            return "\x1b[38;2;{};{};{}m{}\x1b[0m".format(*blend(_UNLIT, dot.color, dot.glow), sign)
        if dot.shape == "round":
            return _SHADES[math.ceil(dot.glow * (len(_SHADES) - 1))]
        return sign if dot.glow else " "


class SideStream:
    """Another stream on a screen's terminal, such as standard error."""

    def __init__(self, screen: Screen, stream: TextIO) -> None:
        self._screen, self._stream = screen, stream

    def __getattr__(self, name: str) -> object:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        return self._screen.write(text, self._stream)

    def writelines(self, lines: Iterable[str]) -> None:
        self.write("".join(lines))
