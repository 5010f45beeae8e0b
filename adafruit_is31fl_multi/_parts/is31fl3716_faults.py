"""Testing every LED of an IS31FL3716."""

import time

from micropython import const

from .._core.changes import scan
from ..basic._is31fl3716_detection import detection_code
from ..basic.is31fl3716 import (
    COLUMNS,
    CONFIG,
    DETECT,
    GCC,
    IS31FL3716,
    RESULT,
    SCAN,
)

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core._types import Faults
    from .._core.operations import Operations
    from .._core.registers import Registers

_SCAN_AT_POWER_ON = const(0x01)
_TEST_CURRENT = const(0x0F)


def find_faults(operations: "Operations", width: int, height: int, hertz: int) -> "Faults":
    """See ``IS31FL3716.find_faults``. The chip scans its rows at ``hertz``."""
    registers = operations.registers
    faults: "dict[str, list[int]]" = {"open": [], "short": []}

    def test_column(x: int) -> None:
        column = COLUMNS + x
        registers.stage(column, bytes(((1 << height) - 1,)))
        registers.send(max(column - 1, COLUMNS), column)  # With the column before, now dark.
        for kind in "open", "short":
            registers.send_uncached(DETECT, bytes((detection_code(kind, x),)))
            # No settling time is given. This is two scans, and a board's sleep may be 2 ms short.
            time.sleep(2 / hertz + 0.002)
            rows = registers.read(RESULT)[0]
            registers.send_uncached(DETECT, b"\0")
            faults[kind] += [y * width + x for y in range(height) if rows >> y & 1]
        registers.stage(column, b"\0")

    def test_all() -> None:
        registers.lost_track()  # If this fails, a column may stay lit.
        _prepare(registers)
        for x in range(width):
            test_column(x)
        registers.send(COLUMNS + width - 1, COLUMNS + width - 1)
        operations.stage()
        _restore(registers)
        registers.synced()

    scan(operations, test_all, height * _TEST_CURRENT * operations.frame.milliamps)
    return sorted(faults["open"]), sorted(faults["short"])


def _prepare(registers: "Registers") -> None:
    """Make the chip dark, then give it the test's current, and then wake it.

    With ``_restore``, this sets every register that a power loss could have changed.
    """
    # The burst ends at the last register that may differ from what the test needs.
    if registers.cache[DETECT]:
        last = DETECT
    elif registers.cache[SCAN] != _SCAN_AT_POWER_ON:
        last = SCAN
    else:
        last = GCC
    registers.stage(COLUMNS, bytes(GCC - COLUMNS) + bytes((_TEST_CURRENT,)))
    registers.stage(DETECT, b"\0")
    registers.send(COLUMNS, last)
    registers.send_field(IS31FL3716.enabled, True)


def _restore(registers: "Registers") -> None:
    """Give a dark chip its current, its picture and any test of the program's own."""
    registers.send(GCC, GCC)
    registers.send(CONFIG, GCC - 1)
    if registers.cache[DETECT]:
        registers.send(DETECT, DETECT)
