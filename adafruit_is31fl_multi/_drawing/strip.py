"""The NeoPixel interface, apart from what a pixel's LEDs are."""

from builtins import int, len, tuple, type  # As globals, MicroPython finds them faster.

from micropython import const

from .._inputs import position, real
from .view import View

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterator, Sequence, overload

    from ..basic._types import Index, Unchecked
    from ._types import Channels, Color, Colors
    from .led_map import LEDMap

    Parts = tuple[int, ...]


def plain(color: "Unchecked") -> "Parts":
    """Return a colour as three or four integers from 0 to 255. The usual tuple is not copied."""
    if type(color) is tuple and len(color) == 3:
        red, green, blue = color
        if type(red) is type(green) is type(blue) is int and not (red | green | blue) >> 8:
            return color
    elif type(color) is tuple and len(color) == 4:
        for part in color:
            if type(part) is not int or part >> 8:
                break
        else:
            return color
    elif type(color) is int and not color >> 24:
        return color >> 16, color >> 8 & 255, color & 255
    from .colors import components

    return components(color)


def white_of(red: int, green: int, blue: int) -> int:
    """Return the level of an RGBW pixel's white LED, which shows a grey in place of the others."""
    return red if red == green == blue else 0


def led_levels(color: "Color", bpp: int) -> "Parts":
    """Return the levels that a strip gives the three or four LEDs of a pixel for a colour."""
    parts = plain(color)
    if bpp == 3:
        return parts[:3]
    if len(parts) == 4:
        return parts
    red, green, blue = parts
    white = white_of(red, green, blue)
    return red - white, green - white, blue - white, white


def _clamped(brightness: float) -> float:
    if isinstance(brightness, (int, float)):
        brightness = 0 if brightness < 0 else 1 if brightness > 1 else brightness
    return real("brightness", brightness, 0, 1)


