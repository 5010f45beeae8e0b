"""Colours in the forms that people have them, beyond the plain ones that a strip takes directly."""

from micropython import const

from .._inputs.sequences import is_sequence, items
from ..basic import whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ..basic._types import Unchecked


def components(color: "Unchecked") -> "tuple[int, ...]":
    """Return any accepted colour as three or four integers from 0 to 255."""
    if not is_sequence(color):
        try:
            packed = whole("color", color, 0, 0xFFFFFF)
        except (TypeError, ValueError) as error:
            raise type(error)("A color must be 0xRRGGBB or (r, g, b), not %r" % (color,))
        return packed >> 16, packed >> 8 & 255, packed & 255
    if not 3 <= len(color) <= 4:
        raise ValueError("A color must have three or four components, not %r" % (color,))
    try:
        return tuple(int(0 if part < 0 else min(part, 255)) for part in color)
    except (TypeError, ValueError) as error:
        raise type(error)("A color's components must be numbers, not %r" % (color,))


def for_slice(colors: "Unchecked", count: int, bpp: int) -> "list[tuple[int, ...]]":
    """Return what was assigned to a slice of ``count`` pixels as one colour for each, unchecked."""
    if hasattr(colors, "__index__") and not is_sequence(colors) or isinstance(colors, int):
        return [colors] * count
    colors = items("the slice's colors", colors)
    # As many items as pixels are a colour each, also where they could be one colour's components.
    # A component may overshoot 255, but a number far beyond that is a packed colour.
    if len(colors) != count and not any(is_sequence(each) or _is_packed(each) for each in colors):
        if 3 <= len(colors) <= 4:
            return [components(colors)] * count
        for size in bpp, 3:
            if len(colors) == size * count:
                return [colors[first : first + size] for first in range(0, len(colors), size)]
    return items("the slice's colors", colors, count)


def _is_packed(value: object) -> bool:
    return isinstance(value, int) and value > 0x3FF
