"""Testing every LED of a paged chip for opens and shorts."""

import time

from micropython import const

from .._core.reading import read_from
from ..basic._paged import MASK, MODES, OPENS, PWM, SHORTS, SWITCHES, PagedChip
from . import CONFIG, GCC, PULL_DOWN

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.protocols import Faults, Unchecked
    from . import chip as full

_TEST_LEVEL = const(0x7F)


def _drive_every_led(chip: "full.PagedChip") -> None:
    """Start the test. Nothing is taken for granted, since the chip may have lost power."""
    registers, levels = chip.register_accessor, chip.led_frame.levels
    cache = registers.cache
    fields: "Unchecked" = PagedChip
    has_modes = any(cache[MODES:])
    cache[SWITCHES:] = chip._DEFAULTS[SWITCHES:] + bytes(len(cache) - PWM)
    for address in levels:
        cache[address] = _TEST_LEVEL
    fields.global_current.set(chip, 1)
    registers.page = None
    registers.send(GCC, PULL_DOWN)  # The current goes down before any LED comes on.
    registers.send(MASK, MASK)
    registers.send(SWITCHES, PWM - 1)
    registers.send(PWM, levels[-1])
    if has_modes:  # A breathing LED could be dark just now.
        registers.send(MODES, levels[-1] + MODES - PWM)
    fields.enabled.set(chip, True)
    for detecting in False, True:
        fields.fault_detection.set(chip, detecting)
        registers.send(CONFIG, CONFIG)


def find_faults(chip: "full.PagedChip") -> "Faults":
    """See ``PagedChip.find_faults``."""
    registers = chip.register_accessor

    def scan() -> bytearray:
        if registers.inherited:
            registers.sync()
        settings = bytes(registers.cache)
        _drive_every_led(chip)
        # Two scans take 3.264 ms, and a board's clock may be a tick short. Codes 1, 3 and 4 of PFS,
        # which only the IS31FL3733B has, scan more slowly.
        time.sleep(0.005 * (1, 2, 1, 4, 8)[registers.cache[CONFIG] >> 3 & 7])
        registers.select(SWITCHES)
        results = registers.read(OPENS, 2 * (SHORTS - OPENS))
        registers.cache[:] = settings
        registers.sync()  # The current goes up again after the levels are back.
        return results

    # At a global current of 1, this is every LED at full.
    results = read_from(chip, "find_faults()", scan, 255 * len(chip) * chip.led_frame.milliamps)
    places = [address - PWM for address in chip.led_frame.levels]

    def flagged(first: int) -> "list[int]":
        return [led for led, at in enumerate(places) if results[first + at // 8] >> at % 8 & 1]

    return flagged(0), flagged(SHORTS - OPENS)
