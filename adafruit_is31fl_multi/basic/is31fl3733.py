"""Basic drivers for the IS31FL3733 and IS31FL3733B: 12x16 matrices with PWM and breathing."""

from . import Field
from ._paged import PagedChip


class IS31FL3733(PagedChip):
    """An IS31FL3733, 12 LEDs wide and 16 high, at an address from 0x50 to 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""

    height = 16
    _NAME = "IS31FL3733"
    _COUNT = 192
    _OFFSETS = range(16)
    _DEFAULTS = b"\x01\x80" + bytes(17) + b"\xff" * 24  # Awake, half current, all LEDs on.


class IS31FL3733B(IS31FL3733):
    """An IS31FL3733B, which is an IS31FL3733 with a choice of frequencies and other resistors."""

    pwm_frequency: "Field[int]" = Field(0x00, bit=3, values=(8400, 4200, 26700, 2100, 1050))
    """8400, 4200, 26700, 2100 or 1050 Hz (PFS). Set it before any breathing times: their shortest
    step is 0.21, 0.42, 0.07, 0.84 or 1.68 seconds. At 26700, ``off`` cannot be 0."""
    pull_up = Field(0x0F, bit=0, values=(None, 500, ..., 3000, 4000, 8000, 16000, 32000))
    """The de-ghosting resistor on each SW line: None, 500, 3000, 4000, 8000, 16000 or 32000 ohms
    (PUR)."""
    pull_down = Field(0x10, bit=0, values=(None, 500, ..., 3000, 68000, 8000, 16000, 32000))
    """The de-ghosting resistor on each CS line: as :attr:`pull_up`, with 68000 ohms in place of
    4000 (PDR)."""

    _NAME = "IS31FL3733B"

    def _check(self) -> None:
        if self.pwm_frequency == 26700 and self.breathing_enabled:
            from ._checks import pauses

            pauses(self)
