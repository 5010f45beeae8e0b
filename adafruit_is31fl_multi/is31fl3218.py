"""Driver for the IS31FL3218 and the SN3218: 18 outputs with 8-bit PWM."""

from micropython import const

from ._core.chip import Chip
from ._core.frame import Frame
from ._core.registers import Registers
from ._inputs import real
from .basic import is31fl3218 as basic
from .basic.is31fl3218 import PWM, SHUTDOWN, UPDATE

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from ._core._types import Level, Pin
    from .basic._types import Bus


class IS31FL3218(Chip, basic.IS31FL3218):
    """An IS31FL3218, ready to light and all dark. Index 0 is OUT1.

    :param i2c: The bus: a ``busio.I2C``, or anything like it.
    :param address: Always 0x54.
    :param auto_write: Whether each call that changes the picture also shows it.
    :param brightness: 0.0-1.0.
    :param shutdown_pin: The ``DigitalInOut`` or ``machine.Pin`` wired to SDB, if there is one.
    :param gamma: A table of 256 PWM values, or None.
    :param r_ext: The resistor on the R_EXT pin, in ohms.
    :param current_limit: The most that the LEDs may draw together, in mA, or None.
    :param clear: False leaves what the chip shows until the first :meth:`show`.
    """

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = 0x54,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Pin | None" = None,
        gamma: "Iterable[Level] | None" = None,
        r_ext: float = 3300,
        current_limit: "float | None" = None,
        clear: bool = True,
    ) -> None:
        self._current = 76050 / real("r_ext", r_ext, 100, 10_000_000)  # 58.5 x 1.3 V / R_EXT.
        frame = Frame(
            Registers(self, len(self._DEFAULTS)),
            addresses=bytes(range(PWM, PWM + 18)),
            milliamps=self._current / 256,
            switch=basic.switch,
            latch=UPDATE,
        )
        super().__init__(
            i2c,
            address,
            frame,
            enabled=basic.IS31FL3218.enabled,
            auto_write=auto_write,
            brightness=brightness,
            shutdown_pin=shutdown_pin,
            current_limit=current_limit,
            clear=clear,
            gamma=gamma,
        )

    @property
    def current(self) -> float:
        """The peak current of one output in mA, which ``r_ext`` sets. Read-only."""
        return self._current

    def _resend(self, restart: bool) -> None:
        self._registers.send(PWM, UPDATE)
        self._registers.send(SHUTDOWN, SHUTDOWN)


SN3218 = IS31FL3218
