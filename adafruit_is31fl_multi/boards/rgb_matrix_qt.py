"""Adafruit's IS31FL3741 13x9 RGB LED Matrix."""

from ._is31fl3741 import IS31FL3741Board

_CHIP_ROWS = (8, 5, 4, 3, 2, 1, 0, 7, 6)  # From the top of the board down.


def _pixel(x: int, y: int) -> "tuple[int, int, int]":
    """A pixel is three neighbours in a row of the chip. Their order depends on its column."""
    first = 39 * _CHIP_ROWS[y] + 3 * x
    if x % 2 or x == 12:
        return first + 1, first, first + 2
    return first + 2, first + 1, first


class RGBMatrixQT(IS31FL3741Board):
    """13x9 RGB LEDs, at 0x30 unless ``address`` is given. Its jumpers allow up to 0x33."""

    wiring = [[_pixel(x, y) for x in range(13)] for y in range(9)]
