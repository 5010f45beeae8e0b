"""Setting a paged chip's breathing fields in one go, and in the datasheet's order."""

from collections import namedtuple

from micropython import const

from ..basic import whole
from ..basic._paged import MODES, PWM

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from .._core.protocols import Index, Times
    from . import PagedRegisters
    from . import chip as full
else:
    Times = namedtuple("Times", ("rise", "hold", "fall", "off"))


def mode_registers(chip: "full.PagedChip", leds: "Iterable[Index]") -> "list[int]":
    levels = chip.led_frame.levels
    if type(leds) not in (range, list, tuple):
        from .._core.lenient import items

        leds = items("leds", leds)
    count = len(chip)
    return sorted([levels[whole("index", led, -count, count - 1)] + MODES - PWM for led in leds])


def send_modes(registers: "PagedRegisters", addresses: "list[int]", mode: int) -> None:
    """Send those of the staged modes that have changed."""
    if registers.inherited:
        registers.sync()
    for address in addresses:
        registers.cache[address] = registers.saved[address]
    registers.send_changed(range(len(addresses)), addresses, [mode] * len(addresses), 0)


def _clear_finished(registers: "PagedRegisters", number: int, ends: bool) -> None:
    """Clear the flag of a mode's earlier breath. Reading clears all flags, so hold the others."""
    flag = 2 << number
    had_loops = registers.saved[4 * number] & 0x0F or registers.saved[4 * number + 1]
    if (registers.ending & flag or had_loops) and not registers.asleep:
        from ..basic._status import FLAGS

        registers.unread |= registers.read(FLAGS, 1)[0]
        registers.ending &= ~flag
    registers.unread &= ~flag
    if ends:
        registers.ending |= flag


def breathe(
    chip: "full.PagedChip",
    number: int,
    leds: "Iterable[Index]",
    times: "Times",
    loops: "int | None",
    end_on: bool,
    start: str,
) -> "Times":
    """See ``PagedChip.breathe``."""
    registers, mode = chip.register_accessor, chip.mode(number)
    addresses = mode_registers(chip, leds)
    names = "rise", "hold", "fall", "off", "end_on", "start"

    def stage() -> None:
        for name, value in zip(names, tuple(times) + (end_on, start)):
            getattr(type(mode), name).set(mode, value)
        mode.set(loops)
        for address in addresses:
            registers.cache[address] = mode.number
        type(chip).breathing_enabled.set(chip, True)

    def send() -> None:  # Figure 16.
        send_modes(registers, addresses, mode.number)
        registers.send(4 * mode.number - 2, 4 * mode.number + 1)
        registers.halt_breathing()
        _clear_finished(registers, mode.number, loops is not None)
        registers.configure()

    registers.change(stage, send)
    return Times(mode.rise, mode.hold, mode.fall, mode.off)
