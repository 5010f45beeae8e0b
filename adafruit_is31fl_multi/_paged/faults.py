"""What a paged chip can report: open and shorted LEDs, and interrupts."""

import time
from collections import namedtuple

from micropython import const

from .registers import CONFIG, GCC, MASK, MODES, PULL_DOWN, PWM, SWITCHES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._core.light import Light
    from .._core.protocols import Faults, Interrupts
    from .layout import PagedFacts
    from .registers import PagedRegisters
else:
    Interrupts = namedtuple("Interrupts", ("open", "short", "finished"))

_RESULTS = const(0x18)  # On page 0: 24 bytes of opens, then 24 of shorts.
_SSD = const(0x01)
_OSD = const(0x04)
_TEST_LEVEL = const(0x7F)


def read_interrupts(registers: "PagedRegisters") -> "Interrupts":
    """See ``PagedChip.read_interrupts``."""
    registers.require_awake("read_interrupts")
    with registers:
        registers.read_flags()
        flags, registers.held = registers.held, 0
    finished = tuple(mode for mode in (1, 2, 3) if flags & 2 << mode)
    return Interrupts(bool(flags & 1), bool(flags & 2), finished)


def _drive_every_led(registers: "PagedRegisters", facts: "PagedFacts") -> None:
    """Start the test. Nothing is taken for granted, since the chip may have lost power."""
    draft = bytearray(registers.shadow[:SWITCHES]) + facts.all_on + bytes(facts.size - PWM)
    draft[GCC] = 1
    for address in facts.levels:
        draft[address] = _TEST_LEVEL
    registers.page = None
    # The current goes down before any LED comes on.
    registers.send(GCC, PULL_DOWN, draft)
    registers.send(MASK, MASK)
    registers.send(SWITCHES, PWM - 1, draft)
    registers.send(PWM, facts.levels[-1], draft)
    if any(registers.shadow[MODES:]):  # A breathing LED could be dark just now.
        registers.send(MODES, facts.levels[-1] + facts.modes, draft)
    for bit in _SSD, _OSD:
        draft[CONFIG] |= bit
        registers.send(CONFIG, CONFIG, draft)


def find_faults(registers: "PagedRegisters", facts: "PagedFacts", light: "Light") -> "Faults":
    """See ``PagedChip.find_faults``."""
    registers.require_awake("find_faults")
    with registers:
        registers.take_over()
        if light.regulator:
            light.regulator.reserve(255 * len(facts.levels) * light.milliamps)
        _drive_every_led(registers, facts)
        # Two scans take 3.264 ms at the first frequency, and a board's clock may be a tick short.
        time.sleep(0.005 * max(registers.time_base() // 210, 1))
        registers.select(0)
        results = registers.read(_RESULTS, 48)
        registers.restore()  # The current goes up again after the levels are back.
    return _flagged(results[:24], facts), _flagged(results[24:], facts)


def _flagged(bits: bytearray, facts: "PagedFacts") -> "list[int]":
    places = [address - PWM for address in facts.levels]
    return [index for index, place in enumerate(places) if bits[place >> 3] >> (place & 7) & 1]
