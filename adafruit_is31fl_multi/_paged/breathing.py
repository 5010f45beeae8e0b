"""The three auto breath modes of a paged chip."""

from collections import namedtuple

from micropython import const

from .._core.checks import code_of, items, position, whole
from .._core.times import nearest
from .registers import CONFIG, MODES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable

    from .._core.facts import Facts
    from .._core.light import Light
    from .._core.protocols import Index, Times
    from .layout import PagedFacts
    from .registers import PagedRegisters
else:
    Times = namedtuple("Times", ("rise", "hold", "fall", "off"))

_ABM1 = const(0x02)
_B_EN = const(0x02)


def _registers_of(facts: "Facts", leds: "Iterable[Index]") -> "list[int]":
    """Return where the modes of these LEDs are in the shadow, in rising order."""
    count = len(facts.levels)
    return sorted(facts.levels[position(led, count)] + facts.modes for led in items("leds", leds))


def _assign(light: "Light", addresses: "list[int]", mode: int) -> None:
    """Give a mode to the LEDs at these addresses, once any current limit has room for that."""
    modes = bytes((mode,)) * len(addresses)
    if light.regulator:
        light.regulator.make_room(addresses, modes)
    light.registers.update(range(len(addresses)), addresses, modes)


class Breath:
    """The four registers of a mode, for the ``asked`` times at the chip's PWM frequency."""

    def __init__(self, registers: "PagedRegisters", facts: "PagedFacts", asked: "Times") -> None:
        self._registers = registers
        # Tables 15 and 16, in milliseconds. T2 and T4 have a code for 0 before these.
        base = registers.time_base()
        doubles = [base << code for code in range(10)]
        ramps, pauses = doubles[:8], [0] + doubles
        rise = nearest("rise", asked.rise, ramps)
        hold = nearest("hold", asked.hold, pauses[:9])
        fall = nearest("fall", asked.fall, ramps)
        first = 1 if base == facts.needs_pause_at else 0
        off = first + nearest("off", asked.off, pauses[first:])
        self._values = bytearray((rise << 5 | hold << 1, fall << 5 | off << 1, 0, 0))
        times = ramps[rise], pauses[hold], ramps[fall], pauses[off]
        self._times = Times(*[milliseconds / 1000 for milliseconds in times])
        self._loops = 0

    def repeat(self, loops: "int | None", end_on: bool, start: str) -> None:
        """Set how often the breath runs, and how it ends and starts."""
        self._loops = 0 if loops is None else whole("loops", loops, 1, 4095)
        phase = code_of("start", start, ("rise", "hold", "fall", "off"))
        self._values[2] = code_of("end_on", end_on) << 6 | phase << 4 | self._loops >> 8
        self._values[3] = self._loops & 0xFF

    def start(self, light: "Light", mode: int, leds: "Iterable[Index]") -> "Times":
        """Give a mode this breath and these LEDs, and return the times that it really has."""
        registers, mode = self._registers, whole("mode", mode, 1, 3)
        addresses = _registers_of(light.facts, leds)
        first = _ABM1 + 4 * (mode - 1)
        with registers:
            registers.take_over()
            _assign(light, addresses, mode)
            registers.shadow[first : first + 4] = self._values
            registers.send(first, first + 3)
            registers.shadow[CONFIG] |= _B_EN
            registers.halt_breathing()
            self._clear(2 << mode)
            registers.configure()
            if light.regulator:
                light.regulator.settle()
        return self._times

    def _clear(self, flag: int) -> None:
        """Clear a "finished" flag of an earlier breath. Reading clears all, so hold the others."""
        registers = self._registers
        if registers.ending & flag and not registers.asleep:
            registers.read_flags()
            registers.ending &= ~flag
        registers.held &= ~flag
        if self._loops:
            registers.ending |= flag


def stop_breathing(light: "Light", mode: "int | None", leds: "Iterable[Index] | None") -> None:
    """See ``PagedChip.stop_breathing``."""
    registers, shadow = light.registers, light.registers.shadow
    addresses = _registers_of(light.facts, range(len(light.shown)) if leds is None else leds)
    if mode is not None:
        mode = whole("mode", mode, 1, 3)
        addresses = [address for address in addresses if shadow[address] == mode]
    with registers:
        registers.take_over()
        _assign(light, addresses, 0)
        if shadow[CONFIG] & _B_EN and not any(shadow[MODES:]):
            shadow[CONFIG] &= ~_B_EN
            registers.send(CONFIG, CONFIG)
        if light.regulator:
            light.regulator.settle()


def modes_in_use(shadow: bytearray, facts: "Facts") -> "dict[int, list[int]]":
    """See ``PagedChip.breathing``."""
    modes: "dict[int, list[int]]" = {}
    for index, address in enumerate(facts.levels):
        if shadow[address + facts.modes]:
            modes.setdefault(shadow[address + facts.modes], []).append(index)
    return modes


def has_no_pause(shadow: bytearray, mode: int) -> bool:
    """Return whether a mode's T4 is 0."""
    return not shadow[_ABM1 + 4 * (mode - 1) + 1] & 0x1E
