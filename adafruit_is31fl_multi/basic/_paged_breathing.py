"""A paged chip's three auto breath modes, and each LED's choice of them: Tables 11 and 15 to 18.

``offsets`` and ``pause_step`` are a part's ``_OFFSETS`` and ``_PAUSE_STEP``.
"""

from micropython import const

from . import Field, whole
from ._arrays import FieldArray
from ._times import nearest, seconds

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from ._types import Buffer, Cached, Setting, Table

_CONFIG = const(0x00)
_B_EN = const(0b10)

# The registers of mode 1. Those of each further mode follow.
T1_T2 = const(0x02)
_T3_T4 = const(0x03)
_LOOPS = const(0x04)  # And the next one.
MODE_SIZE = const(4)
_PAGE_SIZE = const(0xC0)

_RAMPS = (1, 2, 4, 8, 16, 32, 64, 128)  # In shortest steps.
# By the PWM frequency's code in D5:D3 of _CONFIG. A 3736A has only D4, so its 25 kHz is code 2.
_STEP_MS = (210, 420, 70, 840, 1680)


def _step_ms(config: int) -> int:
    return _STEP_MS[config >> 3 & 7]


class _ModeRegisters:
    """A view of a chip's registers that adds 4 to each address for mode 2, and 8 for mode 3. So
    the fields of mode 1 serve all three."""

    def __init__(self, registers: "Cached", number: int) -> None:
        self._registers = registers
        self._shift = MODE_SIZE * (number - 1)

    @property
    def cache(self) -> bytearray:
        return self._registers.cache[self._shift : self._shift + T1_T2 + MODE_SIZE]

    def write_register(self, address: int, buffer: "Buffer", latch: "int | None" = None) -> None:
        self._registers.write_register(address + self._shift, buffer, latch)

    @property
    def step_ms(self) -> int:
        """The shortest step of a time, at the chip's PWM frequency."""
        return _step_ms(self._registers.cache[_CONFIG])


class _Time(Field):
    """Seconds, rounded to the nearest of its values, which are multiples of ``step_ms``."""

    values: "tuple[int, ...]"

    def __get__(self, mode: "Mode | None", objtype: object = None) -> object:
        if mode is None:
            return self
        return super().__get__(mode) * mode.register_accessor.step_ms / 1000

    def __set__(self, mode: "Mode", value: float) -> None:
        step_ms, allowed = mode.register_accessor.step_ms, self.values
        if self.name == "off" and step_ms == mode.pause_step:
            allowed = allowed[1:]
        step = step_ms / 1000
        time = seconds(self.name, value, allowed[0] * step, allowed[-1] * step)
        super().__set__(mode, nearest(time / step, allowed))


class Mode:
    """An auto breath mode. A change is sent at once, and takes effect with ``update_times()``.

    Times are seconds, rounded to the nearest step, and each step is twice the one before. These
    are their ranges at the first ``pwm_frequency``.
    """

    rise: "Setting[float]" = _Time(3, T1_T2, 5, _RAMPS, "rise")
    """0.21-26.88 (T1)."""
    hold: "Setting[float]" = _Time(4, T1_T2, 1, (0,) + _RAMPS, "hold")
    """0-26.88 (T2)."""
    fall: "Setting[float]" = _Time(3, _T3_T4, 5, _RAMPS, "fall")
    """0.21-26.88 (T3)."""
    off: "Setting[float]" = _Time(4, _T3_T4, 1, (0,) + _RAMPS + (256, 512), "off")
    """0-107.52 (T4)."""
    end_on: "Setting[bool]" = Field(2, _LOOPS, 6, (False, True), "end_on")
    """Whether the LEDs end lit rather than dark (LE)."""
    start: "Setting[str]" = Field(2, _LOOPS, 4, ("rise", "hold", "fall", "off"), "start")
    """The first phase: ``"rise"``, ``"hold"``, ``"fall"`` or ``"off"`` (LB)."""

    def __init__(self, registers: "Cached", number: int, pause_step: int) -> None:
        self.number = number
        self.pause_step = pause_step
        self.register_accessor = _ModeRegisters(registers, number)

    @property
    def loops(self) -> "int | None":
        """1-4095, or None to go on for ever (LTA, LTB)."""
        cache = self.register_accessor.cache
        count = (cache[_LOOPS] & 0x0F) << 8 | cache[_LOOPS + 1]
        return count if count else None

    @loops.setter
    def loops(self, value: "int | None") -> None:
        count = 0 if value is None else whole("loops", value, 1, 4095)
        others = self.register_accessor.cache[_LOOPS] & 0xF0
        self.register_accessor.write_register(_LOOPS, bytes((others | count >> 8, count & 0xFF)))


def mode(registers: "Cached", number: int, pause_step: int) -> Mode:
    """Return the fields of mode 1, 2 or 3."""
    return Mode(registers, whole("mode", number, 1, 3), pause_step)


def needs_pauses(registers: "Cached", pause_step: int) -> bool:
    """Return whether the chip breathes at a frequency at which off=0 is forbidden."""
    config = registers.cache[_CONFIG]
    return bool(config & _B_EN) and _step_ms(config) == pause_step


def check_pauses(registers: "Cached", led_modes: "Iterable[int]") -> None:
    """Refuse LEDs whose mode has off=0."""
    for number in set(led_modes):
        if number and Mode(registers, number, 0).off == 0:
            raise ValueError("At a pwm_frequency of 26700, no mode can breathe with off=0")


class _LEDMode(Field):
    """An LED's mode, which is refused if it has off=0 where that is forbidden."""

    def __init__(self, registers: "Cached", pause_step: int) -> None:
        super().__init__(2, 0, 0, range(4), "led_mode")
        self._registers = registers
        self._pause_step = pause_step

    def encode(self, value: int) -> int:
        number = super().encode(value)
        if needs_pauses(self._registers, self._pause_step):
            check_pauses(self._registers, [number])
        return number


def led_mode(
    registers: "Cached", page: int, offsets: "Table", pause_step: int
) -> "FieldArray[int]":
    """Return each LED's mode, on the page at that address."""
    # A basic driver's cache grows to hold the page. After the first time, this adds nothing.
    registers.cache.extend(bytes(page + _PAGE_SIZE - len(registers.cache)))

    def place(led: int) -> "tuple[int, int]":
        y, x = divmod(led, 12)
        return page + 16 * x + offsets[y], 0

    return FieldArray(registers, 12 * len(offsets), _LEDMode(registers, pause_step), place)
