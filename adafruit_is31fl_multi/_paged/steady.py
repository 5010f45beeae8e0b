"""Which LEDs of a paged chip breathe, and giving them their steady levels back."""

from micropython import const

from ..basic import whole
from ..basic._paged import MODES, PWM
from . import CONFIG
from .breathing import mode_registers, send_modes

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from .._core.protocols import Index
    from . import chip as full


def stop_breathing(
    chip: "full.PagedChip", number: "int | None", leds: "Iterable[Index] | None"
) -> None:
    """See ``PagedChip.stop_breathing``."""
    registers, cache = chip.register_accessor, chip.register_accessor.cache
    addresses = mode_registers(chip, range(len(chip)) if leds is None else leds)
    if number is not None:
        number = whole("mode", number, 1, 3)
        addresses = [address for address in addresses if cache[address] == number]

    def stage() -> None:
        for address in addresses:
            cache[address] = 0
        if not any(cache[MODES:]):
            type(chip).breathing_enabled.set(chip, False)

    def send() -> None:
        send_modes(registers, addresses, 0)
        if cache[CONFIG] != registers.saved[CONFIG]:
            registers.send(CONFIG, CONFIG)

    registers.change(stage, send)


def modes_in_use(chip: "full.PagedChip") -> "dict[int, list[int]]":
    """See ``PagedChip.breathing``."""
    modes: "dict[int, list[int]]" = {}
    cache = chip.register_accessor.cache
    for index, address in enumerate(chip.led_frame.levels if chip.breathing_enabled else ()):
        if cache[address + MODES - PWM]:
            modes.setdefault(cache[address + MODES - PWM], []).append(index)
    return modes
