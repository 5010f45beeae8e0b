"""Several levels at once, in whatever type people have them."""

from micropython import const

from . import level_of
from .lenient import items

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from .protocols import Level


def levels_of(name: str, values: "Iterable[Level]", count: int) -> "bytes | bytearray":
    """Return ``count`` levels. Bytes need no check, and are not copied."""
    if (isinstance(values, bytes) or isinstance(values, bytearray)) and len(values) == count:  # noqa: SIM101  (A tuple of the two would allocate.)
        return values
    each = "each item of " + name
    return bytes(level_of(value, each) for value in items(name, values, count))


def assign(buffer: bytearray, index: slice, levels: "Iterable[Level]") -> None:
    """Give a slice of a buffer these levels, or leave it alone if one is bad."""
    places = range(len(buffer))[index]
    levels = levels_of("the slice's levels", levels, len(places))
    if len(places) == len(buffer) and places[0] == 0:
        buffer[:] = levels
    else:
        for place, level in zip(places, bytes(levels)):
            buffer[place] = level
