"""The factors that each LED has to itself: its calibration, and a strip's balance."""

from array import array

from micropython import const

from .._inputs import real
from .._inputs.sequences import items

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Sequence


def factors_of(name: str, values: "Iterable[float]", count: int) -> "tuple[float, ...]":
    """Return ``count`` factors from 0 to 1."""
    each = "each item of " + name
    return tuple(real(each, value, 0, 1) for value in items(name, values, count))


def gains_of(
    brightness: float, calibration: "Sequence[float] | None", balance: "Sequence[float] | None"
) -> "Sequence[int]":
    """Return the product of a brightness and each LED's factors, as 16-bit fractions."""
    gains = array("H", range(len(calibration or balance or ())))
    for led in range(len(gains)):
        gain = brightness
        if calibration:
            gain *= calibration[led]
        if balance:
            gain *= balance[led]
        gains[led] = min(int(gain * 65536), 65535)
    return gains
