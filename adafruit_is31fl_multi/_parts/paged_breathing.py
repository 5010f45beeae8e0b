"""Starting and stopping a paged chip's breathing in one go, and in the datasheet's order."""

from collections import namedtuple

from micropython import const

from .._core.changes import Draft, send_new
from .._core.registers import code_in
from .._inputs import position
from .._inputs.sequences import items
from ..basic import _paged_breathing as basic
from ..basic import whole
from ..basic._paged_breathing import MODE_SIZE, T1_T2, check_pauses, needs_pauses
from ..basic._paged_leds import finished_flag
from .paged_registers import B_EN, MODES, PWM

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from .._core._types import Times
    from .._core.operations import Operations
    from ..basic._types import Index
    from .paged_registers import PagedRegisters
else:
    Times = namedtuple("Times", ("rise", "hold", "fall", "off"))

_MODE_SETTINGS = range(T1_T2, T1_T2 + 3 * MODE_SIZE)


class Breath:
    """New settings for one mode. They are planned first, and :meth:`start` then sends them: two
    small calls take less of CircuitPython's stack than one large one.

    :param pause_step: The part's ``_PAUSE_STEP``.
    """

    def __init__(
        self, operations: "Operations", registers: "PagedRegisters", number: int, pause_step: int
    ) -> None:
        self._operations = operations
        self._registers = registers
        self._pause_step = pause_step
        self._draft = Draft(operations)
        self._mode = basic.mode(self._draft, number, pause_step)
        self._had_loops = self._mode.loops is not None
        self._flag = finished_flag(self._mode.number)
        self._stopped = 0  # The "finished" flags of the modes that lose their last LED to this one.

    def plan(
        self, leds: "Iterable[Index]", times: "Times", loops: "int | None", end_on: bool, start: str
    ) -> None:
        """Check and note the arguments of ``PagedChip.breathe``."""
        draft, mode = self._draft, self._mode
        self._addresses = _mode_registers(self._operations, leds)
        mode.rise, mode.hold, mode.fall, mode.off = times
        mode.loops, mode.end_on = loops, end_on
        mode.start = start
        for address in self._addresses:
            draft.write_register(address, bytes((mode.number,)))
        draft.set(B_EN, True)
        self._stopped = _stop_counting(self._operations, draft)
        if needs_pauses(draft, self._pause_step):
            check_pauses(draft, draft.cache[MODES:])

    def start(self) -> "Times":
        """Send the plan, and return its times."""
        self._operations.lock.run(self._operations.apply, self._draft.writes, self._send)
        mode = self._mode
        ending = self._flag if mode.loops else 0
        self._registers.modes_changed(self._flag | self._stopped, ending)
        return Times(mode.rise, mode.hold, mode.fall, mode.off)

    def _send(self, settings: bytearray) -> None:  # Figure 16.
        registers, first = self._registers, T1_T2 + MODE_SIZE * (self._mode.number - 1)
        # The LEDs' modes. This is send_new(), written out because the stack is at its deepest.
        registers.send_changed(self._addresses, range(len(settings)), settings)
        # This mode's settings, changed or not, and then those of any mode that has stopped.
        registers.stage(first, settings[first : first + MODE_SIZE])
        registers.send(first, first + MODE_SIZE - 1)
        registers.send_changed(_MODE_SETTINGS, range(len(settings)), settings)
        registers.halt_breathing()
        registers.clear_finished(self._flag | self._stopped, self._had_loops or bool(self._stopped))
        registers.start_breathing()


def stop_breathing(
    operations: "Operations",
    registers: "PagedRegisters",
    number: "int | None",
    leds: "Iterable[Index] | None",
) -> None:
    """See ``PagedChip.stop_breathing``."""
    draft = Draft(operations)
    addresses = _mode_registers(operations, operations.frame.order if leds is None else leds)
    numbers = (1, 2, 3) if number is None else (whole("mode", number, 1, 3),)
    addresses = [address for address in addresses if draft.cache[address] in numbers]
    for address in addresses:
        draft.write_register(address, b"\0")
    if not any(draft.cache[MODES:]):
        draft.set(B_EN, False)
    stopped = _stop_counting(operations, draft)

    def send(settings: bytearray) -> None:
        send_new(registers, addresses, settings)
        if code_in(registers.cache, B_EN) != code_in(settings, B_EN):
            registers.halt_breathing()
        if stopped:
            send_new(registers, _MODE_SETTINGS, settings)
            registers.update_times()
            registers.clear_finished(stopped, had_loops=True)

    operations.lock.run(operations.apply, draft.writes, send)
    registers.modes_changed(stopped, ending=0)


def _stop_counting(operations: "Operations", draft: Draft) -> int:
    """Clear ``loops`` in each mode that a draft leaves with no LEDs, or the chip would go on
    counting and report the end. Return the "finished" flags of those modes."""
    flags = 0
    for number in set(operations.cache[MODES:]) - set(draft.cache[MODES:]) - {0}:
        mode = basic.mode(draft, number, pause_step=0)  # That step matters only for the times.
        if mode.loops:
            mode.loops = None
            flags |= finished_flag(number)
    return flags


def leds_by_mode(operations: "Operations") -> "dict[int, list[int]]":
    """See ``PagedChip.breathing``."""
    found: "dict[int, list[int]]" = {}
    for led, number in enumerate(operations.frame.breathing(operations.cache)):
        if number:
            found.setdefault(number, []).append(led)
    return found


def _mode_registers(operations: "Operations", leds: "Iterable[Index]") -> "list[int]":
    """Return the registers of some LEDs' modes, in rising order."""
    addresses = operations.frame.addresses
    places = [position(led, len(addresses)) for led in items("leds", leds)]
    return sorted([addresses[place] - PWM + MODES for place in places])
