"""Driver for the IS31FL3737: a 12x12 matrix with 8-bit PWM and hardware breathing."""

from ._core.chip import unsupported
from ._inputs import address_bits
from ._parts.paged_chip import PagedChip
from .basic import is31fl3737 as basic


class IS31FL3737(PagedChip, basic.IS31FL3737):
    """An IS31FL3737, 12 LEDs wide and 12 high, at 0x50, 0x55, 0x5A or 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""

    pwm_frequency = unsupported("This part has no pwm_frequency. The 3733B and 3736A have one")

    @staticmethod
    def address_for(addr: str = "GND") -> int:  # type: ignore[override]
        """Return the address of a chip whose one ADDR pin goes to "GND", "SCL", "SDA" or "VCC"."""
        return 0x50 + 5 * address_bits("addr", addr)
