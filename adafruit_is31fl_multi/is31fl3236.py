"""Drivers for the IS31FL3236 and IS31FL3236A: 36 outputs with 8-bit PWM."""

from micropython import const

from ._core.chip import Chip, unsupported
from ._core.frame import Frame
from ._core.registers import Registers
from ._inputs import address_bits, real
from .basic import is31fl3236 as basic
from .basic.is31fl3236 import BLANKING, CONTROL, FREQUENCY, PWM, SHUTDOWN, SL_BIT, SL_MASK, UPDATE

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from ._core._types import Level, Pin
    from ._core.correction import Correction
    from .basic._types import Buffer, Bus, Index

_LARGEST_DIVIDER = const(4)
_WHOLE = const(12)  # An undivided current, as a step or a weight. Each divider goes into it.


class _DividedFrame(Frame):
    """The chip has no global current, so ``dimming="current"`` divides every output's further. The
    code of the current is that common divider less one."""

    _staged_code = 0

    def divider(self, settings: "Buffer", led: int) -> int:
        return ((settings[CONTROL + led] & SL_MASK) >> SL_BIT) + 1

    def weight(self, settings: "Buffer", led: int) -> int:
        return _WHOLE // self.divider(settings, led)

    def darken(self, settings: bytearray, new: "Buffer") -> None:
        settings[BLANKING] |= new[BLANKING]
        for address in range(CONTROL, BLANKING):
            divider = max(settings[address] & SL_MASK, new[address] & SL_MASK)
            is_on = settings[address] & new[address] & ~SL_MASK
            settings[address] = divider | is_on

    def split(self, settings: "Buffer", correction: "Correction") -> "tuple[int, Correction]":
        if not self.dims_by_current:
            return 0, correction
        # The common divider can go only as far as the largest of the LEDs' own leaves room.
        room = _LARGEST_DIVIDER // max(self.divider(settings, led) for led in range(36))
        code, brightness = self.by_current(self.steps[:room], 0, correction.brightness)
        return code, correction.at(brightness)

    def staged_code(self) -> int:
        return self._staged_code

    def stage_current(self, settings: "Buffer", code: int) -> None:
        self._staged_code = code
        cache = self.registers.cache
        for led in range(36):
            divider = min(self.divider(settings, led) * (code + 1), _LARGEST_DIVIDER)
            cache[CONTROL + led] = cache[CONTROL + led] & ~SL_MASK | (divider - 1) << SL_BIT

    def _send_current(self, settings: "Buffer") -> None:
        self.stage_current(settings, self.code)
        self.registers.flush(CONTROL, CONTROL + 35, UPDATE)


class IS31FL3236(Chip, basic.IS31FL3236):
    """An IS31FL3236, ready to light and all dark. Index 0 is OUT1."""

    pwm_frequency = unsupported("An IS31FL3236 has no pwm_frequency. The IS31FL3236A has one")

    _LAST = BLANKING  # Of the registers that can be written in a burst.

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = 0x3C,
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
        :param dimming: ``"pwm"``, or ``"current"`` to let brightness divide the current first. It
            multiplies every :attr:`current_divider` by the same number, as long as none passes 4.
        :param clear: False leaves what the chip shows until the first :meth:`show`.
        """
        self._current = 76050 / real("r_ext", r_ext, 2000, 10_000_000)  # 58.5 x 1.3 V / R_EXT.
        frame = _DividedFrame(
            Registers(self, len(self._DEFAULTS)),
            addresses=bytes(range(PWM, UPDATE)),
            milliamps=self._current / 256 / _WHOLE / _WHOLE,
            switch=basic.switch,
            latch=UPDATE,
            steps=(_WHOLE, _WHOLE // 2, _WHOLE // 3, _WHOLE // 4),
            dimming=dimming,
        )
        super().__init__(
            i2c,
            address,
            frame,
            enabled=basic.IS31FL3236.enabled,
            auto_write=auto_write,
            brightness=brightness,
            shutdown_pin=shutdown_pin,
            current_limit=current_limit,
            clear=clear,
            gamma=gamma,
        )

    @staticmethod
    def address_for(ad: str) -> int:
        """Return the address of a chip whose AD pin goes to "GND", "SCL", "SDA" or "VCC"."""
        return 0x3C + address_bits("ad", ad)

    @property
    def current(self) -> float:
        """The peak current in mA of an output whose divider is 1. ``r_ext`` sets it. Read-only."""
        return self._current

    def average_current(self, index: "Index | None" = None) -> float:
        milliamps = super().average_current(index)
        return 0.0 if self.blanked else milliamps

    def _resend(self, restart: bool) -> None:
        # The update register lies before the control registers, so they go first.
        self._registers.send(CONTROL, self._LAST)
        self._registers.send(PWM, UPDATE)
        self._registers.send(SHUTDOWN, SHUTDOWN)


class IS31FL3236A(IS31FL3236, basic.IS31FL3236A):
    """An IS31FL3236A, which is an IS31FL3236 with a choice of frequencies."""

    # Boards search bases depth first, and would find the IS31FL3236's of these two.
    pwm_frequency = basic.IS31FL3236A.pwm_frequency
    """3000 or 22000 Hz. The higher one cannot be heard (OFS)."""
    part_number = basic.IS31FL3236A.part_number

    _LAST = FREQUENCY
