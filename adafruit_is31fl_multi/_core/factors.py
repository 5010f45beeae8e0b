"""The factors that each LED has to itself: its calibration, and a strip's balance."""

from array import array

from micropython import const

from . import real
from .lenient import items

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from .frame import Correction


def calibration(values: "Iterable[float]", count: int) -> "tuple[float, ...]":
    """Return a checked calibration."""
    found = items("calibration", values, count)
    return tuple(real("each item of calibration", value, 0, 1) for value in found)


def gains(correction: "Correction") -> "array[int]":
    """Return the product of the brightness and each LED's factors, as 16-bit fractions."""
    first, second = correction.calibration, correction.balance
    found = array("H", range(len(first or second or ())))
    for index in range(len(found)):
        gain = correction.brightness * (first[index] if first else 1)
        found[index] = min(int(gain * (second[index] if second else 1) * 65536), 65535)
    return found
