"""Basic drivers for the IS31FL3236 and IS31FL3236A: 36 outputs with 8-bit PWM."""

from micropython import const

from . import Chip, Field, whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._fields import FieldArray

PWM = const(0x01)
CONTROL = const(0x26)
BLANKING = const(0x4A)
_FREQUENCY = const(0x4B)


class IS31FL3236(Chip):
    """An IS31FL3236, at 0x3C to 0x3F, ready to light and all dark. Index 0 is OUT1."""

    blanked = Field(BLANKING, bit=0, values=(False, True))
    """True darkens every LED at once, and keeps the picture (G_EN)."""
    pwm_frequency: "property | Field[int]" = property()  # It lacks one, so none can be set.

    _NAME = "IS31FL3236"
    _ADDRESSES = range(0x3C, 0x40)
    _COUNT = 36
    _DEFAULTS = b"\x01" + bytes(37) + b"\x01" * 36 + bytes(2)  # Awake, and every output enabled.
    _LATCH = 0x25

    @property
    def output_enabled(self) -> "FieldArray[bool]":
        """The chip's on/off bit for each LED, as a sequence. A change takes effect at once."""
        from ._fields import output_enabled

        return output_enabled(self)

    @property
    def current_divider(self) -> "FieldArray[int]":
        """What divides each output's current, 1 to 4, as a sequence (SL)."""
        from ._fields import FieldArray

        return FieldArray(
            self, "current_divider", lambda led: self._switch(led) + 1, (1, 2, 3, 4), self._LATCH
        )

    def show(self) -> None:
        """Send the whole frame."""
        whole("buffer's length", len(self.buffer), self._COUNT, self._COUNT)
        self.register_accessor.cache[PWM : self._LATCH] = self.buffer
        self.register_accessor.send(PWM, self._LATCH)

    def _switch(self, index: int) -> int:
        return 8 * (CONTROL + index)

    def _start(self) -> None:
        registers = self.register_accessor
        registers.write(b"\x4f\x00")  # Reset.
        registers.send(CONTROL, BLANKING - 1)
        registers.send(self._LATCH, self._LATCH)
        registers.send(0x00, 0x00)


class IS31FL3236A(IS31FL3236):
    """An IS31FL3236A, which is an IS31FL3236 with a choice of frequencies."""

    pwm_frequency: "Field[int]" = Field(_FREQUENCY, bit=0, values=(3000, 22000))
    """3000 or 22000 Hz. The higher one cannot be heard (OFS)."""

    _NAME = "IS31FL3236A"
