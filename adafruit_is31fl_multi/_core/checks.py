"""Checks of input. Each returns the value in its plain form, or raises with what is allowed."""

from builtins import int, len, range, type  # As globals, MicroPython finds them faster.

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import ModuleType
    from typing import Iterable, Sequence

    from .protocols import Index, Level, T, Unchecked


def errors() -> "ModuleType":
    """Return the module that words the errors, which is loaded when the first one happens."""
    from . import errors

    return errors


def whole(name: str, value: "Unchecked", low: int, high: int) -> int:
    """Return a whole number from ``low`` to ``high``."""
    try:
        if low <= value | 0 <= high:  # Of all numbers, only the whole ones have "|".
            return int(value)
    except TypeError:
        pass
    raise errors().out_of_range(name, value, low, high, True)


def real(name: str, value: float, low: float, high: float) -> float:
    """Return any number from ``low`` to ``high``."""
    try:
        if low <= value <= high:
            return float(value)
    except TypeError:
        pass
    raise errors().out_of_range(name, value, low, high, False)


def level_of(value: "Unchecked", name: str = "level") -> int:
    """Return a number that is 0-255 once it is truncated."""
    try:
        if -1 < value < 256:
            return int(value)
    except TypeError:
        pass
    raise errors().out_of_range(name, value, 0, 255, False)


def position(index: "Index", count: int) -> int:
    """Return ``index``, which may be negative, as a place among ``count`` items."""
    try:
        return whole("index", index, -count, count - 1) % count
    except ValueError:
        pass
    raise errors().bad_index(index, count)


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
    raise errors().bad_sequence(name, values, count)


def levels_of(name: str, values: "Iterable[Level]", count: int) -> "bytes | bytearray":
    """Return ``count`` levels. Bytes need no check, and are not copied."""
    if (isinstance(values, bytes) or isinstance(values, bytearray)) and len(values) == count:  # noqa: SIM101  (A tuple of the two would allocate.)
        return values
    each = "each item of " + name
    return bytes(level_of(value, each) for value in items(name, values, count))


def find_code(value: "Unchecked", values: "Sequence[object]") -> int:
    """Return the place of ``value`` in ``values``, or -1. A range must start at 0."""
    if type(values) is range:
        try:
            return int(value) if 0 <= value | 0 < len(values) else -1
        except TypeError:
            return -1
    return values.index(value) if value is not ... and value in values else -1


def code_of(name: str, value: object, values: "Sequence[object]" = (False, True)) -> int:
    """Return the place of ``value`` in ``values``, where ``...`` marks a place with no value."""
    code = find_code(value, values)
    if code < 0:
        raise errors().bad_choice(name, value, values)
    return code
