"""Starting and stopping the IS31FL3196's breathing in one go."""

from collections import namedtuple

from micropython import const

from .._core.changes import Draft, send_new
from .._inputs import choice
from .._inputs.sequences import is_sequence, items
from ..basic import _is31fl3196_breathing as basic
from ..basic._is31fl3196_breathing import INSTANT, RAMPING, RAMPS
from ..basic._times import nearest, seconds

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Sequence

    from .._core._types import GroupTimes as Times
    from .._core.operations import Operations
    from ..basic._arrays import FieldArray
    from ..basic._types import Unchecked
else:
    Times = namedtuple("Times", ("rise", "hold", "fall", "off", "delay"))

_CONFIG1 = const(0x03)
_T0 = const(0x11)
_T4 = const(0x1D)
_TIME_UPDATE = const(0x26)

_FALLS = RAMPS + (2 * RAMPS[-1],)  # The instant ramp has no doubled form.


def breathe(
    operations: "Operations",
    number: int,
    *,
    rise: float,
    hold: float,
    fall: float,
    off: "float | Sequence[float]",
    delay: "float | Sequence[float]",
    stay: "str | None",
) -> "Times":
    """See ``IS31FL3196.breathe``."""
    draft = Draft(operations)
    group = basic.group(draft, number)
    choice("stay", stay, (None, "on", "off"))
    group.rise, group.hold = rise, hold
    group.double_fall = _is_double(group.rise, fall)
    group.ramping = stay is not None
    group.stay = stay or "on"
    group.breathing = True
    off = _set_waits(basic.waits(draft, _T4, "off_time"), number, off)
    delay = _set_waits(basic.waits(draft, _T0, "delay_time"), number, delay)

    def send(settings: bytearray) -> None:
        registers = operations.registers
        send_new(registers, range(_T0, _TIME_UPDATE), settings)
        send_new(registers, (RAMPING,), settings)
        send_new(registers, (_CONFIG1,), settings)  # The group breathes only once all is set.
        registers.send(_TIME_UPDATE, _TIME_UPDATE)

    operations.lock.run(operations.apply, draft.writes, send)
    rise = group.rise
    return Times(rise, group.hold, 2 * rise if group.double_fall else rise, off, delay)


def stop_breathing(operations: "Operations", numbers: "Iterable[int]") -> None:
    """See ``IS31FL3196.stop_breathing``."""
    draft = Draft(operations)
    for number in numbers:
        basic.group(draft, number).breathing = False
    operations.write_register(_CONFIG1, draft.cache[_CONFIG1 : _CONFIG1 + 1])


def _is_double(rise: float, fall: float) -> bool:
    """Return whether a fall is twice as long as a rise, or False if it is as long."""
    step = nearest(seconds("fall", fall, 0, _FALLS[-1]), _FALLS)
    if step in (rise, 2 * rise):
        return step != rise
    allowed = "0 when rise is" if rise == INSTANT else "%g or %g seconds" % (rise, 2 * rise)
    raise ValueError("fall must be %s, not %r" % (allowed, fall))


def _set_waits(
    waits: "FieldArray[float]", number: int, times: "Unchecked"
) -> "float | tuple[float, ...]":
    """Set a wait of a group's outputs to one time or to three. Return it as set, in that shape."""
    first = 3 * (number - 1)
    if isinstance(times, (int, float)) or not is_sequence(times):
        waits[first : first + 3] = times, times, times
        return waits[first]
    waits[first : first + 3] = items("The times of a group's outputs", times, 3)
    return tuple(waits[first : first + 3])
