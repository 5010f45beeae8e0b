"""Basic driver for the IS31FL3736A: a 12x8 matrix with 8-bit PWM and hardware breathing."""

from micropython import const

from . import Field
from ._paged import PagedChip

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._types import Setting


class IS31FL3736A(PagedChip):
    """An IS31FL3736A, 12 LEDs wide and 8 high, at an address from 0x50 to 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""

    pwm_frequency: "Setting[int]" = Field(1, 0x00, 4, (7400, 25000), "pwm_frequency")
    """7400 or 25000 Hz (PFS). Set it before any breathing times: at 25000 every time is a third as
    long, also in a breath that is already set."""
    pull_up: "Setting[int | None]" = Field(
        3, 0x0F, 0, (None, ..., ..., 3000, 4000, 8000, 16000, 32000), "pull_up"
    )
    """The de-ghosting resistor on each SW line: None, 3000, 4000, 8000, 16000 or 32000 ohms
    (PUR). Table 19 has no resistor for codes 1 and 2, so those are never written."""
    pull_down: "Setting[int | None]" = Field(
        3, 0x10, 0, (None, 500, ..., 3000, 4000, 8000, 16000, 32000), "pull_down"
    )
    """The de-ghosting resistor on each CS line: as :attr:`pull_up`, or 500 ohms (PDR). The
    resistors of 500 and 32000 ohms act only between two scans, and the others all the time."""

    width = 12
    height = 8
    part_number = "IS31FL3736A"
    _COUNT = 96
    _OFFSETS = range(0, 16, 2)
    # Awake, a GCC of 128, zeros up to page 0, and there every LED on.
    _DEFAULTS = b"\x01\x80" + bytes(18) + b"\x55" * 24
