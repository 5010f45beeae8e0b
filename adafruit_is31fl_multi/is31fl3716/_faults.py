"""The IS31FL3716's open and short detection."""

import time

from micropython import const

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._core.light import Light
    from .._core.protocols import Faults

_CONFIG = const(0x00)
_COLUMNS = const(0x01)
_GCC = const(0x0B)
_SCAN = const(0x0C)
_DETECT = const(0x0D)
_RESULT = const(0x0E)
_SCAN_AT_POWER_ON = const(0x01)
_TEST_CURRENT = const(0x0F)
_OPEN = const(5)
_SHORT = const(6)


def scan(light: "Light", width: int, height: int, frequency: int) -> "Faults":
    """See ``IS31FL3716.find_faults``. This is called inside an operation."""
    registers = light.registers
    if light.regulator:
        light.regulator.reserve(height * _TEST_CURRENT * light.milliamps)
    draft = bytearray(registers.shadow)
    draft[_CONFIG] |= 1
    draft[_COLUMNS:_GCC] = bytes(10)
    draft[_GCC] = _TEST_CURRENT
    # Dark before the current changes, and both before waking. Between them, these two writes and
    # the last two set every register that a power loss could have changed.
    registers.send(_COLUMNS, _GCC if draft[_SCAN] == _SCAN_AT_POWER_ON else _SCAN, draft)
    registers.send(_CONFIG, _CONFIG, draft)
    opens: "list[int]" = []
    shorts: "list[int]" = []
    for x in range(width):
        draft[_COLUMNS + x] = (1 << height) - 1
        registers.send(max(x, _COLUMNS), _COLUMNS + x, draft)  # With the column before, now dark.
        for test, found in (_OPEN, opens), (_SHORT, shorts):
            registers.command(_DETECT, x + 1 << 4 | test)
            # The datasheet gives no settling time. This is two scans, and a tick of the clock.
            time.sleep(2 / frequency + 0.001)
            rows = registers.read(_RESULT)[0]
            registers.command(_DETECT, 0)
            found.extend(y * width + x for y in range(height) if rows >> y & 1)
        draft[_COLUMNS + x] = 0
    registers.send(width, width, draft)
    registers.send(_GCC, _GCC)
    registers.send(_CONFIG, _GCC - 1)
    return sorted(opens), sorted(shorts)
