"""Text that moves across a canvas."""

import time

from micropython import const

from .._core import real
from .._core.lenient import code_of
from .text import as_string, set_line

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.protocols import Font, Text
    from .panel import Panel

_TICKS = const(0x1FFFFFFF)  # Every board's millisecond counter wraps at a multiple of 2**29.
_PAUSE = const(1000)  # Milliseconds.
_COLUMN = const(1_000_000)  # Distances are millionths of a column, since floats can allocate.

if hasattr(time, "ticks_ms"):  # MicroPython
    _now = time.ticks_ms
else:
    try:
        from supervisor import ticks_ms as _now  # type: ignore[no-redef]  # CircuitPython
    except ImportError:

        def _now() -> int:
            return int(time.monotonic() * 1000)


class Scroller:
    """Text that moves across a canvas. ``Canvas.scroll_text`` makes one.

    It holds the text and a place in it, so a long text takes no more memory than a short one.
    """

    def __init__(
        self,
        panel: "Panel",
        font: "Font",
        text: "Text",
        speed: float,
        y: int,
        level: int,
        loop: bool,
    ) -> None:
        self._panel, self._font = panel, font
        self._y, self._level = y, level
        self._loop = code_of("loop", loop)
        self._columns = [0] * panel.width
        self._start = panel.width  # Where the text begins.
        self._last: "int | None" = None  # The time of the last update.
        self._owed = 0
        self._moved = False  # Since the rows were last painted.
        self.speed = speed
        self.text = text
        self.done = False
        """True once the text has left a canvas on which it does not loop."""

    @property
    def text(self) -> "Text":
        """What is shown. A new text takes the old one's place, as far along as that has come. On a
        scroller that is done, it comes in from the right."""
        return self._given

    @text.setter
    def text(self, value: "Text") -> None:
        self._text = self._font.prepare(as_string(value))
        self._given = value
        self._first, self._x = 0, self._start  # The first character in sight, and where it is.
        self.done = False

    @property
    def speed(self) -> float:
        """Columns a second, 0.01-1000."""
        return self._speed

    @speed.setter
    def speed(self, value: float) -> None:
        self._speed = real("speed", value, 0.01, 1000)
        self._rate = int(self._speed * 1000 + 0.5)  # The distance in a millisecond.

    def update(self) -> bool:
        """Move on by the columns that are due, and show that. Return False once the text is done.

        A slow loop skips columns to keep the speed. After a pause of more than a second, the text
        goes on from where it was.
        """
        now = _now() & _TICKS
        if self._last is None:
            self._owed = _COLUMN
        else:
            waited = (now - self._last) & _TICKS
            if waited > _PAUSE:
                waited = min(waited, (_COLUMN - self._owed - 1) // self._rate + 1)
            self._owed += waited * self._rate
        self._last = now
        if self._owed >= _COLUMN:
            while self._owed >= 2 * _COLUMN:
                self._owed -= _COLUMN
                self._advance()
            self._owed -= _COLUMN
            self.step()
        return not self.done

    def step(self) -> bool:
        """Move on by a column now and show it. Return False once the text is done."""
        self._advance()
        if self._moved:
            self._moved = False
            set_line(self._font, self._text, self._first, self._x, self._columns)
            for y in range(max(self._y, 0), min(self._y + self._font.rows, self._panel.height)):
                self._paint(y * self._panel.width, 1 << y - self._y, self._level)
        self._panel.show()
        return not self.done

    def _advance(self) -> None:
        if self.done:
            return
        self._moved = True
        self._start -= 1
        self._x -= 1
        font, text = self._font, self._text
        while self._first < len(text):
            width = font.place(text[self._first], self._columns, len(self._columns) + font.lead)
            if self._x + width > font.gap:
                return
            self._x += width
            self._first += 1
        self._first, self._x = 0, len(self._columns)
        self._start = self._x
        self.done = not self._loop

    def _paint(self, slot: int, bit: int, level: int) -> None:
        """Draw the row that starts at ``slot``, from one bit of each column."""
        leds = self._panel.led_map
        buffers, owners = leds.buffers, leds.owners
        places = leds.places
        for column in self._columns:
            buffers[owners[slot]][places[slot]] = level if column & bit else 0
            slot += 1
