"""Setting the fields of the IS31FL3196's one-shot programming mode in one go."""

from collections import namedtuple

from micropython import const

from ..basic._groups import RAMPS, T0, T4, Time, nearest, waits
from ..basic.is31fl3196 import TIME_UPDATE

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.protocols import GroupTimes as Times
    from .._core.protocols import Unchecked
    from . import IS31FL3196
else:
    Times = namedtuple("Times", ("rise", "hold", "fall", "off", "delay"))


def _steps(name: str, value: "Unchecked") -> "Unchecked":
    """Return one time or three as steps, in the same shape."""
    if not (hasattr(value, "__len__") or isinstance(value, (tuple, list))):
        return nearest(name, value, waits())
    from .._core.lenient import items

    return tuple([nearest(name, time, waits()) for time in items(name, value, 3)])


def breathe(chip: "IS31FL3196", number: int, times: "Times", stay: "str | None") -> "Times":
    """See ``IS31FL3196.breathe``."""
    registers, group = chip.register_accessor, chip.group(number)
    rise, fall = nearest("rise", times.rise, RAMPS), nearest("fall", times.fall, RAMPS + (8.32,))
    if abs(fall - rise) > 0.01 and abs(fall - 2 * rise) > 0.01:
        from .._errors import bad_fall

        raise bad_fall(rise, times.fall)
    if stay not in (None, "on", "off"):
        from ..basic._checks import choice

        raise choice("stay", stay, (None, "on", "off"))
    off, delay = _steps("off", times.off), _steps("delay", times.delay)
    names = "rise", "hold", "double_fall", "ramping", "stay", "breathing"
    values = rise, times.hold, fall > rise, bool(stay), stay or "on", True
    addresses = list(range(T0, TIME_UPDATE))

    def stage() -> None:
        for name, value in zip(names, values):
            address = getattr(type(group), name).set(group, value)[0][0]
            if address not in addresses:
                addresses.append(address)  # The mode goes last.
        for first, steps in (T0, delay), (T4, off):
            for led, step in enumerate(steps if type(steps) is tuple else [steps] * 3):
                Time(first + 3 * number - 3 + led, bit=0, values=waits()).set(chip, step)

    def send() -> None:
        if registers.inherited:
            registers.sync()
        for address in addresses:
            if registers.cache[address] != registers.saved[address]:
                registers.send(address, address)
        registers.send(TIME_UPDATE, TIME_UPDATE)

    registers.change(stage, send)
    return Times(rise, group.hold, fall, off, delay)