class Strip(View):
    """Pixels of ``size`` LEDs each, which lie one after the other in ``led_map``."""

    bpp = 3
    """Bytes a pixel: 3, or 4 with white."""
    byteorder = "RGB"
    """The order of the components in a colour, whatever the wiring."""

    _own: "float | None" = None  # The strip's own brightness, if it has one.
    _balance: "tuple[float, ...] | None" = None
    _start: "int | None" = None  # The first LED, if the first pixel can be copied to fill the rest.

    if TYPE_CHECKING:

        def _get(self, index: int) -> "Parts":
            """Return a pixel's colour."""

        def _put(self, index: int, red: int, green: int, blue: int) -> None:
            """Set a pixel from three components."""

    def __init__(
        self, led_map: "LEDMap", size: int, auto_write: bool, brightness: "float | None"
    ) -> None:
        super().__init__(led_map)
        if not len(led_map) or min(led_map.owners) == led_map.empty:
            raise ValueError("channels must name at least one pixel")
        self.auto_write = auto_write
        """Whether each change is shown at once. The chips' own ``auto_write`` plays no part."""
        self.n = len(led_map) // size
        """The number of pixels."""
        self._size = size
        # The level of slot n is _levels[_slots[n]]. On one chip with no holes, that needs no call.
        self._levels: "bytearray | LEDMap" = led_map
        self._slots: "Sequence[int]" = range(len(led_map))
        if not any(led_map.owners):  # Every slot is on chip 0.
            self._levels, self._slots = led_map.buffers[0], led_map.places
            first = min(led_map.places[:size])
            # If the pixels lie end to end and are all wired alike, fill() can copy the first.
            offsets = [led - first - slot // size * size for slot, led in enumerate(led_map.places)]
            if max(offsets[:size]) < size and offsets == offsets[:size] * self.n:
                self._start = first
        if brightness is not None:
            self._own = _clamped(brightness)
        if brightness is not None or self._balance:
            self._get_dimmer().tint(led_map, self._factors(self._own, self._balance), show=None)

    def __len__(self) -> int:
        """``len(pixels)`` is the number of pixels."""
        return self.n

    def __iter__(self) -> "Iterator[Parts]":
        return iter(self[:])

    if TYPE_CHECKING:

        @overload
        def __getitem__(self, index: "Index") -> "Parts": ...
        @overload
        def __getitem__(self, index: slice) -> "list[Parts]": ...

    def __getitem__(self, index: "Index | slice") -> "Parts | list[Parts]":
        """``pixels[i]`` is a pixel's colour as a tuple, and a slice gives a list of them."""
        if isinstance(index, slice):
            return [self._get(place) for place in range(self.n)[index]]
        return self._get(position(index, self.n))

    if TYPE_CHECKING:

        @overload
        def __setitem__(self, index: "Index", color: "Color") -> None: ...
        @overload
        def __setitem__(self, index: slice, color: "Colors") -> None: ...

    def __setitem__(self, index: "Unchecked", color: "Unchecked") -> None:
        """``pixels[i] = color`` sets a pixel, and shows it if ``auto_write`` is on. A slice takes
        one colour, or one for each pixel."""
        if type(index) is not int or not 0 <= index < self.n:
            if isinstance(index, slice):
                return self._assign(range(self.n)[index], color)
            index = position(index, self.n)
        if type(color) is int and not color >> 24:
            self._put(index, color >> 16, color >> 8 & 255, color & 255)
        else:
            self._put_parts(index, plain(color))
        if self.auto_write:
            self.show()

    def _put_parts(self, index: int, parts: "Parts") -> None:
        self._put(index, parts[0], parts[1], parts[2])

    def _assign(self, places: range, colors: "list[Parts]") -> None:
        if type(colors) is not list or len(colors) != len(places):
            from .colors import for_slice

            colors = for_slice(colors, len(places), self.bpp)
        # Check every colour before any LED changes. Copy the list only if one needs converting.
        for color in colors:
            if plain(color) is not color:
                colors = list(map(plain, colors))
                break
        for number in range(len(colors)):
            self._put_parts(places[number], colors[number])
        if self.auto_write:
            self.show()

    def fill(self, color: "Color") -> None:
        """Give every pixel one colour."""
        parts, start = plain(color), self._start
        for index in range(self.n if start is None else 1):
            self._put_parts(index, parts)
        if start is not None:  # On an RP2040 this takes 0.2 ms, and the loop 2.5.
            buffer = self.led_map.buffers[0]
            pixels = bytes(buffer[start : start + self._size]) * self.n
            buffer[start : start + len(pixels)] = pixels
        if self.auto_write:
            self.show()

    @property
    def channels(self) -> "tuple[Channels, ...]":
        """Each pixel's LED indices, in the form that the constructor takes. It is read-only, and
        is worked out anew for each read."""
        from .mapped import channels_of

        return channels_of(self.led_map, self._size)

    @property
    def brightness(self) -> float:
        """The strip's own brightness if the constructor gave it one, and otherwise the chips'.
        As on a NeoPixel strip, it is clamped to 0.0-1.0. Below 1.0 it needs full drivers."""
        return getattr(self._chips[0], "brightness", 1.0) if self._own is None else self._own

    @brightness.setter
    def brightness(self, value: float) -> None:
        value = _clamped(value)
        show = self.show if self.auto_write else None
        if self._own is None:
            self._get_dimmer().dim(value, show)
        else:
            self._get_dimmer().tint(self.led_map, self._factors(value, self._balance), show)
            self._own = value

    def _factors(self, own: "float | None", balance: "tuple[float, ...] | None") -> "list[float]":
        """Return the factor of each LED of a pixel, for a strip's own brightness and balance."""
        factors = ((balance or ()) + (1, 1, 1, 1))[: self._size]
        return [each * (1 if own is None else own) for each in factors]

    def deinit(self) -> None:
        """Turn the strip's pixels off, and give up its own brightness, white balance and limit.
        The chips stay in use, and their other LEDs as they are."""
        if self._own is not None or self._balance:
            self._get_dimmer().tint(self.led_map, (1.0,), show=None)
            self._own = None if self._own is None else 1.0
            self._balance = None
        super().deinit()

    def __repr__(self) -> str:
        return repr(self[:])
