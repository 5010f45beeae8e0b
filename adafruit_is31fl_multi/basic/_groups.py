"""The fields of the IS31FL3196's one-shot programming mode: Tables 5, 7 and 10 to 12."""

from micropython import const

from . import Field, whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from . import Chip
    from ._types import Runs, Unchecked

T0 = const(0x11)
T4 = const(0x1D)

_OFF_ON = (False, True)
_STAYS = ("on", "off")
_HOLDS = (0, 0.26, 0.52, 1.04, 2.08, 4.16, 8.32, 16.64)
RAMPS = _HOLDS[1:6] + (..., ..., 0.0001)


def nearest(name: "Unchecked", value: float, values: "Unchecked") -> float:
    """Return the time among ``values`` that is nearest to a number of seconds."""
    times = sorted(time for time in values if time is not ...)
    # The half millisecond is for boards with short floats.
    if type(value) not in (int, float) or not 0 <= value <= times[-1] + 0.0005:
        from ._checks import seconds

        value = seconds(name, value, 0, times[-1])
    return min(times, key=lambda time: abs(time - value))


class Time(Field):
    def set(self, obj: "Unchecked", value: float) -> "Runs":
        return super().set(obj, nearest((self, obj), value, self.values))


class Group:
    """Three outputs that breathe together. Times are seconds, rounded to the nearest step, and take
    effect with ``update_times()``."""

    breathing = Field(0x03, bit=4, values=_OFF_ON)
    """Whether the group breathes up to its levels, rather than holding them (RGBn)."""
    ramping = Field(0x05, bit=4, values=_OFF_ON)
    """Whether the breath stops where :attr:`stay` says, rather than going on for ever (RM)."""
    stay = Field(0x05, bit=0, values=_STAYS)
    """``"on"`` to rise and stay lit, or ``"off"`` to breathe once and stay dark (HT)."""
    double_fall = Field(0x1A, bit=7, values=_OFF_ON)
    """Whether the fall takes twice as long as the rise, rather than just as long (DT)."""
    hold: "Field[float]" = Time(0x1A, bit=4, values=_HOLDS)
    """0-16.64 (B)."""
    rise: "Field[float]" = Time(0x1A, bit=0, values=RAMPS)
    """0.26-4.16, or 0 for the instant ramp, which reads as its 0.0001 (A)."""

    def __init__(self, chip: "Chip") -> None:
        self.register_accessor = chip.register_accessor


class _SecondGroup(Group):
    breathing = Field(0x03, bit=5, values=_OFF_ON)
    ramping = Field(0x05, bit=5, values=_OFF_ON)
    stay = Field(0x05, bit=1, values=_STAYS)
    double_fall = Field(0x1B, bit=7, values=_OFF_ON)
    hold = Time(0x1B, bit=4, values=_HOLDS)
    rise = Time(0x1B, bit=0, values=RAMPS)


def group(chip: "Chip", number: int) -> Group:
    """See ``IS31FL3196.group``."""
    return (Group, _SecondGroup)[whole("group", number, 1, 2) - 1](chip)


def waits() -> "list[float]":
    """Return the seconds of each code of T0 and T4."""
    return [(260 * (code & 15) << (code >> 4)) / 1000 for code in range(64)]
