"""Testing every LED of a paged chip for opens and shorts."""

import time

from micropython import const

from .._core.changes import scan
from ..basic._paged import PagedChip
from .paged_registers import GCC, MASK, MODES, PULL_DOWN, PWM, SWITCHES

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core._types import Faults
    from .._core.operations import Operations
    from .._core.registers import Registers
    from ..basic._types import Table

_TEST_LEVEL = const(0x7F)
_TEST_CURRENT = const(1)


def find_faults(operations: "Operations", all_on: bytes, scan_time: float) -> "Faults":
    """See ``PagedChip.find_faults``.

    :param all_on: The on/off registers with every LED on.
    :param scan_time: The seconds that the chip needs for the test.
    """
    registers, frame = operations.registers, operations.frame
    size = len(all_on)  # Page 0 has three blocks of this many registers.

    def test() -> bytearray:
        _start_test(registers, frame.addresses, all_on)
        time.sleep(scan_time)
        results = registers.read(SWITCHES + size, 2 * size)  # The opens, and then the shorts.
        operations.sync()  # The current goes up again after the levels are back.
        return results

    # Between the picture and the test, any LED may be at full level and at the test's current.
    results = scan(operations, test, 255 * len(frame.addresses) * _TEST_CURRENT * frame.milliamps)
    return _flagged(results, frame.addresses), _flagged(results[size:], frame.addresses)


def _start_test(registers: "Registers", addresses: "Table", all_on: bytes) -> None:
    """Drive every LED, and test it. Nothing is taken for granted: the chip may have lost power."""
    registers.lost_page()
    registers.stage_field(PagedChip.global_current, _TEST_CURRENT)
    registers.send(GCC, PULL_DOWN)  # The current goes down before any LED comes on.
    registers.send(MASK, MASK)
    registers.send_uncached(SWITCHES, all_on)
    page = bytearray(addresses[-1] - PWM + 1)
    for address in addresses:
        page[address - PWM] = _TEST_LEVEL
    registers.send_uncached(PWM, page)
    if any(registers.cache[MODES:PWM]):  # A breathing LED could be dark just now.
        registers.send_uncached(MODES, bytes(len(page)))
    registers.stage_field(PagedChip.enabled, True)
    registers.send_field(PagedChip.fault_detection, False)
    registers.send_field(PagedChip.fault_detection, True)


def _flagged(flags: bytearray, addresses: "Table") -> "list[int]":
    """Return the LEDs whose bit is set. An LED's bit has the number of its level's register."""
    bits = [address - PWM for address in addresses]
    return [led for led, bit in enumerate(bits) if flags[bit // 8] >> (bit % 8) & 1]
