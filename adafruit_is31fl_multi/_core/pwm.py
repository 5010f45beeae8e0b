"""What the chips with 8-bit PWM add: gamma, calibration, and an on/off bit for each LED."""

from .checks import levels_of
from .chip import Chip
from .light import Look

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable

    from .outputs import Outputs
    from .protocols import Level


class PWMChip(Chip):
    """A chip with 256 levels for each LED."""

    @property
    def gamma(self) -> "bytes | None":
        """None, or a table of 256 PWM values that levels pass through before ``brightness``."""
        return self.light_path.look.gamma

    @gamma.setter
    def gamma(self, value: "Iterable[Level] | None") -> None:
        look = self.light_path.look
        table = None if value is None else bytes(levels_of("gamma", value, 256))
        self._relight(Look(look.brightness, table, look.factors))

    @property
    def calibration(self) -> "tuple[float, ...] | None":
        """None, or a factor from 0 to 1 for each LED, which multiplies ``brightness``."""
        factors = self.light_path.look.factors
        return factors.calibration if factors else None

    @calibration.setter
    def calibration(self, value: "Iterable[float] | None") -> None:
        from .factors import Factors

        look = self.light_path.look
        factors = (look.factors or Factors(self._count)).calibrated(value)
        self._relight(Look(look.brightness, look.gamma, factors))

    @property
    def output_enabled(self) -> "Outputs":
        """The chip's on/off bit for each LED, as a sequence. A change takes effect at once."""
        from .outputs import Outputs

        return Outputs(self.light_path)
