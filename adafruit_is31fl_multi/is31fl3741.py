"""Drivers for the IS31FL3741 and IS31FL3741A: a 39x9 matrix with 8-bit PWM and scaling."""

from micropython import const

from ._core.chip import unsupported
from ._core.matrix import Matrix, global_current_for
from ._inputs import address_bits, real
from ._parts.is31fl3741_registers import (
    CONFIG,
    GCC,
    MASK,
    PAIR_SIZE,
    PULLS,
    PWM,
    SCALING,
    Registers3741,
    ScaledFrame,
)
from .basic import is31fl3741 as basic

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Sequence

    from ._core._types import Faults, Level, Pin
    from .basic._types import Bus

_PFS = basic.IS31FL3741A.pwm_frequency.address


class IS31FL3741(Matrix, basic.IS31FL3741):
    """An IS31FL3741, ready to light and all dark. x is CS-1, and y is SW-1.

    Adafruit's boards have 2.2 kOhm on ISET, where a :attr:`global_current` above 56 asks for more
    than the outputs' 38 mA. This class starts at 128, so on those boards lower it before you light
    an LED. The classes in ``boards`` start at 20.

    :param i2c: The bus: a ``busio.I2C``, or anything like it.
    :param address: 0x30-0x33; see :meth:`address_for`.
    :param auto_write: Whether each call that changes the picture also shows it.
    :param brightness: 0.0-1.0.
    :param shutdown_pin: The ``DigitalInOut`` or ``machine.Pin`` wired to SDB, if there is one.
    :param gamma: A table of 256 PWM values, or None.
    :param layout: ``(39, rows)`` as wired, for 1 to 9 rows.
    :param r_ext: The resistor on the ISET pin, in ohms.
    :param current: The peak current of one output in mA. Half of full scale if left out.
    :param current_limit: The most that the LEDs may draw together, in mA, or None.
    :param dimming: ``"pwm"``, or ``"current"`` to let brightness lower the current first.
    :param clear: False leaves what the chip shows until the first :meth:`show`.
    """

    pwm_frequency = unsupported("An IS31FL3741 has no pwm_frequency. The IS31FL3741A has one")
    output_enabled = unsupported("An IS31FL3741 has no on/off bits. Set an LED's scaling to 0")

    _LISTENS_ASLEEP = True
    _GLOBAL_CURRENT = 128  # Unless the constructor is given a current.
    _registers: Registers3741

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = 0x30,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Pin | None" = None,
        gamma: "Iterable[Level] | None" = None,
        layout: "Sequence[int]" = (39, 9),
        r_ext: float = 10000,
        current: "float | None" = None,
        current_limit: "float | None" = None,
        dimming: str = "pwm",
        clear: bool = True,
    ) -> None:
        self._lay_out(layout)
        self._size = self.layout
        # Formula (3), at a scaling of 255.
        self._full_scale = 383_000 / real("r_ext", r_ext, 100, 10_000_000) * 255 / 256
        code = self._GLOBAL_CURRENT
        if current is not None:
            code = global_current_for(current, self._full_scale)
        super().__init__(
            i2c,
            address,
            ScaledFrame(Registers3741(self), self.height, self._full_scale, dimming),
            enabled=basic.IS31FL3741.enabled,
            auto_write=auto_write,
            brightness=brightness,
            shutdown_pin=shutdown_pin,
            current_limit=current_limit,
            clear=clear,
            gamma=gamma,
            current_code=code,
        )

    def _defaults(self) -> bytes:
        return self._DEFAULTS + b"\xff" * PAIR_SIZE  # With the scalings.

    @staticmethod
    def address_for(addr: str) -> int:
        """Return the address of a chip whose ADDR pin goes to "GND", "SCL", "SDA" or "VCC"."""
        return 0x30 + address_bits("addr", addr)

    @property
    def current(self) -> float:
        """:attr:`global_current` in mA at a scaling of 255, rounded down to a step. Full scale is
        38 mA at 10 kOhm."""
        return self._full_scale * self.global_current / 256

    @current.setter
    def current(self, value: float) -> None:
        self.global_current = global_current_for(value, self._full_scale)

    def find_faults(self) -> "Faults":
        """Test every LED, and return the indices of the open ones and of the shorted ones.

        Every LED glows faintly for a moment. Afterwards the picture and the settings are as before.
        """
        from ._parts.is31fl3741_faults import find_faults

        return find_faults(self.register_accessor, self._frequency())

    def _frequency(self) -> int:
        return 29000

    def _send_functions(self) -> None:
        """Send page 4, with the register that wakes the chip last."""
        self._registers.send(GCC, PULLS)
        self._registers.send(CONFIG, CONFIG)

    def _rest(self) -> None:
        # The supply may dip while SDB is low, so all of page 4 goes.
        self._registers.stage_field(basic.IS31FL3741.enabled, False)
        self._send_functions()

    def _resend(self, restart: bool) -> None:
        registers = self._registers
        if registers.cache[GCC] < registers.read(GCC)[0]:  # The current falls first, or rises last.
            registers.send(GCC, GCC)
        if registers.inherited:  # The earlier program's levels must not flash at our scaling.
            registers.send_pair(PWM)
            registers.send_pair(SCALING)
        else:
            registers.send_pair(SCALING)
            registers.send_pair(PWM)
        registers.send(MASK, MASK)
        self._send_functions()


class IS31FL3741A(IS31FL3741, basic.IS31FL3741A):
    """An IS31FL3741A, which is an IS31FL3741 with a choice of frequencies."""

    # Boards search bases depth first, and would find the IS31FL3741's of these two.
    pwm_frequency = basic.IS31FL3741A.pwm_frequency
    """29000, 3600, 1800 or 900 Hz (PFS)."""
    part_number = basic.IS31FL3741A.part_number

    def _frequency(self) -> int:
        return self.pwm_frequency

    def _send_functions(self) -> None:
        self._registers.send(_PFS, _PFS)
        super()._send_functions()
