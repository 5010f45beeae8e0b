"""Text that moves across a canvas."""

import time
from builtins import len, max, min  # As globals, MicroPython finds them faster.

from micropython import const

from .._inputs import OFF_ON, choice, coordinate, level_of, real
from ..basic import whole
from .text import as_string, set_line

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from .._inputs._types import Level
    from ._types import Font, Text
    from .led_map import LEDMap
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
    """Text that moves across ``width`` columns. A subclass draws them.

    It holds the text and a place in it, so a long text takes no more memory than a short one.
    """

    def __init__(
        self, font: "Font", width: int, text: "Text", speed: float, loop: bool, right: bool
    ) -> None:
        self._font, self._right = font, right
        self._columns = [0] * width
        self._start = font.gap if right else width  # Where the text's leading end is.
        self._last: "int | None" = None  # The time of the last update.
        self._owed = 0
        self._moved = False  # Since the columns were last set.
        self.speed = speed
        self.done = False
        """True once a text that does not loop has left."""
        self.text = text
        self.loop = loop

    @property
    def text(self) -> "Text":
        """What is shown. A new text takes the old one's place, as far along as that has come. On a
        scroller that is done, it comes in afresh."""
        return self._given

    @text.setter
    def text(self, value: "Text") -> None:
        self._text = self._font.prepare(as_string(value))
        self._given = value
        # The first character in sight, and where it is.
        self._first, self._x = len(self._text) if self._right else 0, self._start
        self.done = False

    @property
    def speed(self) -> float:
        """Columns a second, 0.01-1000."""
        return self._speed

    @speed.setter
    def speed(self, value: float) -> None:
        self._speed = real("speed", value, 0.01, 1000)
        self._rate = int(self._speed * 1000 + 0.5)  # The distance in a millisecond.

    @property
    def loop(self) -> bool:
        """Whether the text comes round again after it has left. True restarts one that is done."""
        return self._loop

    @loop.setter
    def loop(self, value: bool) -> None:
        self._loop = bool(choice("loop", value, OFF_ON))
        self.done = not self._loop and self.done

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
            set_line(self._font, self._text, self._first, self._x, self._columns)
        self._draw()
        self._moved = False
        return not self.done

    if TYPE_CHECKING:

        def _draw(self) -> None: ...

    def _advance(self) -> None:
        if self.done:
            return
        self._moved = True
        font, text = self._font, self._text
        columns = self._columns
        aside = len(columns) + font.lead  # Placed here, a character is only measured.
        move = 1 if self._right else -1
        self._start += move
        self._x += move
        if self._right:
            while self._first and self._x > -font.lead:
                self._first -= 1
                self._x -= font.place(text[self._first], columns, aside)
            if text and self._x < len(columns):
                return
            self._first, self._x = len(text), font.gap
        else:
            while self._first < len(text):
                width = font.place(text[self._first], columns, aside)
                if self._x + width > font.gap:
                    return
                self._x += width
                self._first += 1
            self._first, self._x = 0, len(columns)
        self._start = self._x
        self.done = not self._loop


class PanelScroller(Scroller):
    """Text that moves across a canvas. A subclass sets its levels."""

    # Of the text and of the rest, with one level for each plane.
    _levels: "Sequence[int]"
    _background_levels: "Sequence[int]"
    _painted_y: "int | None" = None  # Of the rows that it last painted.

    def __init__(
        self,
        panel: "Panel",
        font: "Font",
        text: "Text",
        speed: float,
        loop: bool,
        direction: str,
        x: int,
        width: "int | None",
    ) -> None:
        self._panel, self._left = panel, whole("x", x, 0, panel.width - 1)
        room = panel.width - self._left
        width = room if width is None else whole("width", width, 1, room)
        right = choice("direction", direction, ("left", "right")) == 1
        super().__init__(font, width, text, speed, loop, right)

    @property
    def y(self) -> float:
        """The top of its rows. After a change, the next step leaves background in the old ones."""
        return self._y

    @y.setter
    def y(self, value: float) -> None:
        self._y = coordinate(value)

    def _draw(self) -> None:
        if self._moved:
            planes = self._panel.tile.planes
            for number in range(len(planes)):
                plane, background = planes[number], self._background_levels[number]
                if self._painted_y is not None and self._painted_y != self._y:
                    self._paint(plane, self._painted_y, background, background)
                self._paint(plane, self._y, self._levels[number], background)
            self._painted_y = self._y
        self._panel.show()

    def _paint(self, plane: "LEDMap", top: int, level: int, background: int) -> None:
        panel = self._panel
        buffers, owners = plane.buffers, plane.owners
        places = plane.places
        for y in range(max(top, 0), min(top + self._font.rows, panel.height)):
            slot, bit = y * panel.width + self._left, 1 << (y - top)
            for column in self._columns:
                buffers[owners[slot]][places[slot]] = level if column & bit else background
                slot += 1


class CanvasScroller(PanelScroller):
    """Text that moves across a canvas. ``Canvas.scroll_text`` makes one."""

    @property
    def level(self) -> "Level":
        """The level of the text from the next step on, 0-255."""
        return self._levels[0]

    @level.setter
    def level(self, value: "Level") -> None:
        self._levels = (level_of(value),)

    @property
    def background(self) -> "Level":
        """The level around the text from the next step on, 0-255."""
        return self._background_levels[0]

    @background.setter
    def background(self, value: "Level") -> None:
        self._background_levels = (level_of(value, "background"),)
