"""Pimoroni's Scroll pHAT HD."""

from ._grey import GreyBoard
from ._is31fl3731 import IS31FL3731Board, wired


def _place(x: int, y: int) -> "tuple[int, int]":
    """Each column lies along a row of the chip: the left nine in matrix A, and the rest in B."""
    return (6 - y, 8 - x) if x < 9 else (8 + y, x - 9)


class ScrollPhatHD(GreyBoard, IS31FL3731Board):
    """17x7 LEDs, at 0x74 unless ``address`` is given."""

    wiring = wired(17, 7, _place)
