"""The waits that each output of the IS31FL3196 has to itself: T0 and T4."""

from micropython import const

from ._fields import FieldArray
from ._groups import T0, T4, Time, waits

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from . import Chip


def _array(chip: "Chip", name: str, first: int) -> "FieldArray[float]":
    array = FieldArray(chip, name, lambda led: 8 * (first + led), waits())
    array.kind = Time
    return array


def delay_time(chip: "Chip") -> "FieldArray[float]":
    """See ``IS31FL3196.delay_time``."""
    return _array(chip, "delay_time", T0)


def off_time(chip: "Chip") -> "FieldArray[float]":
    """See ``IS31FL3196.off_time``."""
    return _array(chip, "off_time", T4)
