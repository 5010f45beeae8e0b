"""Seconds to register codes, for the chips that breathe."""

from .checks import real

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence


def nearest(name: str, seconds: float, steps: "Sequence[int]") -> int:
    """Return the first code whose time is nearest. ``steps[code]`` is that time in milliseconds."""
    low, high = min(steps), max(steps)
    try:
        # A little under the shortest step is meant as that step: 0.2 for 0.21. The half
        # millisecond at the top is for boards with short floats.
        wanted = real(name, seconds, low * 0.00095, (high + 0.5) / 1000) * 1000
    except (TypeError, ValueError) as error:
        message = "%s must be from %g to %g seconds, not %r"
        raise type(error)(message % (name, low / 1000, high / 1000, seconds))
    best = 0
    for code, step in enumerate(steps):
        if abs(step - wanted) < abs(steps[best] - wanted):
            best = code
    return best
