"""Testing every LED of an IS31FL3741 for opens and shorts."""

import time

from micropython import const

from .._core.changes import scan
from ..basic._is31fl3741_leds import RESULTS, fault_test, result_bit
from ..basic.is31fl3741 import IS31FL3741
from .is31fl3741_registers import GCC, MASK, PAGE_SIZE, PAIR_SIZE, PULLS, PWM, SCALING

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core._types import Faults
    from .._core.operations import Operations
    from .._core.registers import Registers

_TEST_LEVEL = const(0x7F)
_TEST_CURRENT = const(1)


def find_faults(operations: "Operations", frequency: int) -> "Faults":
    """See ``IS31FL3741.find_faults``. ``frequency`` is that of its PWM, in Hz."""
    registers, frame = operations.registers, operations.frame
    count = len(frame.addresses)
    # Two scans take 0.648 ms at 29 kHz, and a board's sleep may be up to 2 ms short.
    seconds = 0.00075 * 29000 / frequency + 0.002

    def test() -> "Faults":
        _drive_every_led(registers)
        opens = _find(registers, "open", count, seconds)
        shorts = _find(registers, "short", count, seconds)
        operations.sync()  # The current goes up again after the levels are back.
        return opens, shorts

    # Between the picture and the test, any LED may be at full level and scaling.
    return scan(operations, test, count * 255 * 255 * _TEST_CURRENT * frame.milliamps)


def _drive_every_led(registers: "Registers") -> None:
    """Nothing is taken for granted here, since the chip may have lost power."""
    registers.lost_page()
    registers.stage_field(IS31FL3741.global_current, _TEST_CURRENT)
    registers.send(GCC, PULLS)  # The current goes down before any LED comes on.
    registers.send(MASK, MASK)
    for first, value in (SCALING, 255), (PWM, _TEST_LEVEL):
        registers.send_uncached(first, bytes((value,)) * PAGE_SIZE)
        registers.send_uncached(first + PAGE_SIZE, bytes((value,)) * (PAIR_SIZE - PAGE_SIZE))
    registers.stage_field(IS31FL3741.enabled, True)


def _find(registers: "Registers", fault: str, count: int, seconds: float) -> "list[int]":
    """Test ``count`` LEDs for one kind of fault, and return those that have it."""
    registers.send_field(fault_test, None)
    registers.send_field(fault_test, fault)
    time.sleep(seconds)
    last, _ = result_bit(count - 1)
    results = registers.read(RESULTS, last - RESULTS + 1)
    found = []
    for led in range(count):
        register, bit = result_bit(led)
        if results[register - RESULTS] >> bit & 1:
            found.append(led)
    return found
