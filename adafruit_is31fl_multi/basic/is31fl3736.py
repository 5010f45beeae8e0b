"""Basic driver for the IS31FL3736: a 12x8 matrix with 8-bit PWM and hardware breathing."""

from ._paged import PagedChip


class IS31FL3736(PagedChip):
    """An IS31FL3736, 12 LEDs wide and 8 high, at an address from 0x50 to 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""

    height = 8
    _NAME = "IS31FL3736"
    _COUNT = 96
    _OFFSETS = range(0, 16, 2)
    _DEFAULTS = b"\x01\x80" + bytes(17) + b"\x55" * 24  # Awake, half current, all LEDs on.
