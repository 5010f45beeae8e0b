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
        allowed = "%g or %g seconds" % (rise, 2 * rise) if rise > 0.01 else "0 when rise is"
        raise ValueError("fall must be %s, not %r" % (allowed, times.fall))
    if stay not in (None, "on", "off"):
        raise ValueError("stay must be one of None, 'on', 'off', not %r" % (stay,))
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


def stop_breathing(chip: "IS31FL3196", number: "int | None") -> None:
    """See ``IS31FL3196.stop_breathing``."""
    groups: "Unchecked" = [chip.group(each) for each in ((1, 2) if number is None else (number,))]
    # Both bits are in one register, so the last field's run sends them.
    chip.register_accessor.update(
        lambda: [type(group).breathing.set(group, False) for group in groups][-1]
    )
