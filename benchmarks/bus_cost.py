"""What frames cost on the bus, and the least that the datasheets allow."""

from __future__ import annotations

import random
from typing import Any, Callable, NamedTuple

from adafruit_is31fl_multi.is31fl3196 import IS31FL3196
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3236 import IS31FL3236
from adafruit_is31fl_multi.is31fl3716 import IS31FL3716
from adafruit_is31fl_multi.is31fl3731 import IS31FL3731
from adafruit_is31fl_multi.is31fl3733 import IS31FL3733
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.is31fl3737 import IS31FL3737
from adafruit_is31fl_multi.is31fl3741 import IS31FL3741
from benchmarks.meter import PER_TRANSACTION, Meter
from benchmarks.null_bus import NullBus

PAGE_TURN = 2 * (PER_TRANSACTION + 3)  # One write unlocks the page register, and one sets it.


class Part(NamedTuple):
    """A driver, with facts from its datasheet."""

    driver: Any
    register: Callable[[int], int]  # That holds an LED, plus 0x100 times its page.
    latch: int | None
    bursts: bool
    fastest_clock: int
    last_page: int = 0  # The page on which a frame of every LED ends.


def _register_of_3741(led: int) -> int:
    sw, cs = divmod(led, 39)
    page, register = divmod(30 * sw + cs if cs < 30 else 270 + 9 * sw + cs - 30, 180)
    return 0x100 * page + register


PARTS = {
    "IS31FL3218": Part(IS31FL3218, lambda led: 0x01 + led, 0x16, True, 400_000),
    "IS31FL3196": Part(IS31FL3196, lambda led: 0x07 + led, 0x10, False, 400_000),
    "IS31FL3716": Part(IS31FL3716, lambda led: 0x01 + led % 8, None, True, 1_000_000),
    "IS31FL3736A": Part(
        IS31FL3736A, lambda led: 16 * (led % 12) + 2 * (led // 12), None, True, 1_000_000
    ),
    "IS31FL3733": Part(IS31FL3733, lambda led: 16 * (led % 12) + led // 12, None, True, 1_000_000),
    "IS31FL3737": Part(
        IS31FL3737, lambda led: 16 * (led % 12) + led // 12 + 2 * (led >= 72), None, True, 1_000_000
    ),
    "IS31FL3236": Part(IS31FL3236, lambda led: 0x01 + led, 0x25, True, 400_000),
    "IS31FL3731": Part(IS31FL3731, lambda led: 0x24 + led, None, True, 400_000),
    "IS31FL3741": Part(IS31FL3741, _register_of_3741, None, True, 1_000_000, last_page=1),
}


def least_cost(part: Part, leds: list[int]) -> int:
    """Return the least cost of a frame that follows one of every LED, page turns included."""
    registers = sorted({part.register(led) for led in leds}) + ([part.latch] if part.latch else [])
    pages = {register >> 8 for register in registers}
    turns = len(pages - {part.last_page})
    by_page = [[each for each in registers if each >> 8 == page] for page in pages]
    return turns * PAGE_TURN + sum(_least_bursts(part, each) for each in by_page)


def _least_bursts(part: Part, registers: list[int]) -> int:
    """Search all the ways to cut the changed registers into bursts, by dynamic programming."""
    best = [0]
    for last, end in enumerate(registers):
        firsts = range(last + 1) if part.bursts else [last]
        # A burst is the address, a register number, and its data.
        best.append(min(best[i] + PER_TRANSACTION + 2 + end - registers[i] + 1 for i in firsts))
    return best[-1]


def trials(part: Part, changed: int, count: int) -> list[tuple[Meter, int]]:
    """Change that many LEDs at random, ``count`` times. Return each frame's meter and least."""
    chance = random.Random(changed)
    results = []
    for _ in range(count):
        meter = Meter()
        chip = part.driver(meter)
        chip.fill(1)  # A run of frames starts with the chip on the page of its levels.
        meter.clear()
        leds = chance.sample(range(len(chip)), changed)
        for led in leds:
            chip.buffer[led] = 0
        chip.show()
        results.append((meter, least_cost(part, leds)))
    return results


def sizes(part: Part) -> dict[str, int]:
    """Return how many LEDs change in each kind of frame."""
    count = len(part.driver(NullBus()))
    return {"1": 1, "3": 3, "a quarter": round(count / 4), "all": count}
