"""``dimming="current"``: brightness lowers the current first, and PWM makes up the rest."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from .frame import Correction, Frame


def choose(dimming: str) -> "Callable[[Frame, int, Correction], tuple[int, Correction]]":
    """Return the function for a constructor's ``dimming`` other than ``"pwm"``."""
    if dimming != "current":
        raise ValueError("dimming must be one of 'pwm', 'current', not %r" % (dimming,))
    return _by_current


def _by_current(frame: "Frame", code: int, correction: "Correction") -> "tuple[int, Correction]":
    """Return the lowest code that is bright enough, and the correction that is left for PWM."""
    steps = frame.steps
    needed = steps[code] * correction.brightness
    least = needed * 0.999999  # The hair is for float error.
    if isinstance(steps, range):
        code = -int(-least // 1)
    else:
        # A common divider can go only as far as the largest of the LEDs' own leaves room.
        most = max(frame.registers.cache[frame.dividers :]) + 1 if frame.dividers else 1
        for other in range(len(steps) // most):
            if least <= steps[other] < steps[code]:
                code = other
    return code, correction.at(min(needed / steps[code], 1) if needed else 0)
