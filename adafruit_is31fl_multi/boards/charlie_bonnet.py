"""Adafruit's CharliePlex Bonnet."""

from ._grey import GreyBoard
from ._is31fl3731 import IS31FL3731Board, wired


def _place(x: int, y: int) -> "tuple[int, int]":
    """Each column lies along a row of the chip: the left eight in matrix A, and the rest in B."""
    return (7 - y, x + 1) if x < 8 else (15 - y, x - 7)


class CharlieBonnet(GreyBoard, IS31FL3731Board):
    """16x8 LEDs, at 0x74 unless ``address`` is given."""

    wiring = wired(16, 8, _place)
