"""Single values, in whatever type people have them, for views and full drivers alike."""

from micropython import const

from ..basic import whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ..basic._types import Index
    from ._types import Level

OFF_ON = (False, True)


def choice(name: str, value: object, values: "Sequence[object]") -> int:
    """Return the place of a value among those that are allowed."""
    if value not in values:
        allowed = ", ".join(map(repr, values))
        raise ValueError("%s must be one of %s, not %r" % (name, allowed, value))
    return values.index(value)


def position(index: "Index", count: int) -> int:
    """Return an index among ``count`` items. A negative one counts from the end."""
    return whole("index", index, -count, count - 1, IndexError) % count


def real(name: str, value: float, low: float, high: float) -> float:
    """Return a number from ``low`` to ``high``."""
    error: type = ValueError
    try:
        if low <= value <= high:
            return float(value)
    except TypeError:
        error = TypeError
    raise error("%s must be a number from %s to %s, not %r" % (name, low, high, value))


def level_of(value: "Level", name: str = "level") -> int:
    """Return a number that is 0-255 once it is truncated."""
    error: type = ValueError
    try:
        if -1 < value < 256:
            return int(value)
    except TypeError:
        error = TypeError
    raise error("%s must be a number from 0 to 255, not %r" % (name, value))


def coordinate(value: float) -> int:
    """Return a finite number, truncated."""
    error: type = ValueError
    try:
        if value - value == 0:  # It is neither NaN nor infinite.
            return int(value)
    except TypeError:
        error = TypeError
    raise error("x and y must be finite numbers, not %r" % (value,))


def limit_of(value: "float | None") -> "float | None":
    """Return a current limit."""
    return None if value is None else real("current_limit in mA", value, 0, 1000000)


def address_bits(pin: str, net: str) -> int:
    """Return the two bits that an address pin gives when it is wired to ``net``."""
    return choice(pin, net.upper() if isinstance(net, str) else net, ("GND", "SCL", "SDA", "VCC"))
