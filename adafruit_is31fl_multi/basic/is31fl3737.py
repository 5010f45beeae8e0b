"""Basic driver for the IS31FL3737: a 12x12 matrix with 8-bit PWM and hardware breathing."""

from ._paged import PagedChip


class IS31FL3737(PagedChip):
    """An IS31FL3737, 12 LEDs wide and 12 high, at 0x50, 0x55, 0x5A or 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""

    height = 12
    _NAME = "IS31FL3737"
    _ADDRESSES = range(0x50, 0x60, 5)
    _COUNT = 144
    _OFFSETS = (0, 1, 2, 3, 4, 5, 8, 9, 10, 11, 12, 13)
    _DEFAULTS = b"\x01\x80" + bytes(17) + b"\x3f" * 24  # Awake, half current, all LEDs on.
