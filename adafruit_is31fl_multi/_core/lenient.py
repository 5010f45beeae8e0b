"""Input that is a sequence or a choice, in whatever type people have it."""

from micropython import const

from ..basic import whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Sequence

    from .protocols import Index, T


def position(index: "Index", count: int) -> int:
    """Return ``index``, which may be negative, as a place among ``count`` items."""
    return whole("index", index, -count, count - 1) % count


def items(name: str, values: "Iterable[T]", count: "int | None" = None) -> "list[T]":
    """Return ``values`` as a list, which must have ``count`` items if that is given."""
    try:
        iterator = iter(values)
    except TypeError:
        pass
    else:
        values = list(iterator)
        if count is None or len(values) == count:
            return values
    if isinstance(values, list):
        raise ValueError("%s must have %s items, not %d" % (name, count, len(values)))
    raise TypeError("%s must be a sequence, not %r" % (name, values))


def code_of(name: str, value: object, values: "Sequence[object]" = (False, True)) -> int:
    """Return the place of ``value`` in ``values``."""
    if value not in values:
        from ..basic._checks import choice

        raise choice(name, value, values)
    return values.index(value)
