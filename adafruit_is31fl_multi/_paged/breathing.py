"""Starting and stopping a paged chip's breathing in one go, and in the datasheet's order."""

from collections import namedtuple

from micropython import const

from .._core.changes import Draft, send_new
from .._core.inputs import position
from .._core.registers import code_in
from .._core.sequences import items
from ..basic import _paged_breathing as basic
from ..basic import whole
from ..basic._paged_breathing import MODE_SIZE, T1_T2, check_pauses, needs_pauses
from ..basic._paged_leds import finished_flag
from .registers import B_EN, MODES, PWM

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from .._core._types import Times
    from .._core.operations import Operations
    from ..basic._types import Index
    from .registers import PagedRegisters
else:
    Times = namedtuple("Times", ("rise", "hold", "fall", "off"))


class Breathing:
    """``PagedChip`` describes the methods.

    :param pause_step: The part's ``_PAUSE_STEP``.
    """

    def __init__(
        self,
        operations: "Operations",
        registers: "PagedRegisters",
        pause_step: int,
    ) -> None:
        self._operations = operations
        self._registers = registers
        self._pause_step = pause_step

    def start(
        self,
        number: int,
        leds: "Iterable[Index]",
        times: "Times",
        *,
        loops: "int | None",
        end_on: bool,
        start: str,
    ) -> "Times":
        operations, registers = self._operations, self._registers
        draft = Draft(operations)
        mode = basic.mode(draft, number, self._pause_step)
        addresses = self._mode_registers(leds)
        had_loops = mode.loops is not None
        mode.rise, mode.hold, mode.fall, mode.off = times
        mode.loops, mode.end_on = loops, end_on
        mode.start = start
        for address in addresses:
            draft.write_register(address, bytes((mode.number,)))
        draft.set(B_EN, True)
        if needs_pauses(draft, self._pause_step):
            check_pauses(draft, draft.cache[MODES:])
        first, flag = T1_T2 + MODE_SIZE * (mode.number - 1), finished_flag(mode.number)

        def send(settings: bytearray) -> None:  # Figure 16.
            send_new(registers, addresses, settings)
            registers.stage(first, settings[first : first + MODE_SIZE])
            registers.send(first, first + MODE_SIZE - 1)
            registers.halt_breathing()
            registers.clear_finished(flag, had_loops)
            registers.start_breathing()

        draft.commit(send)
        registers.breath_began(flag, ends=loops is not None)
        return Times(mode.rise, mode.hold, mode.fall, mode.off)

    def stop(self, number: "int | None", leds: "Iterable[Index] | None") -> None:
        operations, registers = self._operations, self._registers
        draft = Draft(operations)
        addresses = self._mode_registers(operations.frame.order if leds is None else leds)
        numbers = (1, 2, 3) if number is None else (whole("mode", number, 1, 3),)
        addresses = [address for address in addresses if draft.cache[address] in numbers]
        for address in addresses:
            draft.write_register(address, b"\0")
        if not any(draft.cache[MODES:]):
            draft.set(B_EN, False)

        def send(settings: bytearray) -> None:
            send_new(registers, addresses, settings)
            if code_in(registers.cache, B_EN) != code_in(settings, B_EN):
                registers.halt_breathing()

        draft.commit(send)

    def leds_by_mode(self) -> "dict[int, list[int]]":
        found: "dict[int, list[int]]" = {}
        for led, number in enumerate(self._operations.frame.breathing(self._operations.cache)):
            if number:
                found.setdefault(number, []).append(led)
        return found

    def _mode_registers(self, leds: "Iterable[Index]") -> "list[int]":
        """Return the registers of some LEDs' modes, in rising order."""
        levels = self._operations.frame.levels
        places = [position(led, len(levels)) for led in items("leds", leds)]
        return sorted([levels[place] - PWM + MODES for place in places])
