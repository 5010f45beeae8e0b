"""``dimming="current"``: brightness lowers the current first, and PWM makes up the rest."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .correction import Correction
    from .frame import Frame


def by_current(frame: "Frame", code: int, correction: "Correction") -> "tuple[int, Correction]":
    """Return the lowest code that is bright enough, and the correction that is left for PWM."""
    steps = frame.steps
    needed = steps[code] * correction.brightness
    least = needed * 0.999999  # The hair is for float error.
    if isinstance(steps, range):
        code = -int(-least // 1)
    else:
        for other in range(frame.usable_codes()):
            if least <= steps[other] < steps[code]:
                code = other
    return code, correction.at(min(needed / steps[code], 1) if needed else 0)
