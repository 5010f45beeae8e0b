"""Text on a canvas, still and scrolling."""

import time

from ._choices import code_of
from ._fields import checked
from ._font import COLUMNS, STRIDE
from ._sequences import check_point

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_ROWS = 7
_TICKS = 0x1FFFFFFF  # Every board's millisecond counter wraps at a multiple of 2**29.

_now: "Any" = getattr(time, "ticks_ms", None)  # MicroPython
if _now is None:
    try:
        from supervisor import ticks_ms as _now  # type: ignore[no-redef]  # CircuitPython
    except ImportError:

        def _now() -> int:
            return int(time.monotonic() * 1000)


def _glyph(character: str) -> int:
    """Return where a character is in the font: its width, then its columns. The box is last."""
    code = ord(character) - 32
    return STRIDE * (code if 0 <= code < 95 else 95)


def _check(text: "Any", x: int, y: int, level: int) -> int:
    if not isinstance(text, str):
        raise TypeError("text must be a str, not %r" % (text,))
    check_point(x, y, None)
    return checked("level", level, 0, 255)


def measure(text: str) -> int:
    """See ``Canvas.text_width``."""
    _check(text, 0, 0, 0)
    return max(sum(COLUMNS[_glyph(character)] + 1 for character in text) - 1, 0)


def draw(canvas: "Any", text: str, x: int, y: int, level: int, first: int = 0) -> None:
    """See ``Canvas.text``. Characters before ``first`` are left out."""
    level = _check(text, x, y, level)
    for index in range(first, len(text)):
        if x >= canvas.width:
            break
        glyph = _glyph(text[index])
        for column in range(COLUMNS[glyph]):
            bits = COLUMNS[glyph + 1 + column] if x + column >= 0 else 0
            for row in range(_ROWS):
                if bits >> row & 1:
                    canvas.pixel(x + column, y + row, level)
        x += COLUMNS[glyph] + 1


class Scroller:
    """Text that moves across a canvas. ``Canvas.scroll_text`` makes one.

    It holds the text and a place in it, so a long text takes no more memory than a short one.
    """

    def __init__(
        self, canvas: "Any", text: str, speed: float, y: int, level: int, loop: bool
    ) -> None:
        self._level = _check(text, 0, y, level)
        self._interval = int(1000 / checked("speed", speed, 0.01, 1000, True) + 0.5)
        self._loop = code_of("loop", loop, (False, True))
        self._canvas, self._text = canvas, text
        self._y = y
        self._first, self._x = 0, canvas.width  # The first character in sight, and where it is.
        self._last: "int | None" = None
        self.done = False
        """True once the text has left a canvas on which it does not loop."""

    def update(self) -> bool:
        """Move on by a column and show it, if that is due. Return False once the text is done."""
        now = _now() & _TICKS
        late = self._interval if self._last is None else (now - self._last) & _TICKS
        if late >= self._interval:
            # Keep the pace, but do not race to catch up after a pause.
            self._last = (now - late % self._interval) & _TICKS
            self.step()
        return not self.done

    def step(self) -> bool:
        """Move on by a column now and show it. Return False once the text is done."""
        canvas, text = self._canvas, self._text
        if not self.done:
            self._x -= 1
            if text and self._x + COLUMNS[_glyph(text[self._first])] <= 0:
                self._x += COLUMNS[_glyph(text[self._first])] + 1
                self._first += 1
            for y in range(self._y, self._y + _ROWS):
                for x in range(canvas.width):
                    canvas.pixel(x, y, 0)
            draw(canvas, text, self._x, self._y, self._level, self._first)
            if self._first == len(text):
                self._first, self._x = 0, canvas.width
                self.done = not self._loop
        canvas.show()
        return not self.done
