"""Testing every LED of an IS31FL3716."""

import time

from micropython import const

from .._core.reading import read_from
from ..basic._detection import TEST, code_of, fault_result
from ..basic.is31fl3716 import COLUMNS, DETECT, GCC

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.protocols import Faults
    from . import IS31FL3716

_CONFIG = const(0x00)
_SCAN = const(0x0C)
_SCAN_AT_POWER_ON = const(0x01)
_TEST_CURRENT = const(0x0F)


def find_faults(chip: "IS31FL3716") -> "Faults":
    """See ``IS31FL3716.find_faults``."""
    one_column = chip.height * _TEST_CURRENT * chip.led_frame.milliamps
    return read_from(chip, "find_faults()", lambda: _scan(chip), one_column)


def _scan(chip: "IS31FL3716") -> "Faults":
    registers, width = chip.register_accessor, chip.width
    if registers.inherited:
        registers.sync()
    registers.must_clear = True  # If this fails, a column may stay lit.
    draft = bytearray(registers.cache)
    draft[_CONFIG] |= 1
    draft[COLUMNS:GCC] = bytes(10)
    draft[GCC] = _TEST_CURRENT
    # Dark before the current changes, and both before waking. Between them, these two writes and
    # the last two set every register that a power loss could have changed.
    last = DETECT if draft[TEST] else GCC if draft[_SCAN] == _SCAN_AT_POWER_ON else _SCAN
    registers.send(COLUMNS, last, draft)
    registers.send(_CONFIG, _CONFIG, draft)
    opens: "list[int]" = []
    shorts: "list[int]" = []
    for x in range(width):
        draft[COLUMNS + x] = (1 << chip.height) - 1
        registers.send(max(x, COLUMNS), COLUMNS + x, draft)  # With the column before, now dark.
        for kind, found in ("open", opens), ("short", shorts):
            registers.write(bytes((DETECT, code_of((kind, x), width))))
            # The datasheet gives no settling time. This is two scans, and a tick of the clock.
            time.sleep(2 / chip.scan_frequency + 0.001)
            rows = fault_result(chip)
            registers.send(DETECT, DETECT)
            found.extend(y * width + x for y in range(chip.height) if rows >> y & 1)
        draft[COLUMNS + x] = 0
    registers.send(width, width, draft)
    registers.send(GCC, GCC)
    registers.send(_CONFIG, GCC - 1)
    if draft[TEST]:
        registers.write(bytes((DETECT, draft[TEST])))
    registers.must_clear = False
    return sorted(opens), sorted(shorts)
