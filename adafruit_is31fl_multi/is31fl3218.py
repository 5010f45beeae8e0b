"""Driver for the IS31FL3218 and the SN3218: 18 outputs with 8-bit PWM."""

from micropython import const

from ._fields import Field, checked
from ._pwm import PWMChip

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_SHUTDOWN = const(0x00)
_PWM = const(0x01)
_CONTROL = const(0x13)
_UPDATE = const(0x16)
_RESET = const(0x17)


class IS31FL3218(PWMChip):
    """An IS31FL3218, ready to light and all dark. Index 0 is OUT1.

    :param i2c: The bus: a ``busio.I2C``, or anything like it.
    :param address: Always 0x54.
    :param auto_write: Whether each call that changes the picture also shows it.
    :param brightness: 0.0-1.0.
    :param shutdown_pin: The ``DigitalInOut`` or ``machine.Pin`` wired to SDB, if there is one.
    :param gamma: A table of 256 PWM values, or None.
    :param r_ext: The resistor on the R_EXT pin, in ohms.
    """

    enabled = Field("enabled", _SHUTDOWN, 0, 1, (False, True))
    """False for software shutdown, which keeps the picture (SSD)."""

    _NAME = "IS31FL3218"
    _ADDRESSES = range(0x54, 0x55)
    _SIZE = _UPDATE + 1
    _FRAME = (_PWM, 1, range(18))
    _LATCH = _UPDATE

    def __init__(
        self,
        i2c: "Any",
        address: int = 0x54,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Any" = None,
        gamma: "Any" = None,
        r_ext: float = 3300,
    ) -> None:
        # Formula (2): 58.5 x 1.3 V / R_EXT.
        self._current: float = 76050 / checked("r_ext", r_ext, 100, 10_000_000, True)
        values = b"\x01" + bytes(18) + b"\x3f\x3f\x3f"  # Awake, dark, and every output enabled.
        super().__init__(i2c, address, 18, values, auto_write, brightness, shutdown_pin, gamma)

    @property
    def current(self) -> float:
        """The peak current of one output in mA, which ``r_ext`` sets. Read-only."""
        return self._current

    def _switch(self, index: int) -> "tuple[int, int]":
        return _CONTROL + index // 6, index % 6

    def _start(self) -> None:
        self._write(_RESET)
        self._send(_CONTROL, _UPDATE)
        self._send(_SHUTDOWN, _SHUTDOWN)

    def _resend(self, stale: bool) -> None:
        self._send(_PWM, _UPDATE)
        self._send(_SHUTDOWN, _SHUTDOWN)


SN3218 = IS31FL3218
