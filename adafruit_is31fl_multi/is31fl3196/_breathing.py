"""The IS31FL3196's one-shot programming mode."""

from collections import namedtuple

from micropython import const

from .._core.checks import code_of, items, whole
from .._core.times import nearest

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence

    from .._core.protocols import GroupTimes as Times
    from .._core.registers import Registers
else:
    Times = namedtuple("Times", ("rise", "hold", "fall", "off", "delay"))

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


def _waits(
    name: str, value: "float | Sequence[float]"
) -> "tuple[list[int], float | tuple[float, ...]]":
    """Return the three codes for one time or three, and what they mean, in the same shape."""
    if hasattr(value, "__len__") or isinstance(value, (tuple, list)):
        codes = [nearest(name, each, _WAITS) for each in items(name, value, 3)]  # type: ignore[arg-type]
        return codes, tuple(_WAITS[code] / 1000 for code in codes)
    code = nearest(name, value, _WAITS)
    return [code] * 3, _WAITS[code] / 1000


class Breath:
    """The arguments of ``IS31FL3196.breathe``, checked and turned into codes."""

    def __init__(
        self,
        rise: float,
        hold: float,
        fall: float,
        off: "float | Sequence[float]",
        delay: "float | Sequence[float]",
        stay: "str | None",
    ) -> None:
        ramp = nearest("rise", rise, _RAMPS)
        held = nearest("hold", hold, _HOLDS)
        falls = _RAMPS + (8320,)
        up, down = _RAMPS[ramp], falls[nearest("fall", fall, falls)]
        if down not in (up, 2 * up):
            allowed = "the rise time or twice that, %g or %g seconds" % (up / 1000, up / 500)
            raise ValueError(
                "fall must be %s, not %r" % (allowed if up else "0 when rise is", fall)
            )
        self._timing = (down != up) << 7 | held << 4 | (ramp - 1 if up else _INSTANT)
        self._offs, off = _waits("off", off)
        self._delays, delay = _waits("delay", delay)
        self._ramping = (0x00, 0x10, 0x11)[code_of("stay", stay, (None, "on", "off"))]
        # The instant ramp takes 0.1 ms.
        rise, fall = up / 1000 or 0.0001, down / 1000 or 0.0001
        self._times = Times(rise, _HOLDS[held] / 1000, fall, off, delay)

    def start(self, registers: "Registers", group: int) -> "Times":
        """Give group 1 or 2 this breath, and return the times that it really has."""
        group = whole("group", group, 1, 2) - 1
        shadow = registers.shadow
        with registers:
            registers.take_over()
            for output in range(3):
                shadow[_T0 + 3 * group + output] = self._delays[output]
                shadow[_T4 + 3 * group + output] = self._offs[output]
            shadow[_T1_T3 + group] = self._timing
            shadow[_RAMPING] = shadow[_RAMPING] & ~(0x11 << group) | self._ramping << group
            shadow[_CONFIG1] |= 0x10 << group
            for address in list(range(_T0, _TIME_UPDATE)) + [_RAMPING, _CONFIG1]:
                if shadow[address] != registers.before[address]:
                    registers.send(address, address)
            registers.command(_TIME_UPDATE)
        return self._times


def stop_breathing(registers: "Registers", group: "int | None") -> None:
    """See ``IS31FL3196.stop_breathing``."""
    bits = 0x30 if group is None else 8 << whole("group", group, 1, 2)
    with registers:
        registers.shadow[_CONFIG1] &= ~bits
        registers.send(_CONFIG1, _CONFIG1)
