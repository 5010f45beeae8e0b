"""The IS31FL3736A's three auto breath modes."""

from collections import namedtuple

from micropython import const

from ._choices import code_of
from ._fields import checked
from ._sequences import items, position
from ._shadow import Shadow
from ._times import nearest

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_CONFIG = const(0x00)
_ABM1 = const(0x02)
_B_EN = const(0x02)

_PHASES = ("rise", "hold", "fall", "off")

Times = namedtuple("Times", ("rise", "hold", "fall", "off"))


def _mode_register(chip: "Any", index: int) -> int:
    """Return where an LED's mode is in the shadow, which ends with the 191 bytes of page 2."""
    return chip._SIZE - 191 + index % 12 * 16 + index // 12 * 2


def _registers_of(chip: "Any", leds: "Any") -> "list[int]":
    return sorted(_mode_register(chip, position(led, len(chip))) for led in items("leds", leds))


def _assign(chip: "Any", addresses: "list[int]", mode: int) -> None:
    """Give a mode to the LEDs at these ascending page 2 addresses, in the cheapest bursts."""
    start = end = 0
    for address in addresses:
        if chip._registers[address] != mode:
            chip._registers[address] = mode
            if address > end + chip._REACH:
                if start:
                    chip._send(start, end)
                start = address
            end = address
    if start:
        chip._send(start, end)


def breathe(
    chip: "Any",
    mode: int,
    leds: "Any",
    times: "tuple[float, ...]",
    loops: "int | None",
    end_on: bool,
    start: str,
) -> "Any":
    """See ``IS31FL3736A.breathe``."""
    mode = checked("mode", mode, 1, 3)
    addresses = _registers_of(chip, leds)
    # Tables 15 and 16, in milliseconds.
    doubles = [(210 if chip.pwm_frequency == 7400 else 70) << code for code in range(10)]
    tables = doubles[:8], [0] + doubles[:8], doubles[:8], [0] + doubles
    codes = [nearest(*phase) for phase in zip(_PHASES, times, tables)]
    count = 0 if loops is None else checked("loops", loops, 1, 4095)
    ends = code_of("end_on", end_on, (False, True)) << 6 | code_of("start", start, _PHASES) << 4
    rise, hold, fall, off = codes
    values = bytes((rise << 5 | hold << 1, fall << 5 | off << 1, ends | count >> 8, count & 0xFF))

    if chip._stale:
        chip.restore()
    first = _ABM1 + 4 * (mode - 1)
    with Shadow(chip):
        _assign(chip, addresses, mode)
        chip._registers[first : first + 4] = values
        chip._send(first, first + 3)
        chip._registers[_CONFIG] |= _B_EN
        chip._configure(True)
    return Times(*[table[code] / 1000 for table, code in zip(tables, codes)])


def stop_breathing(chip: "Any", mode: "int | None", leds: "Any") -> None:
    """See ``IS31FL3736A.stop_breathing``."""
    addresses = _registers_of(chip, range(len(chip)) if leds is None else leds)
    if mode is not None:
        mode = checked("mode", mode, 1, 3)
        addresses = [address for address in addresses if chip._registers[address] == mode]
    if chip._stale:
        chip.restore()
    with Shadow(chip):
        _assign(chip, addresses, 0)
        if chip._registers[_CONFIG] & _B_EN and not breathing(chip):
            chip._registers[_CONFIG] &= ~_B_EN
            chip._send(_CONFIG, _CONFIG)


def breathing(chip: "Any") -> "dict[int, list[int]]":
    """See ``IS31FL3736A.breathing``."""
    modes: "dict[int, list[int]]" = {}
    for index in range(len(chip)):
        mode = chip._registers[_mode_register(chip, index)]
        if mode:
            modes.setdefault(mode, []).append(index)
    return modes
