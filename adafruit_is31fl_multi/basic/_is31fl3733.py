"""Basic driver for the IS31FL3733. Programs import it from ``is31fl3733``."""

from micropython import const

from . import Field
from ._paged import PagedChip

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._types import Setting

_OHMS = (None, 500, 1000, 2000, 4000, 8000, 16000, 32000)


class IS31FL3733(PagedChip):
    """An IS31FL3733, 12 LEDs wide and 16 high, at an address from 0x50 to 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""

    pull_up: "Setting[int | None]" = Field(3, 0x0F, 0, _OHMS, "pull_up")
    """The de-ghosting resistor on each SW line: None, 500, 1000, 2000, 4000, 8000, 16000 or 32000
    ohms (PUR)."""
    pull_down: "Setting[int | None]" = Field(3, 0x10, 0, _OHMS, "pull_down")
    """The de-ghosting resistor on each CS line, from the same values as :attr:`pull_up` (PDR)."""

    width = 12
    height = 16
    part_number = "IS31FL3733"
    _COUNT = 192
    _OFFSETS = range(16)
    # Awake, a GCC of 128, zeros up to page 0, and there every LED on.
    _DEFAULTS = b"\x01\x80" + bytes(18) + b"\xff" * 24

    @property
    def pwm_frequency(self) -> object:  # Without this, an assignment would just be stored.
        raise AttributeError("This part has no pwm_frequency")
