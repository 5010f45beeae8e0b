"""Several values at once, in whatever type people have them."""

from micropython import const

from . import level_of

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from ..basic._types import T, Unchecked
    from ._types import Level

_BYTES = (bytes, bytearray)


def is_sequence(value: "Unchecked") -> bool:
    """Return whether a value has a length, and is not text."""
    try:
        len(value)
    except TypeError:
        return False
    return not isinstance(value, str)


def items(name: str, values: "Iterable[T]", count: "int | None" = None) -> "list[T]":
    """Return ``values`` as a list, which must have ``count`` items if that is given."""
    try:
        iterator = iter(values)
    except TypeError:
        raise TypeError("%s must be a sequence, not %r" % (name, values))
    found = list(iterator)
    if count is not None and len(found) != count:
        raise ValueError("%s must have %d items, not %d" % (name, count, len(found)))
    return found


def levels_of(name: str, values: "Iterable[Level]", count: int) -> "bytes | bytearray":
    """Return ``count`` levels. Bytes need no check, and are not copied."""
    if isinstance(values, _BYTES) and len(values) == count:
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
