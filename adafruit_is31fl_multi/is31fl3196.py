"""Driver for the IS31FL3196: 6 outputs with 8-bit PWM, hardware breathing and an audio input."""

from micropython import const

from ._fields import Field, checked
from ._pwm import PWMChip

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_SHUTDOWN = const(0x00)
_CONTROL = const(0x01)
_CONFIG1 = const(0x03)
_CONFIG2 = const(0x04)
_MARK = const(0x06)
_PWM = const(0x07)
_UPDATE = const(0x10)
_TIME_UPDATE = const(0x26)
_RESET = const(0xFF)

_MILLIAMPS = (20, 15, 10, 5, 40, 35, 30, 25)


def _step(current: float) -> int:
    return int(checked("current in mA", current, 5, 40, True)) // 5 * 5


class IS31FL3196(PWMChip):
    """An IS31FL3196, ready to light and all dark. Index 0 is OUT1.

    :param i2c: The bus: a ``busio.I2C``, or anything like it.
    :param address: 0x64-0x67; see :meth:`address_for`.
    :param auto_write: Whether each call that changes the picture also shows it.
    :param brightness: 0.0-1.0.
    :param shutdown_pin: The ``DigitalInOut`` or ``machine.Pin`` wired to SDB, if there is one.
    :param gamma: A table of 256 PWM values, or None.
    :param current: The peak current of one output, 5-40 mA.
    """

    enabled = Field("enabled", _SHUTDOWN, 0, 1, (False, True))
    """False for software shutdown, which keeps the picture. Breathing restarts after it (SSD)."""
    audio_enabled = Field("audio_enabled", _CONFIG1, 2, 1, (False, True))
    """Whether the audio input modulates the outputs (AE)."""
    agc_enabled = Field("agc_enabled", _CONFIG1, 1, 1, (True, False))
    """Whether the audio gain follows the signal (AGCE)."""
    agc_speed = Field("agc_speed", _CONFIG1, 0, 1, ("fast", "slow"))
    """``"fast"`` or ``"slow"`` (AGCM)."""
    cascade_role = Field("cascade_role", _CONFIG2, 7, 1, ("leader", "follower"))
    """A ``"leader"`` drives CLK and I_AUD, and a ``"follower"`` keeps in step with them (CM)."""
    _current = Field("current", _CONFIG2, 4, 3, _MILLIAMPS)
    audio_gain = Field("audio_gain", _CONFIG2, 0, 3, (0, 3, 6, 9, 12, 15, 18, 21))
    """0-21 dB, in steps of 3 (AGS)."""
    breathing_mark_enabled = Field("breathing_mark_enabled", _MARK, 4, 1, (False, True))
    """Whether CLK/V_BM is low from the end of a rise to the end of the fall (BME). A follower
    needs that pin for its clock, and refuses."""
    breathing_mark_channel = Field("breathing_mark_channel", _MARK, 0, 3, range(6))
    """The index of the output that the mark follows, 0-5 (CSS)."""

    _NAME = "IS31FL3196"
    _ADDRESSES = range(0x64, 0x68)
    _SIZE = _TIME_UPDATE + 1
    _FRAME = (_PWM, 1, range(6))
    _LATCH = _UPDATE
    _REACH = 0  # No bursts: auto-increment is not promised.

    def __init__(
        self,
        i2c: "Any",
        address: int = 0x64,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Any" = None,
        gamma: "Any" = None,
        current: float = 20,
    ) -> None:
        values = bytes((0x01, 0x77, 0, 0, _MILLIAMPS.index(_step(current)) << 4))
        super().__init__(i2c, address, 6, values, auto_write, brightness, shutdown_pin, gamma)

    @staticmethod
    def address_for(ad: str) -> int:
        """Return the address of a chip whose AD pin goes to "GND", "SCL", "SDA" or "VCC"."""
        from ._pins import pin_code

        return 0x64 | pin_code("ad", ad)

    @property
    def current(self) -> float:
        """The peak current of one output, 5-40 mA, rounded down to a step of 5 (CS)."""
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
        off: "Any",
        delay: "Any" = 0,
        stay: "str | None" = None,
    ) -> "Any":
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
        from ._breathing3196 import breathe

        return breathe(self, group, rise, hold, fall, off, delay, stay)

    def stop_breathing(self, group: "int | None" = None) -> None:
        """Give group 1 or 2, or both if it is left out, its steady levels back."""
        from ._breathing3196 import stop_breathing

        stop_breathing(self, group)

    @property
    def breathing(self) -> "list[int]":
        """The groups that :meth:`breathe` has set going. Read-only."""
        return [group for group in (1, 2) if self._registers[_CONFIG1] & 8 << group]

    def _switch(self, index: int) -> "tuple[int, int]":
        return _CONTROL, index + index // 3

    def _allow(self, name: str, code: int) -> None:
        if code and (
            (name == "cascade_role" and self.breathing_mark_enabled)
            or (name == "breathing_mark_enabled" and self.cascade_role == "follower")
        ):
            raise ValueError("Only a leader has the breathing mark: a follower needs CLK/V_BM")

    def _changed(self, before: bytes) -> None:
        # After a shutdown, only this write starts the breathing again.
        if self._registers[_SHUTDOWN] > before[_SHUTDOWN] and self.breathing:
            self._write(_TIME_UPDATE)

    def _start(self) -> None:
        self._write(_RESET)
        for address in _CONFIG2, _UPDATE, _SHUTDOWN:
            self._send(address, address)

    def _resend(self, stale: bool) -> None:
        # Settings, levels, T0, T1-T3 and T4, then latch, wake, and start the breathing.
        for start, end in (1, 1), (3, 0x0C), (0x11, 0x16), (0x1A, 0x1B), (0x1D, 0x22):
            for address in range(start, end + 1):
                self._send(address, address)
        for address in _UPDATE, _SHUTDOWN, _TIME_UPDATE:
            self._send(address, address)
