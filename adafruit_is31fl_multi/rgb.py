"""Chips as NeoPixel strips."""

from builtins import int, len, tuple, type  # As globals, MicroPython finds them faster.

from micropython import const

from ._drawing import Board
from ._drawing.led_map import by_channels, drivers
from ._drawing.strip import Strip, plain, white_of

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Sequence

    from .basic import Chip
    from .basic._types import Unchecked


def _offsets(order: str) -> "list[int]":
    """Return where red, green, blue and any white are among LEDs that run in ``order``."""
    if not isinstance(order, str) or "".join(sorted(order)) not in ("BGR", "BGRW"):
        message = "order must be 'RGB', 'RBG', 'GRBW' or another order of RGB or RGBW, not %r"
        raise ValueError(message % (order,))
    return [order.index(color) for color in "RGBW"[: len(order)]]


def _default_channels(chips: "list[Chip]", order: "str | None") -> "tuple[list[int | None], int]":
    """Return the LEDs of one pixel after another, and how many each pixel has."""
    offsets = _offsets("RGB" if order is None else order)
    size, base = len(offsets), 0
    flat: "list[int | None]" = []
    for chip in chips:
        own_pixels = chip.rgb_channels() if order is None and isinstance(chip, Board) else ()
        if own_pixels:
            for pixel in own_pixels:
                flat += [base + led for led in pixel] if pixel else [None] * size
        else:
            for first in range(base, base + len(chip) - size + 1, size):
                flat += [first + offset for offset in offsets]
        base += len(chip)
    return flat, size


