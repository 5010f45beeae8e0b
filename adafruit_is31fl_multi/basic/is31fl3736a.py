"""Basic driver for the IS31FL3736A: a 12x8 matrix with 8-bit PWM and hardware breathing."""

from . import Field
from ._paged import PagedChip


class IS31FL3736A(PagedChip):
    """An IS31FL3736A, 12 LEDs wide and 8 high, at an address from 0x50 to 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""

    pwm_frequency: "Field[int]" = Field(0x00, bit=4, values=(7400, 25000))
    """7400 or 25000 Hz (PFS). Set it before any breathing times: at 25000 every time is a third as
    long, also in a breath that is already set."""
    pull_up = Field(0x0F, bit=0, values=(None, ..., ..., 3000, 4000, 8000, 16000, 32000))
    """The de-ghosting resistor on each SW line: None, 3000, 4000, 8000, 16000 or 32000 ohms
    (PUR)."""
    pull_down = Field(0x10, bit=0, values=(None, 500, ..., 3000, 4000, 8000, 16000, 32000))
    """The de-ghosting resistor on each CS line: as :attr:`pull_up`, or 500 ohms (PDR)."""

    height = 8
    _NAME = "IS31FL3736A"
    _COUNT = 96
    _OFFSETS = range(0, 16, 2)
    _DEFAULTS = b"\x01\x80" + bytes(17) + b"\x55" * 24  # Awake, half current, all LEDs on.
