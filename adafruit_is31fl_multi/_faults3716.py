"""The IS31FL3716's open and short detection."""

import time

from micropython import const

from ._reading import prepare
from ._shadow import Shadow

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_CONFIG = const(0x00)
_COLUMNS = const(0x01)
_GCC = const(0x0B)
_DETECT = const(0x0D)
_RESULT = const(0x0E)
_TEST_CURRENT = const(0x0F)
_OPEN = const(5)
_SHORT = const(6)


def find_faults(chip: "Any") -> "tuple[list[int], list[int]]":
    """See ``IS31FL3716.find_faults``."""
    prepare(chip, "find_faults")
    # The datasheet gives no settling time. This is two scans, and one tick of a board's clock.
    settle = 2 / chip.scan_frequency + 0.001
    registers = chip._registers
    opens: "list[int]" = []
    shorts: "list[int]" = []
    with Shadow(chip) as before:
        registers[_CONFIG] |= 1
        registers[_COLUMNS:_GCC] = bytes(10)
        registers[_GCC] = _TEST_CURRENT
        # Dark before the current changes, and both before waking.
        chip._send(_COLUMNS, _GCC)
        chip._send(_CONFIG, _CONFIG)
        for x in range(chip.width):
            registers[_COLUMNS + x] = (1 << chip.height) - 1
            chip._send(max(x, _COLUMNS), _COLUMNS + x)  # With the column before, now dark.
            for test, found in (_OPEN, opens), (_SHORT, shorts):
                chip._write(_DETECT, x + 1 << 4 | test)
                time.sleep(settle)
                rows = chip._read(_RESULT)[0]
                chip._write(_DETECT, 0)
                found.extend(y * chip.width + x for y in range(chip.height) if rows >> y & 1)
            registers[_COLUMNS + x] = 0
        chip._send(chip.width, chip.width)
        registers[:] = before
        chip._send(_GCC, _GCC)
        chip._send(_CONFIG, _GCC - 1)
    return sorted(opens), sorted(shorts)
