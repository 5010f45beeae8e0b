"""Driver for the IS31FL3736: a 12x8 matrix with 8-bit PWM and hardware breathing."""

from ._paged.layout import PagedFacts
from ._paged.plain import PlainChip


class IS31FL3736(PlainChip):
    """An IS31FL3736, 12 LEDs wide and 8 high, at an address from 0x50 to 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""

    _FACTS = PagedFacts("IS31FL3736", range(0, 16, 2))
