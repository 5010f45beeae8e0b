"""The fields of a paged chip's three auto breath modes: Tables 11 and 15 to 18."""

import gc

from micropython import const

from . import Field, whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._paged import PagedChip
    from ._types import Runs, Unchecked

gc.collect()  # Without this, the classes below scatter over a small heap and leave no room.


class _Repeated(Field):
    """A field of mode 1. Each further mode has it four registers on.

    A range of ``values`` makes it a time: 0 is none, 1 the shortest step, and each next one double.
    """

    def field(self, obj: "Unchecked") -> "Unchecked":
        values = self.values
        if type(values) is range:  # The shortest step, in milliseconds, follows PFS.
            step = (210, 420, 70, 840, 1680)[obj.register_accessor.cache[0x00] >> 3 & 7]
            values = [(1 << value >> 1) * step / 1000 for value in values]
        field: "Unchecked" = Field(4 * obj.number - 4, bit=self.position, values=values)
        field.name = self  # For errors.
        return field

    def __get__(self, obj: "Unchecked", objtype: object = None) -> "Unchecked":
        return self if obj is None else self.field(obj).__get__(obj)

    def set(self, obj: "Unchecked", value: "Unchecked") -> "Runs":
        field = self.field(obj)
        if type(self.values) is range:
            times = field.values
            if self is Mode.off and times[1] < 0.1 and obj.obj._check:
                times = times[1:]  # The one part with a check, the 3733B, needs a pause here.
            # A little under the shortest step is meant as that step: 0.2 for 0.21. The half
            # millisecond at the top is for boards with short floats.
            if not (
                isinstance(value, (int, float)) and times[0] * 0.95 <= value <= times[-1] + 5e-4
            ):
                from ._checks import seconds

                value = seconds((self, obj), value, times[0], times[-1])
            value = min(times, key=lambda time: abs(time - value))
        return field.set(obj, value)


class Mode:
    """An auto breath mode. A change is sent at once, and takes effect with ``update_times()``.

    Times are seconds, rounded to the nearest step. These are their ranges at the first
    ``pwm_frequency``.
    """

    rise: "Field[float]" = _Repeated(0x02, bit=5, values=range(1, 9))
    """0.21-26.88 (T1)."""
    hold: "Field[float]" = _Repeated(0x02, bit=1, values=range(9))
    """0-26.88 (T2)."""
    fall: "Field[float]" = _Repeated(0x03, bit=5, values=range(1, 9))
    """0.21-26.88 (T3)."""
    off: "Field[float]" = _Repeated(0x03, bit=1, values=range(11))
    """0-107.52 (T4)."""
    end_on: "Field[bool]" = _Repeated(0x04, bit=6, values=(False, True))
    """Whether the LEDs end lit rather than dark (LE)."""
    start: "Field[str]" = _Repeated(0x04, bit=4, values=("rise", "hold", "fall", "off"))
    """The first phase: ``"rise"``, ``"hold"``, ``"fall"`` or ``"off"`` (LB)."""

    def __init__(self, obj: "PagedChip", number: int) -> None:
        self.obj, self.register_accessor = obj, obj.register_accessor
        self.number = whole("mode", number, 1, 3)

    @property
    def loops(self) -> "int | None":
        """1-4095, or None to go on for ever (LTA, LTB)."""
        cache, address = self.register_accessor.cache, 4 * self.number
        return (cache[address] & 0x0F) << 8 | cache[address + 1] or None

    @loops.setter
    def loops(self, value: "int | None") -> None:
        self.register_accessor.update(self.set, value)

    def set(self, value: "int | None") -> "Runs":
        cache, address = self.register_accessor.cache, 4 * self.number
        value = 0 if value is None else whole("loops", value, 1, 4095)
        cache[address], cache[address + 1] = cache[address] & 0xF0 | value >> 8, value & 0xFF
        return [(address, address + 1)]
