"""Driver for the IS31FL3196: 6 outputs with 8-bit PWM, hardware breathing and an audio input."""

from micropython import const

from .._core import real
from .._core.chip import Chip
from .._core.frame import CurrentField, Frame
from ..basic import is31fl3196 as basic

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Sequence

    from .._core.arrays import Sliced
    from .._core.protocols import Bus, GroupTimes, Level, Pin, Unchecked

_CS: "Unchecked" = basic.IS31FL3196._current


class _Frame(Frame):
    steps = _CS.values
    asked = 0x02  # The chip has neither of these registers.
    current = 0x0D

    def stage_current(self) -> None:
        super().stage_current()
        _CS.set(self.registers.obj, self.steps[self.code])

    def send_current(self) -> None:
        self.stage_current()
        self.registers.send(_CS.position >> 3, _CS.position >> 3)


class IS31FL3196(Chip, basic.IS31FL3196):  # type: ignore[misc]
    """An IS31FL3196, ready to light and all dark. Index 0 is OUT1.

    :param i2c: The bus: a ``busio.I2C``, or anything like it.
    :param address: 0x64-0x67; see :meth:`address_for`.
    :param auto_write: Whether each call that changes the picture also shows it.
    :param brightness: 0.0-1.0.
    :param shutdown_pin: The ``DigitalInOut`` or ``machine.Pin`` wired to SDB, if there is one.
    :param gamma: A table of 256 PWM values, or None.
    :param current: The peak current of one output, 5-40 mA.
    :param current_limit: The most that the LEDs may draw together, in mA, or None.
    :param dimming: ``"pwm"``, or ``"current"`` to let brightness lower the current first.
    :param clear: False leaves what the chip shows until the first :meth:`show`.
    """

    _current = CurrentField(_Frame.asked, bit=0, values=_Frame.steps)

    _SIZE = basic.TIME_UPDATE + 1
    _REACH = 0  # No bursts: auto-increment is not promised.
    _FRAME = _Frame

    def __init__(
        self,
        i2c: "Bus",
        address: int = 0x64,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Pin | None" = None,
        gamma: "Iterable[Level] | None" = None,
        current: float = 20,
        current_limit: "float | None" = None,
        dimming: str = "pwm",
        clear: bool = True,
    ) -> None:
        super().__init__(
            i2c,
            address,
            auto_write,
            brightness,
            shutdown_pin,
            current_limit,
            clear,
            range(basic.PWM, basic.PWM + self._COUNT),
            1 / 256,
            _Frame.steps.index(int(real("current in mA", current, 5, 40)) // 5 * 5),
            gamma,
            dimming,
        )

    @staticmethod
    def address_for(ad: str) -> int:
        """Return the address of a chip whose AD pin goes to "GND", "SCL", "SDA" or "VCC"."""
        from .._core.address_pins import pin_code

        return 0x64 | pin_code("ad", ad)

    @property
    def delay_time(self) -> "Sliced[float]":  # type: ignore[override]
        """For each LED, the 0-31.2 seconds before its first rise (T0)."""
        from .._core.arrays import Sliced
        from ..basic._waits import delay_time

        return Sliced(delay_time(self))

    @property
    def off_time(self) -> "Sliced[float]":  # type: ignore[override]
        """For each LED, the 0-31.2 seconds between two breaths (T4)."""
        from .._core.arrays import Sliced
        from ..basic._waits import off_time

        return Sliced(off_time(self))

    def breathe(
        self,
        group: int,
        *,
        rise: float,
        hold: float,
        fall: float,
        off: "float | Sequence[float]",
        delay: "float | Sequence[float]" = 0,
        stay: "str | None" = None,
    ) -> "GroupTimes":
        """Let the chip fade a group up to its levels and down again, by itself.

        Times are seconds, rounded to the nearest step. A group that is breathing already starts
        again too, because the chip has one trigger for both.

        :param group: 1 for OUT1-OUT3, or 2 for OUT4-OUT6.
        :param rise: 0.26-4.16, or 0 for the instant ramp (T1).
        :param hold: 0-16.64 (T2).
        :param fall: The same as ``rise``, or twice as long (T3).
        :param off: 0-31.2: one time, or three for the group's three outputs (T4).
        :param delay: 0-31.2 before the first rise: one time, or three (T0).
        :param stay: ``"on"`` to rise and stay lit, ``"off"`` to breathe once and stay dark, or
            None to go on for ever.
        :return: The times really set, as ``.rise``, ``.hold``, ``.fall``, ``.off`` and ``.delay``.
        """
        from ._breathing import Times, breathe

        return breathe(self, group, Times(rise, hold, fall, off, delay), stay)  # type: ignore[arg-type]

    def stop_breathing(self, group: "int | None" = None) -> None:
        """Give group 1 or 2, or both if it is left out, its steady levels back."""
        from ._steady import stop_breathing

        stop_breathing(self, group)

    @property
    def breathing(self) -> "list[int]":
        """The groups that are set to breathe. Read-only."""
        return [number for number in (1, 2) if self.group(number).breathing]

    def _resend(self, restart: bool) -> None:
        # Settings, levels, T0, T1-T3 and T4, then latch, wake, and start the breathing.
        for start, end in (1, 1), (3, 0x0C), (0x11, 0x16), (0x1A, 0x1B), (0x1D, 0x22):
            self.register_accessor.flush(start, end, 0)
        for address in self._LATCH, 0x00, basic.TIME_UPDATE:
            self.register_accessor.send(address, address)
