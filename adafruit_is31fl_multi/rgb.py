"""Chips as NeoPixel strips."""

from array import array

from ._choices import code_of
from ._fields import checked
from ._group import Group
from ._sequences import items, position

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _pack(color: "Any") -> int:
    """Return any accepted colour as 0xRRGGBB."""
    if not isinstance(color, (tuple, list)):
        try:
            return checked("color", color, 0, 0xFFFFFF)
        except (TypeError, ValueError) as error:
            raise type(error)("A color must be 0xRRGGBB or (r, g, b), not %r" % (color,))
    if not 3 <= len(color) <= 4:
        raise ValueError("A color must have three or four components, not %r" % (color,))
    packed = 0
    try:
        for index in range(3):
            packed = packed << 8 | int(0 if color[index] < 0 else min(color[index], 255))
    except (TypeError, ValueError) as error:
        raise type(error)("A color's components must be numbers, not %r" % (color,))
    return packed


class _Joined:
    """The buffers of several chips, indexed as one."""

    def __init__(self, chips: "list[Any]") -> None:
        self._buffers = [chip.buffer for chip in chips]
        self._owner = b"".join(bytes([n]) * len(chip) for n, chip in enumerate(chips))
        self._place = b"".join(bytes(range(len(chip))) for chip in chips)

    def __len__(self) -> int:
        return len(self._owner)

    def __getitem__(self, index: int) -> int:
        return self._buffers[self._owner[index]][self._place[index]]

    def __setitem__(self, index: int, level: int) -> None:
        self._buffers[self._owner[index]][self._place[index]] = level


class _Strip(Group):
    """The NeoPixel interface, over three channels a pixel."""

    bpp = 3
    """Bytes a pixel."""
    byteorder = "RGB"
    """The order of the components in a colour, whatever the wiring."""

    def __init__(self, chip: "Any", auto_write: bool) -> None:
        chips = list(chip) if isinstance(chip, (list, tuple)) else [chip]
        super().__init__(chips)
        self._levels: "Any" = chips[0].buffer if len(chips) == 1 else _Joined(chips)
        self.auto_write = auto_write
        """Whether each change is shown at once. The chips' own ``auto_write`` plays no part."""
        self.n = 0
        """The number of pixels."""

    def _channels(self, channels: "list[Any]") -> "Any":
        """Check a flat list of channel indices, and return it as an array."""
        last = len(self._levels) - 1
        indices = [checked("a channel", channel, 0, last) for channel in channels]
        if not indices:
            raise ValueError("channels must name at least one pixel")
        if len(set(indices)) != len(indices):
            repeated = [index for index in indices if indices.count(index) > 1]
            raise ValueError("Channel %d is given more than once" % repeated[0])
        return array("H", indices)

    def _get(self, index: int) -> "tuple[int, int, int]":
        raise NotImplementedError

    def _put(self, index: int, color: int) -> None:
        raise NotImplementedError

    def __len__(self) -> int:
        return self.n

    def __getitem__(self, index: "int | slice") -> "Any":
        if isinstance(index, slice):
            return [self._get(place) for place in range(self.n)[index]]
        return self._get(position(index, self.n))

    def __setitem__(self, index: "Any", color: "Any") -> None:
        if type(index) is type(color) is int and 0 <= index < self.n and not color >> 24:
            self._put(index, color)
        else:
            self._assign(index, color)
        if self.auto_write:
            self.show()

    def _assign(self, index: "Any", color: "Any") -> None:
        if isinstance(index, slice):
            places = range(self.n)[index]
            colors = list(map(_pack, items("the slice's colors", color, len(places))))
            for place, packed in zip(places, colors):
                self._put(place, packed)
        else:
            self._put(position(index, self.n), _pack(color))

    def fill(self, color: "Any") -> None:
        """Give every pixel one colour."""
        packed = _pack(color)
        for index in range(self.n):
            self._put(index, packed)
        if self.auto_write:
            self.show()

    @property
    def brightness(self) -> float:
        """The chips' brightness. As on a NeoPixel strip, it is clamped to 0.0-1.0."""
        return self._chips[0].brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        if isinstance(value, (int, float)):
            value = 0 if value < 0 else 1 if value > 1 else value
        self._dim(value, self.auto_write)

    def deinit(self) -> None:
        """Turn the strip's pixels off. The chips stay in use, and their other LEDs as they are."""
        self.fill(0)
        self.show()

    def __enter__(self) -> "Any":
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(self[:])


class RGBPixels(_Strip):
    """RGB LEDs as a NeoPixel strip: a view of the chips' buffers.

    A colour is 0xRRGGBB, or a tuple or list of three or four numbers. These are truncated and
    clamped to 0-255, and the fourth is ignored. Reading gives ``(r, g, b)``, unscaled.

    :param chip: A driver, or a list of drivers that form one strip.
    :param channels: One ``(r, g, b)`` of LED indices for each pixel. Indices run on from one chip
        to the next. If left out, the pixels are each chip's consecutive triples.
    :param order: The colours of those triples, such as ``"BGR"``.
    :param auto_write: Whether each change is shown at once.
    """

    def __init__(
        self, chip: "Any", channels: "Any" = None, *, order: str = "RGB", auto_write: bool = True
    ) -> None:
        super().__init__(chip, auto_write)
        code_of("order", order, ("RGB", "RBG", "GRB", "GBR", "BRG", "BGR"))
        flat: "list[Any]" = []
        if channels is None:
            base = 0
            for each in self._chips:
                for first in range(base, base + len(each) - 2, 3):
                    flat.extend(first + order.index(color) for color in "RGB")
                base += len(each)
        elif order != "RGB":
            raise ValueError("Give channels or order, not both: channels are always (r, g, b)")
        else:
            for triple in items("channels", channels):
                flat.extend(items("each of channels", triple, 3))
        self._map = self._channels(flat)
        self.n = len(flat) // 3

    def _get(self, index: int) -> "tuple[int, int, int]":
        levels, channel = self._levels, self._map
        index *= 3
        return levels[channel[index]], levels[channel[index + 1]], levels[channel[index + 2]]

    def _put(self, index: int, color: int) -> None:
        levels, channel = self._levels, self._map
        index *= 3
        levels[channel[index]] = color >> 16
        levels[channel[index + 1]] = color >> 8 & 255
        levels[channel[index + 2]] = color & 255


class MonoPixels(_Strip):
    """Single-colour LEDs as a NeoPixel strip, one LED a pixel.

    An LED shows the largest component of its colour, and reads back as that grey.

    :param chip: A driver, or a list of drivers that form one strip.
    :param channels: The LED index of each pixel. Indices run on from one chip to the next. If left
        out, every LED is a pixel.
    :param auto_write: Whether each change is shown at once.
    """

    def __init__(self, chip: "Any", channels: "Any" = None, *, auto_write: bool = True) -> None:
        super().__init__(chip, auto_write)
        if channels is None:
            channels = range(len(self._levels))
        self._map = self._channels(items("channels", channels))
        self.n = len(self._map)

    def _get(self, index: int) -> "tuple[int, int, int]":
        level = self._levels[self._map[index]]
        return level, level, level

    def _put(self, index: int, color: int) -> None:
        self._levels[self._map[index]] = max(color >> 16, color >> 8 & 255, color & 255)
