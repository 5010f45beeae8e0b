"""Driver for the IS31FL3736A: a 12x8 matrix with 8-bit PWM and hardware breathing."""

from ._parts.paged_chip import PagedChip
from .basic import is31fl3736a as basic


class IS31FL3736A(PagedChip, basic.IS31FL3736A):
    """An IS31FL3736A, 12 LEDs wide and 8 high, at an address from 0x50 to 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""
