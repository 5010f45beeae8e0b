"""Seven-segment and fourteen-segment digits."""

from micropython import const

from ._drawing.digits import Encoder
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


def _encoder_type(sizes: "list[int]") -> "type[Encoder]":
    """Return the encoder for digits that have these numbers of LEDs."""
    if sizes and min(sizes) >= 7 and max(sizes) <= 8:
        return Encoder
    if sizes and min(sizes) >= 14 and max(sizes) <= 15:
        from ._drawing.fourteen_segments import FourteenSegmentEncoder

        return FourteenSegmentEncoder
    from ._drawing.advice import not_digits

    raise not_digits(sizes)


class Segments(View):
    """A row of digits, which all have seven segments or all have fourteen.

    Seven segments are a to g: a is the top one, b to f follow clockwise, and g is the middle.
    Fourteen are a to f, the middle's halves g1 and g2, the upper inner ones h, j and k, and the
    lower inner ones l, m and n, each from left to right. That is ``adafruit_ht16k33``'s order.

    :param chip: A driver, or a list of drivers, whose indices then run on from one to the next.
    :param digits: From left to right, the LED indices of each digit's segments in that order, and
        then of its point if it has one. A segment that has no LED, as in a leading half digit, is
        None.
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
        wiring = [items("each of digits", digit) for digit in items("digits", digits)]
        encoder_type = _encoder_type(list(map(len, wiring)))
        leds: "list[int | None]" = []  # With None for a missing point, so that digits line up.
        present = []
        for digit in wiring:
            present.append(sum(1 << bit for bit, led in enumerate(digit) if led is not None))
            leds += (digit + [None])[: encoder_type.bits]
        self.encoder = encoder_type(present)  # Not private, since is31fl_host reads it.
        colon = items("colon", colon)
        self._has_colon = bool(colon)
        super().__init__(by_channels(drivers(chip), leds + list(colon)))
        self._level = 255
        self._raw = [0] * len(present)
        self._colon = False
        self.auto_write = auto_write
        """Whether each change is shown at once. The chip's own ``auto_write`` plays no part."""

    def print(self, value: "Text") -> None:
        """Show a number or a text, right-aligned, in place of what was there.

        A point or comma lights the point of the digit before it, and so does a colon that has no
        LEDs of its own. A fraction is rounded to fit. ``ValueError`` is raised, and nothing
        changes, if a number's whole part or a text does not fit, if a character cannot be shown,
        or if a point or a segment that it needs has no LED.

        On fourteen-segment digits that have no points, a point, comma or colon takes a digit of
        its own. Colons are left out if the text would not fit with them.
        """
        self._raw[:], self._colon = self.encoder.patterns(value, self._has_colon)
        self._draw()

    def scroll(self, text: "Text", *, speed: float = 4, loop: bool = True) -> "Scroller":
        """Return a scroller, which moves text from right to left at ``speed`` digits a second.

        Nothing blocks: call its ``update()`` from the program's own loop. The colon's own LEDs stay
        dark, and a colon in the text is shown as on a display that has none.
        """
        from ._drawing.digit_scroller import DigitScroller

        def show(digits: "list[int]") -> None:
            self._raw[:], self._colon = digits, False
            self._draw(True)

        return DigitScroller(show, self.encoder, text, speed, loop)

    @property
    def colon(self) -> bool:
        """Whether the colon is lit. If it has no LEDs of its own, it is the point of the digit left
        of the middle, and nothing lights if that digit has no point."""
        if self._has_colon:
            return self._colon
        return bool(self._raw[len(self._raw) // 2 - 1] & self.encoder.point)

    @colon.setter
    def colon(self, value: bool) -> None:
        on, digit = choice("colon", value, OFF_ON), len(self._raw) // 2 - 1
        if self._has_colon:
            self._colon = bool(on)
        elif on:
            self._raw[digit] |= self.encoder.point
        else:
            self._raw[digit] &= ~self.encoder.point
        self._draw()

    def __len__(self) -> int:
        """``len(display)`` is the number of digits."""
        return len(self._raw)

    def __iter__(self) -> "Iterator[int]":
        return iter(self._raw)

    def __getitem__(self, index: "Index") -> int:
        """``display[i]`` is a digit's lit segments, from a in bit 0 to the point in bit 7 or 14."""
        return self._raw[position(index, len(self._raw))]

    def __setitem__(self, index: "Index", segments: int) -> None:
        """``display[i] = segments`` lights just those segments of a digit."""
        segments = whole("segments", segments, 0, self.encoder.all_lit)
        self._raw[position(index, len(self._raw))] = segments
        self._draw()

    def set_digit_raw(self, index: "Index", bitmask: int) -> None:
        """Do as ``display[index] = bitmask``, under the name that ``adafruit_ht16k33`` has."""
        self[index] = bitmask

    def fill(self, on: bool) -> None:
        """Turn every segment on or off."""
        lit = bool(level_of(on, "on"))
        self._raw[:] = [self.encoder.all_lit if lit else 0] * len(self._raw)
        self._colon = lit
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
        self._raw[:], self._colon = [0] * len(self._raw), False
        super()._darken()

    def _draw(self, show: bool = False) -> None:
        slot = 0
        for segments in self._raw:
            for bit in range(self.encoder.bits):
                self.led_map[slot] = self._level if segments >> bit & 1 else 0
                slot += 1
        self.led_map.fill(self._level if self._colon else 0, slot)  # The colon's slots come last.
        if show or self.auto_write:
            self.show()
