"""The only module of the views that looks inside a full driver. It loads only for those."""

from micropython import const

from .._core.correction import Correction
from .._core.operations import recorrect

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from .._core.chip import Chip
    from .._power.limit import Limit
    from ._types import Show
    from .led_map import LEDMap


class Dimmer:
    """Sets brightness, white balance and a current limit on a view's full drivers.

    A method that takes ``show`` calls it, unless it is None. If that fails, the old values stay.
    """

    def __init__(self, chips: "Sequence[Chip]") -> None:
        self._chips = chips
        self._operations = [chip.register_accessor for chip in chips]

    def announce(self) -> None:
        """Tell any limiter that all the chips are about to be shown, so it dims them as one."""
        for operations in self._operations:
            if operations.limiter:
                operations.limiter.want(operations)

    def dim(self, brightness: float, show: "Show") -> None:
        """Set every chip's brightness."""
        corrections = [chip.led_frame.correction.at(brightness) for chip in self._chips]
        recorrect(self._operations, corrections, show)

    def tint(self, led_map: "LEDMap", factors: "Sequence[float]", show: "Show") -> None:
        """Give the LEDs of each pixel of a strip these factors."""
        # A separate method makes the corrections, so its locals are off the stack during show().
        recorrect(self._operations, self._corrected(led_map, factors), show)

    def _corrected(self, led_map: "LEDMap", factors: "Sequence[float]") -> "list[Correction]":
        from .tints import led_factors

        corrections = []
        for chip in self._chips:
            old = chip.led_frame.correction
            balance = led_factors(chip, old.balance, led_map, factors)
            corrections.append(Correction(old.brightness, old.gamma, old.calibration, balance))
        return corrections

    def new_limit(self) -> "Limit":
        """Return a limit on all the chips together, which has no value yet."""
        from .._power.limit import Limit

        return Limit(self._operations)
