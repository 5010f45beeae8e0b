"""The factors that each LED has to itself: its calibration, and the tint that a strip gives it."""

from array import array

from .checks import items, real

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable, Sequence


class Factors:
    """The factors of ``count`` LEDs. They never change: the methods return new ones, or None where
    every factor is 1, so that a frame then has nothing to multiply."""

    def __init__(
        self,
        count: int,
        calibration: "tuple[float, ...] | None" = None,
        tint: "Sequence[float] | None" = None,
    ) -> None:
        self._count = count
        self.calibration, self.tint = calibration, tint

    def calibrated(self, values: "Iterable[float] | None") -> "Factors | None":
        """Return these factors with another calibration."""
        if values is None:
            return Factors(self._count, None, self.tint) if self.tint else None
        found = items("calibration", values, self._count)
        checked = tuple(real("each item of calibration", value, 0, 1) for value in found)
        return Factors(self._count, checked, self.tint)

    def tinted(self, tint: "Sequence[float]") -> "Factors | None":
        """Return these factors with another tint."""
        if min(tint) < 1:
            return Factors(self._count, self.calibration, tint)
        return Factors(self._count, self.calibration) if self.calibration else None

    def gains(self, brightness: float) -> "array[int]":
        """Return the product of ``brightness`` and each LED's factors, as 16-bit fractions."""
        gains = array("H", range(self._count))
        for index in range(self._count):
            gain = brightness * (self.calibration[index] if self.calibration else 1)
            gains[index] = min(int(gain * (self.tint[index] if self.tint else 1) * 65536), 65535)
        return gains
