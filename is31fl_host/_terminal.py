"""Simulated LEDs in the terminal."""

from __future__ import annotations

import math
import os
import shutil
import threading
from collections.abc import Sequence
from typing import Any, TextIO

from ._appearance import Color, Panel, blend, flow

_SHADES = ".:-=+*#%@"
_UNLIT = (48, 48, 52)
_PLAIN_INTERVAL = 0.5  # Plain frames pile up, so there are fewer of them.


def _columns(panel: Panel) -> int:
    return max(2 * panel.width, len(panel.title)) + 3


class Screen:
    """Draws in place and in colour on a terminal, and as plain text anywhere else.

    It is also a text stream: what is written to it appears above the picture.
    """

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        wanted = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
        self.live = stream.isatty() and wanted
        self._dot = "\u25cf" if "utf" in (stream.encoding or "").lower() else "O"
        self._lock = threading.RLock()
        self._lines_drawn = 0
        self._mid_line = False
        self._drawn: Sequence[Panel] = ()
        self._held = _PLAIN_INTERVAL

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with self._lock:
            if text:
                if self._lines_drawn:
                    self._stream.write(f"\x1b[{self._lines_drawn}F\x1b[J")
                    self._lines_drawn, self._drawn = 0, ()
                self._mid_line = not text.endswith("\n")
            return self._stream.write(text)

    def draw(self, panels: Sequence[Panel], seconds: float | None = None) -> None:
        """Show a frame that lasts ``seconds``. A last frame has none, and is never skipped."""
        with self._lock:
            due = self.live or seconds is None or self._held >= _PLAIN_INTERVAL
            if due and panels != self._drawn and not (self._mid_line and seconds is not None):
                self._print(panels)
                self._drawn, self._held = panels, 0.0
            self._held += seconds or 0

    def _print(self, panels: Sequence[Panel]) -> None:
        size = shutil.get_terminal_size()
        lines = []
        for row in flow(panels, _columns, min(size.columns, 72)):
            blocks = [self._block(panel, max(each.height for each in row)) for panel in row]
            lines += ["".join(parts).rstrip() for parts in zip(*blocks)] + [""]
        text = "\n" if self._mid_line else ""
        if self.live:
            lines = lines[: max(size.lines - 1, 1)]  # The cursor cannot climb off the screen.
            text += f"\x1b[{self._lines_drawn}F" if self._lines_drawn else ""
            # Wrapping is off meanwhile, so that a narrow window does not upset the line count.
            text += "\x1b[?7l" + "".join(f"{line}\x1b[K\n" for line in lines) + "\x1b[J\x1b[?7h"
            self._lines_drawn = len(lines)
        else:
            text += "".join(f"{line}\n" for line in lines)
        self._mid_line = False
        self._stream.write(text)
        self._stream.flush()

    def _block(self, panel: Panel, height: int) -> list[str]:
        padding = " " * (_columns(panel) - 2 * panel.width)
        rows = ["".join(self._led(*led) for led in row) + padding for row in panel.rows()]
        blank = [" " * _columns(panel)] * (height - panel.height)
        return [panel.title.ljust(_columns(panel)), *rows, *blank]

    def _led(self, color: Color, glow: float) -> str:
        if not self.live:
            return _SHADES[math.ceil(glow * (len(_SHADES) - 1))] + " "
        return "\x1b[38;2;{};{};{}m{}\x1b[0m ".format(*blend(_UNLIT, color, glow), self._dot)
