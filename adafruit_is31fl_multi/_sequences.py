"""Indices, coordinates, slices and lists of levels: checked before anything changes."""

from ._fields import checked

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def position(index: "Any", count: int) -> int:
    """Return ``index``, which may be negative, as a place among ``count`` items."""
    try:
        return checked("index", index, -count, count - 1) % count
    except ValueError as error:
        raise IndexError(*error.args)


def check_point(x: "Any", y: "Any", level: "Any") -> "Any":
    """Refuse coordinates that are not whole numbers. Return ``level`` as an int, or None."""
    try:
        _ = 0 | x | y
    except TypeError:
        raise TypeError("x and y must be whole numbers, not %r and %r" % (x, y))
    return level if level is None else checked("level", level, 0, 255)


def items(name: str, values: "Any", count: "int | None" = None) -> "list[Any]":
    """Return ``values`` as a list, which must have ``count`` items if that is given."""
    try:
        iterator = iter(values)
    except TypeError:
        raise TypeError("%s must be a sequence, not %r" % (name, values))
    found = list(iterator)
    if count is not None and len(found) != count:
        raise ValueError("%s must have %d items, not %d" % (name, count, len(found)))
    return found


def levels(name: str, values: "Any", count: int) -> bytes:
    """Return ``count`` levels as bytes. Bytes are not copied, so chips can share a gamma table."""
    if isinstance(values, bytes) and len(values) == count:
        return values
    each = "each item of " + name
    return bytes(checked(each, value, 0, 255) for value in items(name, values, count))


def read(buffer: bytearray, index: "Any") -> "Any":
    """Return one level, or a list of them for a slice."""
    if isinstance(index, slice):
        return [buffer[place] for place in range(len(buffer))[index]]
    return buffer[position(index, len(buffer))]


def write(buffer: bytearray, index: "Any", level: "Any") -> None:
    """Set one level, or a slice of them."""
    if isinstance(index, slice):
        places = range(len(buffer))[index]
        for place, value in zip(places, levels("the slice's levels", level, len(places))):
            buffer[place] = value
    else:
        buffer[position(index, len(buffer))] = checked("level", level, 0, 255)
