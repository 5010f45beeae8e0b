"""Driver for the IS31FL3196: 6 outputs with 8-bit PWM, hardware breathing and an audio input."""

from micropython import const

from ._core.chip import Chip
from ._core.frame import Frame
from ._core.registers import Registers
from ._inputs import address_bits
from .basic import is31fl3196 as basic

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Sequence

    from ._core._types import GroupTimes, Level, Pin
    from .basic._types import Bus

_CURRENT = basic.IS31FL3196.current

# The basic driver's addresses, which it keeps to itself to save heap.
_CONTROL = const(0x01)
_CONFIG1 = const(0x03)
_PWM = const(0x07)
_UPDATE = const(0x10)
_T0 = const(0x11)  # One register for each output.
_T1_TO_T3 = const(0x1A)  # One register for each group.
_T4 = const(0x1D)  # One register for each output.
_TIME_UPDATE = const(0x26)


class IS31FL3196(Chip, basic.IS31FL3196):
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

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = 0x64,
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
        frame = Frame(
            Registers(self, len(self._DEFAULTS), bursts=False),
            addresses=range(_PWM, _PWM + 6),
            milliamps=1 / 256,
            switch=basic.switch,
            latch=_UPDATE,
            current=_CURRENT,
            steps=tuple(int(milliamps) for milliamps in _CURRENT.values),
            dimming=dimming,
        )
        super().__init__(
            i2c,
            address,
            frame,
            enabled=basic.IS31FL3196.enabled,
            auto_write=auto_write,
            brightness=brightness,
            shutdown_pin=shutdown_pin,
            current_limit=current_limit,
            clear=clear,
            gamma=gamma,
            current_code=_CURRENT.encode(current),
        )

    @staticmethod
    def address_for(ad: str) -> int:
        """Return the address of a chip whose AD pin goes to "GND", "SCL", "SDA" or "VCC"."""
        return 0x64 + address_bits("ad", ad)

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
        again too, because the chip has one trigger for both. Both also start again after
        :meth:`restore` and after a shutdown, even a group whose breath had ended.

        The steps of ``rise`` and ``hold`` are 0.26, 0.52, 1.04 and so on. Those of ``off`` and
        ``delay`` are 0.26 times a number from 0 to 15, times 1, 2, 4 or 8.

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
        from ._parts.is31fl3196_breathing import breathe

        return breathe(
            self.register_accessor,
            group,
            rise=rise,
            hold=hold,
            fall=fall,
            off=off,
            delay=delay,
            stay=stay,
        )

    def stop_breathing(self, group: "int | None" = None) -> None:
        """Give group 1 or 2, or both if it is left out, its steady levels back."""
        from ._parts.is31fl3196_breathing import stop_breathing

        stop_breathing(self.register_accessor, (1, 2) if group is None else (group,))

    @property
    def breathing(self) -> "list[int]":
        """The groups that are set to breathe. Read-only."""
        return [number for number in (1, 2) if self.group(number).breathing]

    def _resend(self, restart: bool) -> None:
        registers = self._registers
        registers.send(_CONTROL, _CONTROL)
        registers.flush(_CONFIG1, _PWM + 5)  # The settings, and the levels.
        registers.flush(_T0, _T0 + 5)
        registers.flush(_T1_TO_T3, _T1_TO_T3 + 1)
        registers.flush(_T4, _T4 + 5)
        for address in _UPDATE, basic.IS31FL3196.enabled.address, _TIME_UPDATE:
            registers.send(address, address)
