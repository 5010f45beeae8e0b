"""Setting the fields of the IS31FL3196's one-shot programming mode in one go."""

from collections import namedtuple

from micropython import const

from .._input import code_of, items
from ..basic._groups import RAMPS, T0, delay_time, nearest, off_time
from ..basic.is31fl3196 import TIME_UPDATE

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.protocols import GroupTimes as Times
    from .._core.protocols import Unchecked
    from . import IS31FL3196
else:
    Times = namedtuple("Times", ("rise", "hold", "fall", "off", "delay"))


def _is_several(value: object) -> bool:
    return hasattr(value, "__len__") or isinstance(value, (tuple, list))


def _waits(name: str, value: "Unchecked", steps: "Unchecked") -> "tuple[float, ...]":
    """Return one time or three as three steps."""
    times = items(name, value, 3) if _is_several(value) else [value] * 3
    return tuple(nearest(name, time, steps) for time in times)


def _ramps(times: "Times") -> "tuple[float, float]":
    rise, fall = nearest("rise", times.rise, RAMPS), nearest("fall", times.fall, RAMPS + (8.32,))
    if abs(fall - rise) > 0.01 and abs(fall - 2 * rise) > 0.01:
        allowed = "the rise time or twice that, %g or %g seconds" % (rise, 2 * rise)
        raise ValueError(
            "fall must be %s, not %r" % (allowed if rise > 0.01 else "0 when rise is", times.fall)
        )
    return rise, fall


def breathe(chip: "IS31FL3196", number: int, times: "Times", stay: "str | None") -> "Times":
    """See ``IS31FL3196.breathe``."""
    registers, group = chip.register_accessor, chip.group(number)
    rise, fall = _ramps(times)
    offs, delays = off_time(chip), delay_time(chip)
    off, delay = _waits("off", times.off, offs.values), _waits("delay", times.delay, offs.values)
    ramping = bool(code_of("stay", stay, (None, "on", "off")))
    names = "rise", "hold", "double_fall", "ramping", "stay", "breathing"
    values = rise, times.hold, fall > rise, ramping, stay or "on", True
    addresses = list(range(T0, TIME_UPDATE))

    def stage() -> None:
        for name, value in zip(names, values):
            address = getattr(type(group), name).set(group, value)[0][0]
            if address not in addresses:
                addresses.append(address)  # The mode goes last.
        for output in range(3):
            offs.set(3 * number - 3 + output, off[output])
            delays.set(3 * number - 3 + output, delay[output])

    def send() -> None:
        if registers.inherited:
            registers.sync()
        for address in addresses:
            if registers.cache[address] != registers.saved[address]:
                registers.send(address, address)
        registers.send(TIME_UPDATE, TIME_UPDATE)

    registers.change(stage, send)
    return Times(
        rise,
        group.hold,
        fall,
        off if _is_several(times.off) else off[0],
        delay if _is_several(times.delay) else delay[0],
    )


def stop_breathing(chip: "IS31FL3196", number: "int | None") -> None:
    """See ``IS31FL3196.stop_breathing``."""
    groups: "Unchecked" = [chip.group(each) for each in ((1, 2) if number is None else (number,))]
    # Both bits are in one register, so the last field's run sends them.
    chip.register_accessor.update(
        lambda: [type(group).breathing.set(group, False) for group in groups][-1]
    )
