"""Driver for the IS31FL3196: 6 outputs with 8-bit PWM, hardware breathing and an audio input."""

from micropython import const

from .._core.checks import real
from .._core.chip import send_current
from .._core.facts import Facts
from .._core.fields import Field
from .._core.pwm import PWMChip
from .._core.supply import Supply

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable, Sequence

    from .._core.protocols import Bus, GroupTimes, Level, Pin

_SHUTDOWN = const(0x00)
_CONTROL = const(0x01)
_NOMINAL = const(0x02)  # The chip has no such register. The shadow keeps the asked current here.
_CONFIG1 = const(0x03)
_CONFIG2 = const(0x04)
_MARK = const(0x06)
_PWM = const(0x07)
_UPDATE = const(0x10)
_TIME_UPDATE = const(0x26)
_RESET = const(0xFF)

_MILLIAMPS = (20, 15, 10, 5, 40, 35, 30, 25)


class _Facts(Facts):
    name = "IS31FL3196"
    addresses = range(0x64, 0x68)
    size = _TIME_UPDATE + 1
    reach = 0  # No bursts: auto-increment is not promised.
    levels = range(_PWM, _PWM + 6)
    order = range(6)
    latch = _UPDATE
    supply = Supply(_CONFIG2, bit=4, steps=_MILLIAMPS, setting=_NOMINAL)

    def switch(self, index: int) -> int:
        return 8 * _CONTROL + index + index // 3


def _step(current: float) -> int:
    return int(real("current in mA", current, 5, 40)) // 5 * 5


def _send_enabled(chip: "IS31FL3196") -> None:
    registers = chip.register_accessor
    registers.send(_SHUTDOWN, _SHUTDOWN)
    # After a shutdown, only this write starts the breathing again.
    if registers.shadow[_SHUTDOWN] > registers.before[_SHUTDOWN] and chip.breathing:
        registers.command(_TIME_UPDATE)


def _check_role(chip: "IS31FL3196", role: str) -> None:
    _check_mark(chip, chip.breathing_mark_enabled, role)


def _check_mark(chip: "IS31FL3196", mark: bool, role: str = "") -> None:
    if mark and (role or chip.cascade_role) == "follower":
        raise ValueError("Only a leader has the breathing mark: a follower needs CLK/V_BM")


class IS31FL3196(PWMChip):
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

    enabled = Field(_SHUTDOWN, bit=0, values=(False, True), send=_send_enabled)
    """False for software shutdown, which keeps the picture. Breathing restarts after it (SSD)."""
    audio_enabled = Field(_CONFIG1, bit=2, values=(False, True))
    """Whether the audio input modulates the outputs (AE)."""
    agc_enabled = Field(_CONFIG1, bit=1, values=(True, False))
    """Whether the audio gain follows the signal (AGCE)."""
    agc_speed = Field(_CONFIG1, bit=0, values=("fast", "slow"))
    """``"fast"`` or ``"slow"`` (AGCM)."""
    cascade_role = Field(_CONFIG2, bit=7, values=("leader", "follower"), check=_check_role)
    """A ``"leader"`` drives CLK and I_AUD, and a ``"follower"`` keeps in step with them (CM)."""
    audio_gain = Field(_CONFIG2, bit=0, values=(0, 3, 6, 9, 12, 15, 18, 21))
    """0-21 dB, in steps of 3 (AGS)."""
    breathing_mark_enabled = Field(_MARK, bit=4, values=(False, True), check=_check_mark)
    """Whether CLK/V_BM is low from the end of a rise to the end of the fall (BME). A follower
    needs that pin for its clock, and refuses."""
    breathing_mark_channel = Field(_MARK, bit=0, values=range(6))
    """The index of the output that the mark follows, 0-5 (CSS)."""
    _current = Field(_NOMINAL, bit=0, values=_MILLIAMPS, send=send_current)

    _FACTS = _Facts()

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
        code = _MILLIAMPS.index(_step(current))
        super().__init__(
            i2c,
            address,
            count=6,
            values=bytes((0x01, 0x77, code, 0, code << 4)),  # Awake, and every output enabled.
            milliamps=1 / 256,
            auto_write=auto_write,
            brightness=brightness,
            shutdown_pin=shutdown_pin,
            gamma=gamma,
            current_limit=current_limit,
            dimming=dimming,
            clear=clear,
        )

    @staticmethod
    def address_for(ad: str) -> int:
        """Return the address of a chip whose AD pin goes to "GND", "SCL", "SDA" or "VCC"."""
        from .._core.pins import pin_code

        return 0x64 | pin_code("ad", ad)

    @property
    def current(self) -> float:
        """The peak current of one output at full brightness, 5-40 mA, rounded down to a step of 5
        (CS)."""
        return self._current

    @current.setter
    def current(self, value: float) -> None:
        self._current = _step(value)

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
        from ._breathing import Breath

        return Breath(rise, hold, fall, off, delay, stay).start(self.register_accessor, group)

    def stop_breathing(self, group: "int | None" = None) -> None:
        """Give group 1 or 2, or both if it is left out, its steady levels back."""
        from ._breathing import stop_breathing

        stop_breathing(self.register_accessor, group)

    @property
    def breathing(self) -> "list[int]":
        """The groups that :meth:`breathe` has set going. Read-only."""
        config = self.register_accessor.shadow[_CONFIG1]
        return [group for group in (1, 2) if config & 8 << group]

    def _start(self) -> None:
        self.register_accessor.command(_RESET)
        for address in _CONFIG2, _UPDATE, _SHUTDOWN:
            self.register_accessor.send(address, address)

    def _resend(self, stale: bool) -> None:
        # Settings, levels, T0, T1-T3 and T4, then latch, wake, and start the breathing.
        for start, end in (1, 1), (3, 0x0C), (0x11, 0x16), (0x1A, 0x1B), (0x1D, 0x22):
            for address in range(start, end + 1):
                self.register_accessor.send(address, address)
        for address in _UPDATE, _SHUTDOWN, _TIME_UPDATE:
            self.register_accessor.send(address, address)
