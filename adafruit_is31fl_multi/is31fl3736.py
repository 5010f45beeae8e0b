"""Driver for the IS31FL3736: a 12x8 matrix with 8-bit PWM and hardware breathing."""

from ._core.chip import unsupported
from ._parts.paged_chip import PagedChip
from .basic import is31fl3736 as basic


class IS31FL3736(PagedChip, basic.IS31FL3736):
    """An IS31FL3736, 12 LEDs wide and 8 high, at an address from 0x50 to 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""

    pwm_frequency = unsupported("This part has no pwm_frequency. The 3733B and 3736A have one")
