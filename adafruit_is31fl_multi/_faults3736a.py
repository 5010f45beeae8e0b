"""What the IS31FL3736A can report: open and shorted LEDs, and interrupts."""

import time
from collections import namedtuple

from micropython import const

from ._reading import prepare, require_awake
from ._shadow import Shadow

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_CONFIG = const(0x00)
_GCC = const(0x01)
_RESULTS = const(0x18)  # On page 0: 24 bytes of opens, then 24 of shorts.
_STATUS = const(0xF1)
_SSD = const(0x01)
_OSD = const(0x04)
_ALL_ON = b"\x55" * 24

Interrupts = namedtuple("Interrupts", ("open", "short", "finished"))


def read_interrupts(chip: "Any") -> "Any":
    """See ``IS31FL3736A.read_interrupts``."""
    require_awake(chip, "read_interrupts")
    with Shadow(chip):
        flags = chip._read(_STATUS)[0]
    finished = tuple(mode for mode in (1, 2, 3) if flags & 2 << mode)
    return Interrupts(bool(flags & 1), bool(flags & 2), finished)


def find_faults(chip: "Any") -> "tuple[list[int], list[int]]":
    """See ``IS31FL3736A.find_faults``."""
    prepare(chip, "find_faults")
    registers = chip._registers
    first = chip._switch(0)[0]
    with Shadow(chip) as before:
        # The current goes down before any LED comes on, and up after they are off again.
        registers[_GCC] = 1
        chip._send(_GCC, _GCC)
        all_on = before[first : first + 24] == _ALL_ON
        if not all_on:
            registers[first : first + 24] = _ALL_ON
            chip._send(first, first + 23)
        for bit in _SSD, _OSD:
            registers[_CONFIG] |= bit
            chip._send(_CONFIG, _CONFIG)
        time.sleep(0.005)  # Two scans are 3.264 ms, and a board's clock may be a tick short.
        chip._select(0)
        results = chip._read(_RESULTS, 48)
        registers[:] = before
        if not all_on:
            chip._send(first, first + 23)
        chip._send(_CONFIG, _GCC)
    opens, shorts = [], []
    for index in range(len(chip)):
        address, bit = chip._switch(index)
        if results[address - first] >> bit & 1:
            opens.append(index)
        if results[address - first + 24] >> bit & 1:
            shorts.append(index)
    return opens, shorts
