"""The IS31FL3196's one-shot programming mode."""

from collections import namedtuple

from micropython import const

from ._choices import code_of
from ._fields import checked
from ._sequences import items
from ._shadow import Shadow
from ._times import nearest

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_CONFIG1 = const(0x03)
_RAMPING = const(0x05)
_T0 = const(0x11)
_T1_T3 = const(0x1A)
_T4 = const(0x1D)
_TIME_UPDATE = const(0x26)
_INSTANT = const(7)

# In milliseconds. The instant ramp stands first among the ramps, and a fall can reach 8320.
_RAMPS = (0, 260, 520, 1040, 2080, 4160)
_HOLDS = (0, 260, 520, 1040, 2080, 4160, 8320, 16640)
_WAITS = tuple(260 * (code & 15) << (code >> 4) for code in range(64))

Times = namedtuple("Times", ("rise", "hold", "fall", "off", "delay"))


def _waits(name: str, value: "Any") -> "tuple[list[int], Any]":
    """Return the three codes for one time or three, and what they mean, in the same shape."""
    if hasattr(value, "__len__") or isinstance(value, (tuple, list)):
        codes = [nearest(name, each, _WAITS) for each in items(name, value, 3)]
        return codes, tuple(_WAITS[code] / 1000 for code in codes)
    code = nearest(name, value, _WAITS)
    return [code] * 3, _WAITS[code] / 1000


def breathe(
    chip: "Any",
    group: int,
    rise: float,
    hold: float,
    fall: float,
    off: "Any",
    delay: "Any",
    stay: "str | None",
) -> "Any":
    """See ``IS31FL3196.breathe``."""
    group = checked("group", group, 1, 2) - 1
    ramp = nearest("rise", rise, _RAMPS)
    held = nearest("hold", hold, _HOLDS)
    falls = _RAMPS + (8320,)
    up, down = _RAMPS[ramp], falls[nearest("fall", fall, falls)]
    if down not in (up, 2 * up):
        message = "fall must be the rise time or twice that, %g or %g seconds, not %r"
        raise ValueError(message % (up / 1000, up / 500, fall))
    off_codes, off = _waits("off", off)
    delay_codes, delay = _waits("delay", delay)
    ramping = (0x00, 0x10, 0x11)[code_of("stay", stay, (None, "on", "off"))]

    if chip._stale:
        chip.restore()
    registers = chip._registers
    with Shadow(chip) as before:
        for output in range(3):
            registers[_T0 + 3 * group + output] = delay_codes[output]
            registers[_T4 + 3 * group + output] = off_codes[output]
        registers[_T1_T3 + group] = (down != up) << 7 | held << 4 | (ramp - 1 if up else _INSTANT)
        registers[_RAMPING] = registers[_RAMPING] & ~(0x11 << group) | ramping << group
        registers[_CONFIG1] |= 0x10 << group
        for address in list(range(_T0, _TIME_UPDATE)) + [_RAMPING, _CONFIG1]:
            if registers[address] != before[address]:
                chip._send(address, address)
        chip._write(_TIME_UPDATE)
    return Times(up / 1000 or 0.0001, _HOLDS[held] / 1000, down / 1000 or 0.0001, off, delay)


def stop_breathing(chip: "Any", group: "int | None") -> None:
    """See ``IS31FL3196.stop_breathing``."""
    bits = 0x30 if group is None else 8 << checked("group", group, 1, 2)
    with Shadow(chip):
        chip._registers[_CONFIG1] &= ~bits
        chip._send(_CONFIG1, _CONFIG1)
