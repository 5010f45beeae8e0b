"""Adafruit's CharliePlex FeatherWing."""

from ._grey import GreyBoard
from ._is31fl3731 import IS31FL3731Board, wired


def _place(x: int, y: int) -> "tuple[int, int]":
    """Each column lies along a row of the chip: the left eight in matrix A, and the rest in B."""
    return (7 - y, x) if x < 8 else (8 + y, 15 - x)


class CharlieWing(GreyBoard, IS31FL3731Board):
    """15x7 LEDs, at 0x74 unless ``address`` is given."""

    wiring = wired(15, 7, _place)
