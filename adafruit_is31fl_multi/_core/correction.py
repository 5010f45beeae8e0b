"""From a level to a PWM value: gamma, brightness, calibration and a strip's factors."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ..basic._types import Table

# Frames are scaled by 16-bit fractions, because floats allocate on some boards.
_ONE = const(65536)
_HALF = const(32768)


class Correction:
    """Gamma, then brightness and each LED's factors. It never changes: a new one takes its place.

    :param calibration: The chip's factor for each LED, or None.
    :param balance: The factor that a strip gives each LED, or None.
    """

    def __init__(
        self,
        brightness: float,
        gamma: "bytes | None" = None,
        calibration: "tuple[float, ...] | None" = None,
        balance: "Sequence[float] | None" = None,
    ) -> None:
        self.brightness = brightness
        self.gamma = gamma
        self.calibration = calibration
        self.balance = balance
        self.scale = int(brightness * _ONE)
        self.gains: "Sequence[int] | None" = None
        if calibration or balance:
            from .factors import gains_of

            self.gains = gains_of(brightness, calibration, balance)

    def at(self, brightness: float) -> "Correction":
        """Return this correction with another brightness."""
        return Correction(brightness, self.gamma, self.calibration, self.balance)

    def apply(self, levels: bytearray, order: "Table", target: bytearray) -> bytearray:
        """Return the values of the LEDs in ``order``: in ``target``, or as ``levels`` itself."""
        gamma, gains = self.gamma, self.gains
        scale = self.scale
        if gamma:
            for led in order:
                target[led] = gamma[levels[led]]
            levels = target
        if gains:
            for led in order:
                target[led] = (levels[led] * gains[led] + _HALF) >> 16
        elif scale != _ONE:
            for led in order:
                target[led] = (levels[led] * scale + _HALF) >> 16
        else:
            return levels
        return target
