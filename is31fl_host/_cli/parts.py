"""The chips that the commands know."""

from __future__ import annotations

from typing import Any, NamedTuple

from adafruit_is31fl_multi.is31fl3196 import IS31FL3196
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3236 import IS31FL3236, IS31FL3236A
from adafruit_is31fl_multi.is31fl3716 import IS31FL3716
from adafruit_is31fl_multi.is31fl3731 import IS31FL3731
from adafruit_is31fl_multi.is31fl3733 import IS31FL3733, IS31FL3733B
from adafruit_is31fl_multi.is31fl3736 import IS31FL3736
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.is31fl3737 import IS31FL3737
from adafruit_is31fl_multi.is31fl3741 import IS31FL3741, IS31FL3741A

from .. import sim


class Part(NamedTuple):
    """A driver's class, its model's, and for a matrix the datasheet's name for an LED."""

    driver: Any
    model: Any
    led_name: str = ""


PARTS = {
    "3218": Part(IS31FL3218, sim.Model3218),
    "3196": Part(IS31FL3196, sim.Model3196),
    "3716": Part(IS31FL3716, sim.Model3716, "CS{column} SW{row}"),
    "3736A": Part(IS31FL3736A, sim.Model3736A, "SW{column} CS{row}"),
    "3733": Part(IS31FL3733, sim.Model3733, "SW{column} CS{row}"),
    "3733B": Part(IS31FL3733B, sim.Model3733B, "SW{column} CS{row}"),
    "3736": Part(IS31FL3736, sim.Model3736, "SW{column} CS{row}"),
    "3737": Part(IS31FL3737, sim.Model3737, "SW{column} CS{row}"),
    "3731": Part(IS31FL3731, sim.Model3731, "C{row}-{column}"),
    "3741": Part(IS31FL3741, sim.Model3741, "CS{column} SW{row}"),
    "3741A": Part(IS31FL3741A, sim.Model3741A, "CS{column} SW{row}"),
    "3236": Part(IS31FL3236, sim.Model3236),
    "3236A": Part(IS31FL3236A, sim.Model3236A),
}
USUAL = ("3218", "3196", "3716", "3736A")
"""The chips of the demo and of a script's bus, unless ``--chip`` names another."""
ADDRESSES = frozenset(
    [
        *range(0x30, 0x34),
        *range(0x3C, 0x40),
        *range(0x50, 0x60),
        *range(0x64, 0x68),
        *range(0x74, 0x78),
    ]
)


def part_of(part_number: str) -> Part:
    """Return a part by its whole name."""
    return PARTS[part_number.removeprefix("IS31FL")]
