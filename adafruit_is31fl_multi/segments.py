"""Seven-segment digits."""

from micropython import const

from . import _core
from ._core import level_of
from ._core.lenient import items, position
from ._drawing import Group, by_channels, drivers
from ._drawing.digits import patterns
from .basic import whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Iterator, Sequence

    from ._core.chip import Chip
    from ._core.protocols import Index, Level, Text


class Segments(Group):
    """A row of seven-segment digits. ``display[n]`` is the raw segments of digit ``n``: bits 0 to 6
    are segments a to g, and bit 7 is the point.

    :param chip: A driver, or a list of drivers, whose indices then run on from one to the next.
    :param digits: From left to right, the LED indices of each digit's segments a to g, and then of
        its point if it has one. Segment a is the top one, b to f follow clockwise, and g is the
        middle.
    :param auto_write: Whether each change is shown at once.
    """

    def __init__(
        self,
        chip: "Chip | Sequence[Chip]",
        digits: "Iterable[Iterable[int | None]]",
        *,
        auto_write: bool = True,
    ) -> None:
        leds: "list[int | None]" = []
        for digit in items("digits", digits):
            found = items("each of digits", digit)
            if not 7 <= len(found) <= 8 or None in found[:7]:
                raise ValueError("A digit needs 7 LED indices, or 8 with a point, not %r" % found)
            leds += (found + [None])[:8]
        if not leds:
            raise ValueError("digits must have at least one digit")
        super().__init__(by_channels(drivers(chip), leds))
        self._points = [leds[slot] is not None for slot in range(7, len(leds), 8)]
        self._level = 255
        self._raw = bytearray(len(self._points))
        self.auto_write = auto_write
        """Whether each change is shown at once. The chip's own ``auto_write`` plays no part."""
        if _core.observer is not None:
            _core.observer(self)

    def print(self, value: "Text") -> None:
        """Show a number or a text, right-aligned, in place of what was there.

        A point, comma or colon lights the point of the digit before it. A fraction is rounded to
        fit. ``ValueError`` is raised, and nothing changes, if a number's whole part or a text does
        not fit, or if a character cannot be shown.
        """
        self._raw[:] = patterns(value, self._points)
        self._draw()

    def __len__(self) -> int:
        return len(self._raw)

    def __iter__(self) -> "Iterator[int]":
        return iter(self._raw)

    def __getitem__(self, index: "Index") -> int:
        return self._raw[position(index, len(self._raw))]

    def __setitem__(self, index: "Index", segments: int) -> None:
        self._raw[position(index, len(self._raw))] = whole("segments", segments, 0, 255)
        self._draw()

    def set_digit_raw(self, index: "Index", bitmask: int) -> None:
        """Do as ``display[index] = bitmask``, under the name that ``adafruit_ht16k33`` has."""
        self[index] = bitmask

    def fill(self, on: bool) -> None:
        """Turn every segment on or off."""
        self._raw[:] = (b"\xff" if level_of(on, "on") else b"\0") * len(self._raw)
        self._draw()

    @property
    def level(self) -> int:
        """The level of the segments that are lit, 0-255. On an IS31FL3716, any above 0 is on."""
        return self._level

    @level.setter
    def level(self, value: "Level") -> None:
        self._level = level_of(value)
        self._draw()

    @property
    def brightness(self) -> float:
        """The brightness of the chips, 0.0-1.0."""
        return self._chips[0].brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._dim(value, self.auto_write)

    def _darken(self) -> None:
        self._raw[:] = bytes(len(self._raw))
        super()._darken()

    def _draw(self) -> None:
        for slot in range(len(self.led_map)):
            self.led_map[slot] = self._level if self._raw[slot >> 3] >> (slot & 7) & 1 else 0
        if self.auto_write:
            self.show()
