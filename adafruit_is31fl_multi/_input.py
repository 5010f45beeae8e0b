"""Checks of input. Each returns the value in its plain form, or raises with what is allowed."""

from micropython import const

from .basic import whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from types import ModuleType
    from typing import Iterable, Sequence

    from ._core.protocols import Index, Level, T, Unchecked


def errors() -> "ModuleType":
    """Return the module that words the full drivers' errors. It loads when one happens."""
    from . import _errors

    return _errors


def checks() -> "ModuleType":
    """Return the module that judges unusual input, which the basic drivers use too."""
    from .basic import _checks

    return _checks


def real(name: str, value: float, low: float, high: float) -> float:
    """Return any number from ``low`` to ``high``."""
    if isinstance(value, (int, float)) and low <= value <= high:
        return float(value)
    return checks().real(name, value, low, high)


def level_of(value: "Unchecked", name: str = "level") -> int:
    """Return a number that is 0-255 once it is truncated."""
    try:
        if -1 < value < 256:
            return int(value)
    except TypeError:
        pass
    raise checks().out_of_range(name, "number", value, 0, 255)


def position(index: "Index", count: int) -> int:
    """Return ``index``, which may be negative, as a place among ``count`` items."""
    return whole("index", index, -count, count - 1) % count


def coordinate(value: float) -> int:
    """Return a finite number, truncated."""
    try:
        if value - value == 0:  # Neither NaN nor infinite.
            return int(value)
    except TypeError:
        pass
    raise errors().bad_coordinate(value)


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


def code_of(name: str, value: object, values: "Sequence[object]" = (False, True)) -> int:
    """Return the place of ``value`` in ``values``."""
    if value not in values:
        raise checks().choice(name, value, values)
    return values.index(value)


def is_bus_failure(error: BaseException) -> bool:
    """Return whether an error is the bus's, and not such as Ctrl-C or a full stack."""
    return (
        isinstance(error, OSError)
        or isinstance(error, RuntimeError)
        and checks().is_bus_failure(error)
    )