class RGBPixels(Strip):
    """RGB or RGBW LEDs as a NeoPixel strip: a view of the chips' buffers.

    A colour is 0xRRGGBB, or any sequence of three or four numbers, which are truncated and clamped
    to 0-255. The fourth is white, and a strip with no white LEDs ignores it. A strip that has them
    shows a grey of three components on the white LED alone. Reading gives ``(r, g, b)`` or
    ``(r, g, b, w)``, unscaled.

    :param chip: A driver, or a list of drivers that form one strip.
    :param channels: One ``(r, g, b)`` or ``(r, g, b, w)`` of LED indices for each pixel. Indices
        run on from one chip to the next. None is a pixel or a colour with no LED, which reads as
        0.
    :param order: Makes pixels of each chip's consecutive LEDs, whose colours run in this order,
        such as ``"BGR"`` or ``"GRBW"``. With neither ``channels`` nor ``order``, a ready-made
        colour board gives its own pixels, and any other chip is taken as ``"RGB"``.
    :param auto_write: Whether each change is shown at once.
    :param brightness: 0.0-1.0 gives the strip a brightness of its own, which dims only its LEDs.
    :param white_balance: See :attr:`white_balance`.
    """

    def __init__(
        self,
        chip: "Chip | Sequence[Chip]",
        channels: "Iterable[Iterable[int | None] | None] | None" = None,
        *,
        order: "str | None" = None,
        auto_write: bool = True,
        brightness: "float | None" = None,
        white_balance: "Iterable[float] | None" = None,
    ) -> None:
        chips = drivers(chip)
        flat: "Sequence[int | None]"
        if channels is None:
            flat, size = _default_channels(chips, order)
        elif order not in (None, "RGB"):
            raise ValueError("Give channels or order, not both: channels are always (r, g, b)")
        else:
            from ._drawing.mapped import flattened

            flat, size = flattened(channels)
        if size == 4:
            self.bpp, self.byteorder = 4, "RGBW"
        if white_balance is not None:
            self._balance = self._checked(white_balance)
        super().__init__(by_channels(chips, flat), size, auto_write, brightness)

    @property
    def white_balance(self) -> "tuple[float, ...]":
        """Factors from 0 to 1 for red, green and blue, whatever the wiring. A strip with white LEDs
        can have a fourth. They multiply the brightness, and need full drivers."""
        return self._balance or (1.0, 1.0, 1.0)

    @white_balance.setter
    def white_balance(self, value: "Iterable[float] | None") -> None:
        balance = None if value is None else self._checked(value)
        show = self.show if self.auto_write else None
        self._get_dimmer().tint(self.led_map, self._factors(self._own, balance), show)
        self._balance = balance

    def _checked(self, balance: "Iterable[float]") -> "tuple[float, ...]":
        from ._drawing.tints import balance_of

        return balance_of(balance, self.bpp)

    if not TYPE_CHECKING:  # Type checkers are to use the overloads of Strip instead.

        def __setitem__(self, index: "Unchecked", color: "Unchecked") -> None:
            # Animations set one RGB pixel after another. Storing it here spares two calls.
            if self._size == 4 or type(index) is not int or not 0 <= index < self.n:
                return Strip.__setitem__(self, index, color)
            if type(color) is tuple and len(color) == 3:
                red, green, blue = color
                are_integers = type(red) is type(green) is type(blue) is int
                if not are_integers or (red | green | blue) >> 8:
                    red, green, blue = plain(color)
            elif type(color) is int and not color >> 24:
                red, green = color >> 16, color >> 8 & 255
                blue = color & 255
            else:
                return Strip.__setitem__(self, index, color)
            levels, slots = self._levels, self._slots
            index *= 3
            levels[slots[index]] = red
            levels[slots[index + 1]] = green
            levels[slots[index + 2]] = blue
            if self.auto_write:
                self.show()

    def _get(self, index: int) -> "tuple[int, ...]":
        levels, slots = self._levels, self._slots
        first = index * self._size
        color = levels[slots[first]], levels[slots[first + 1]], levels[slots[first + 2]]
        return color if self._size == 3 else color + (levels[slots[first + 3]],)

    def _put(self, index: int, red: int, green: int, blue: int) -> None:
        levels, slots = self._levels, self._slots
        index *= self._size
        if self._size == 4:
            levels[slots[index + 3]] = white = white_of(red, green, blue)
            if white:
                red = green = blue = 0
        levels[slots[index]] = red
        levels[slots[index + 1]] = green
        levels[slots[index + 2]] = blue

    def _put_parts(self, index: int, parts: "tuple[int, ...]") -> None:
        levels, slots = self._levels, self._slots
        if self._size == 3:
            index *= 3
        elif len(parts) == 3:
            return self._put(index, parts[0], parts[1], parts[2])
        else:
            index *= 4
            levels[slots[index + 3]] = parts[3]
        levels[slots[index]] = parts[0]
        levels[slots[index + 1]] = parts[1]
        levels[slots[index + 2]] = parts[2]


class MonoPixels(Strip):
    """Single-colour LEDs as a NeoPixel strip, one LED a pixel.

    An LED shows the largest component of its colour, and reads back as that grey.

    :param chip: A driver, or a list of drivers that form one strip.
    :param channels: The LED index of each pixel, or None for one with no LED. Indices run on from
        one chip to the next. If left out, every LED is a pixel.
    :param auto_write: Whether each change is shown at once.
    :param brightness: 0.0-1.0 gives the strip a brightness of its own, which dims only its LEDs.
    """

    def __init__(
        self,
        chip: "Chip | Sequence[Chip]",
        channels: "Iterable[int | None] | None" = None,
        *,
        auto_write: bool = True,
        brightness: "float | None" = None,
    ) -> None:
        chips = drivers(chip)
        leds: "Sequence[int | None]" = range(sum(map(len, chips)))
        if channels is not None:
            from ._inputs.sequences import items

            leds = items("channels", channels)
        super().__init__(by_channels(chips, leds), 1, auto_write, brightness)

    def _get(self, index: int) -> "tuple[int, ...]":
        level = self._levels[self._slots[index]]
        return level, level, level

    def _put(self, index: int, red: int, green: int, blue: int) -> None:
        self._levels[self._slots[index]] = max(red, green, blue)
