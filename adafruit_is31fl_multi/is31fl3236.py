"""Drivers for the IS31FL3236 and IS31FL3236A: 36 outputs with 8-bit PWM."""

from micropython import const

from ._core import real
from ._core.absent import absent
from ._core.chip import Chip
from ._core.frame import Frame
from .basic import is31fl3236 as basic
from .basic.is31fl3236 import BLANKING, CONTROL, PWM

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from ._core.arrays import Sliced
    from ._core.protocols import Bus, Index, Level, Pin

# These are never sent. An output's real divider is its own times the common one.
_COMMON = const(0x4C)
_DIVIDERS = const(0x4D)


class _Frame(Frame):
    """The chip has no global current, so ``dimming="current"`` divides every output's further."""

    steps = (12, 6, 4, 3)  # In twelfths.
    current = _COMMON
    dividers = _DIVIDERS

    def stage_current(self) -> None:
        cache = self.registers.cache
        cache[_COMMON] = self.code
        for index in range(36):
            divider = min((cache[_DIVIDERS + index] + 1) * (self.code + 1), 4)
            cache[CONTROL + index] = divider - 1 << 1 | cache[CONTROL + index] & 1

    def send_current(self) -> None:
        self.stage_current()
        self.registers.flush(CONTROL, BLANKING - 1, self.latch)

    def send_dividers(self, start: int, end: int) -> None:
        if self.dimming:  # The common divider may have to change with them.
            self.follow_current()
        else:
            self.stage_current()
            self.registers.flush(start + CONTROL - _DIVIDERS, end + CONTROL - _DIVIDERS, self.latch)


class IS31FL3236(Chip, basic.IS31FL3236):  # type: ignore[misc]
    """An IS31FL3236, ready to light and all dark. Index 0 is OUT1."""

    pwm_frequency = absent("An IS31FL3236 has no pwm_frequency setting. The IS31FL3236A has one")

    _SIZE = _DIVIDERS + 36
    _FRAME = _Frame
    _LAST = BLANKING  # Of the registers that can be written in a burst.
    led_frame: _Frame

    def __init__(
        self,
        i2c: "Bus",
        address: int = 0x3C,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Pin | None" = None,
        gamma: "Iterable[Level] | None" = None,
        r_ext: float = 3300,
        current_limit: "float | None" = None,
        dimming: str = "pwm",
        clear: bool = True,
    ) -> None:
        """
        :param i2c: The bus: a ``busio.I2C``, or anything like it.
        :param address: 0x3C-0x3F; see :meth:`address_for`.
        :param auto_write: Whether each call that changes the picture also shows it.
        :param brightness: 0.0-1.0.
        :param shutdown_pin: The ``DigitalInOut`` or ``machine.Pin`` wired to SDB, if there is one.
        :param gamma: A table of 256 PWM values, or None.
        :param r_ext: The resistor on the R_EXT pin, 2000 ohms or more.
        :param current_limit: The most that the LEDs may draw together, in mA, or None.
        :param dimming: ``"pwm"``, or ``"current"`` to let brightness divide the current first.
        :param clear: False leaves what the chip shows until the first :meth:`show`.
        """
        self._current = 76050 / real("r_ext", r_ext, 2000, 10_000_000)  # 58.5 x 1.3 V / R_EXT.
        super().__init__(
            i2c,
            address,
            auto_write,
            brightness,
            shutdown_pin,
            current_limit,
            clear,
            bytes(range(PWM, self._LATCH)),
            self._current / 256 / 12,
            0,
            gamma,
            dimming,
        )

    @staticmethod
    def address_for(ad: str) -> int:
        """Return the address of a chip whose AD pin goes to "GND", "SCL", "SDA" or "VCC"."""
        from ._core.address_pins import pin_code

        return 0x3C | pin_code("ad", ad)

    @property
    def current(self) -> float:
        """The peak current in mA of an output whose divider is 1. ``r_ext`` sets it. Read-only."""
        return self._current

    @property
    def current_divider(self) -> "Sliced[int]":  # type: ignore[override]
        """What divides each output's current, 1 to 4, as a sequence. A change takes effect at once
        (SL)."""
        from ._core.arrays import Sliced
        from .basic._fields import FieldArray

        array = FieldArray(self, "current_divider", lambda led: 8 * (_DIVIDERS + led), (1, 2, 3, 4))
        return Sliced(array, self.led_frame.send_dividers)

    def average_current(self, index: "Index | None" = None) -> float:
        return super().average_current(index) * (not self.blanked)

    def _resend(self, restart: bool) -> None:
        # The latch lies before the control bytes, so they go first.
        self.register_accessor.send(CONTROL, self._LAST)
        self.register_accessor.send(PWM, self._LATCH)
        self.register_accessor.send(0x00, 0x00)


class IS31FL3236A(IS31FL3236, basic.IS31FL3236A):  # type: ignore[misc]
    """An IS31FL3236A, which is an IS31FL3236 with a choice of frequencies."""

    # These come from the second base, which a board would search last.
    pwm_frequency = basic.IS31FL3236A.pwm_frequency
    """3000 or 22000 Hz. The higher one cannot be heard (OFS)."""
    _NAME = basic.IS31FL3236A._NAME
    _LAST = BLANKING + 1
