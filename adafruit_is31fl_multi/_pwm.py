"""What the three chips with 8-bit PWM add: gamma, and an on/off bit for each LED."""

from ._chip import Chip

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class PWMChip(Chip):
    """A chip with 256 levels for each LED."""

    @property
    def gamma(self) -> "Any":
        """None, or a table of 256 PWM values that levels pass through before ``brightness``."""
        return self._scale[2]

    @gamma.setter
    def gamma(self, value: "Any") -> None:
        self._light(self._scale[0], value)

    @property
    def output_enabled(self) -> "Any":
        """The chip's on/off bit for each LED, as a sequence. A change takes effect at once."""
        from ._outputs import Outputs

        return Outputs(self)

    def _encode(self, buffer: bytearray, order: "Any") -> bytearray:
        _, scale, gamma = self._scale
        if scale == 65536 and not gamma:
            return buffer
        values = self._values
        for index in order:
            values[index] = (gamma[buffer[index]] if gamma else buffer[index]) * scale + 32768 >> 16
        return values
