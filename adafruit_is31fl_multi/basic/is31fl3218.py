"""Basic driver for the IS31FL3218 and the SN3218: 18 outputs with 8-bit PWM."""

from micropython import const

from . import Chip

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._fields import FieldArray

PWM = const(0x01)


class IS31FL3218(Chip):
    """An IS31FL3218, at 0x54, ready to light and all dark. Index 0 is OUT1."""

    _NAME = "IS31FL3218"
    _ADDRESSES = range(0x54, 0x55)
    _COUNT = 18
    _DEFAULTS = b"\x01" + bytes(18) + b"\x3f\x3f\x3f\x00"  # Awake, and every output enabled.
    _LATCH = 0x16

    @property
    def output_enabled(self) -> "FieldArray[bool]":
        """The chip's on/off bit for each LED, as a sequence. A change takes effect at once."""
        from ._fields import output_enabled

        return output_enabled(self)

    def show(self) -> None:
        """Send the whole frame."""
        memoryview(self.register_accessor.cache)[PWM:0x13] = self.buffer
        self.register_accessor.send(PWM, self._LATCH)

    def _switch(self, index: int) -> int:
        return 8 * (0x13 + index // 6) + index % 6

    def _start(self) -> None:
        self.register_accessor.write(b"\x17\x00")  # Reset.
        self.register_accessor.send(0x13, self._LATCH)
        self.register_accessor.send(0x00, 0x00)


SN3218 = IS31FL3218
