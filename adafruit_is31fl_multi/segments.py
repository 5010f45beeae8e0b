"""Seven-segment digits."""

from micropython import const

from ._drawing.digits import patterns
from ._drawing.led_map import by_channels, drivers
from ._drawing.view import View
from ._inputs import OFF_ON, choice, level_of, position, real
from ._inputs.sequences import items
from .basic import whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Iterator, Sequence

    from ._drawing._types import Text
    from ._drawing.scroller import Scroller
    from ._inputs._types import Level
    from .basic import Chip
    from .basic._types import Index


class Segments(View):
    """A row of seven-segment digits. ``display[n]`` is the raw segments of digit ``n``: bits 0 to 6
    are segments a to g, and bit 7 is the point.

    :param chip: A driver, or a list of drivers, whose indices then run on from one to the next.
    :param digits: From left to right, the LED indices of each digit's segments a to g, and then of
        its point if it has one. Segment a is the top one, b to f follow clockwise, and g is the
        middle. A segment that has no LED, as in a leading half digit, is None.
    :param colon: The LED indices of the colon, if it has LEDs of its own.
    :param auto_write: Whether each change is shown at once.
    """

    def __init__(
        self,
        chip: "Chip | Sequence[Chip]",
        digits: "Iterable[Iterable[int | None]]",
        *,
        colon: "Iterable[int]" = (),
        auto_write: bool = True,
    ) -> None:
        leds: "list[int | None]" = []
        for digit in items("digits", digits):
            found = items("each of digits", digit)
            if not 7 <= len(found) <= 8:
                raise ValueError("A digit needs 7 LED indices, or 8 with a point, not %r" % found)
            leds += (found + [None])[:8]
        if not leds:
            raise ValueError("digits must have at least one digit")
        self._present = bytes(
            sum(1 << bit for bit in range(8) if leds[first + bit] is not None)
            for first in range(0, len(leds), 8)
        )
        colon = items("colon", colon)
        self._has_colon = bool(colon)
        super().__init__(by_channels(drivers(chip), leds + list(colon)))
        self._level = 255
        self._raw = bytearray(len(self._present))
        self._colon = False
        self.auto_write = auto_write
        """Whether each change is shown at once. The chip's own ``auto_write`` plays no part."""

    def print(self, value: "Text") -> None:
        """Show a number or a text, right-aligned, in place of what was there.

        A point or comma lights the point of the digit before it, and so does a colon that has no
        LEDs of its own. A fraction is rounded to fit. ``ValueError`` is raised, and nothing
        changes, if a number's whole part or a text does not fit, if a character cannot be shown,
        or if a point or a segment that it needs has no LED.
        """
        self._raw[:], self._colon = patterns(value, self._present, self._has_colon)
        self._draw()

    def scroll(self, text: "Text", *, speed: float = 4, loop: bool = True) -> "Scroller":
        """Return a scroller, which moves text from right to left at ``speed`` digits a second.

        Nothing blocks: call its ``update()`` from the program's own loop.
        """
        from ._drawing.digit_scroller import DigitScroller

        def show(digits: "list[int]") -> None:
            self._raw[:], self._colon = bytes(digits), False
            self._draw(True)

        return DigitScroller(show, self._present, text, speed, loop)

    @property
    def colon(self) -> bool:
        """Whether the colon is lit. If it has no LEDs of its own, it is the point of the digit left
        of the middle."""
        return self._colon if self._has_colon else self._raw[len(self._raw) // 2 - 1] > 0x7F

    @colon.setter
    def colon(self, value: bool) -> None:
        on, digit = choice("colon", value, OFF_ON), len(self._raw) // 2 - 1
        if self._has_colon:
            self._colon = bool(on)
        else:
            self._raw[digit] = self._raw[digit] & 0x7F | on << 7
        self._draw()

    def __len__(self) -> int:
        """``len(display)`` is the number of digits."""
        return len(self._raw)

    def __iter__(self) -> "Iterator[int]":
        return iter(self._raw)

    def __getitem__(self, index: "Index") -> int:
        """``display[i]`` is a digit's lit segments, with a in bit 0 and the point in bit 7."""
        return self._raw[position(index, len(self._raw))]

    def __setitem__(self, index: "Index", segments: int) -> None:
        """``display[i] = segments`` lights just those segments of a digit."""
        self._raw[position(index, len(self._raw))] = whole("segments", segments, 0, 255)
        self._draw()

    def set_digit_raw(self, index: "Index", bitmask: int) -> None:
        """Do as ``display[index] = bitmask``, under the name that ``adafruit_ht16k33`` has."""
        self[index] = bitmask

    def fill(self, on: bool) -> None:
        """Turn every segment on or off."""
        self._colon = bool(level_of(on, "on"))
        self._raw[:] = (b"\xff" if self._colon else b"\0") * len(self._raw)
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
        """The brightness of the chips, 0.0-1.0. Below 1.0 it needs full drivers."""
        return getattr(self._chips[0], "brightness", 1.0)

    @brightness.setter
    def brightness(self, value: float) -> None:
        value = real("brightness", value, 0, 1)
        self._get_dimmer().dim(value, self.show if self.auto_write else None)

    def _darken(self) -> None:
        self._raw[:], self._colon = bytes(len(self._raw)), False
        super()._darken()

    def _draw(self, show: bool = False) -> None:
        raw = self._raw
        for slot in range(len(self.led_map)):
            lit = raw[slot >> 3] >> (slot & 7) & 1 if slot >> 3 < len(raw) else self._colon
            self.led_map[slot] = self._level if lit else 0
        if show or self.auto_write:
            self.show()
