"""Pimoroni's 11x7 LED Matrix Breakout."""

from ._grey import GreyBoard
from ._is31fl3731 import IS31FL3731Board, wired


def _place(x: int, y: int) -> "tuple[int, int]":
    """Each column lies along a row of the chip: the left six in matrix A, and the rest in B."""
    return (6 - y, x) if x < 6 else (14 - y, x - 6)


class Matrix11x7(GreyBoard, IS31FL3731Board):
    """11x7 LEDs, at 0x75 unless ``address`` is given."""

    wiring = wired(11, 7, _place)
    _ADDRESS = 0x75
