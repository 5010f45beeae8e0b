"""Drivers for the IS31FL3236 and IS31FL3236A: 36 outputs with 8-bit PWM."""

from micropython import const

from .._core.absent import absent
from .._core.checks import real
from .._core.facts import Facts
from .._core.fields import Field
from .._core.pwm import PWMChip
from .._core.supply import Supply

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable

    from .._core.protocols import Bus, Level, Pin
    from .._core.registers import Registers
    from ._dividers import Dividers

_SHUTDOWN = const(0x00)
_PWM = const(0x01)
_UPDATE = const(0x25)
_CONTROL = const(0x26)
_BLANKING = const(0x4A)
_FREQUENCY = const(0x4B)
_RESET = const(0x4F)
# These are never sent. An output's real divider is its own times the common one.
_NOMINAL = const(0x4C)
_COMMON = const(0x4D)
_DIVIDERS = const(0x4E)


class _CommonDivider(Supply):
    """The chip has no global current, so ``dimming="current"`` divides every output's further."""

    latched = True

    def stage(self, shadow: bytearray, code: int) -> None:
        shadow[_COMMON] = code
        for index in range(36):
            divider = min((shadow[_DIVIDERS + index] + 1) * (code + 1), 4)
            shadow[_CONTROL + index] = divider - 1 << 1 | shadow[_CONTROL + index] & 1

    def send(self, registers: "Registers", code: int) -> None:
        self.stage(registers.shadow, code)
        registers.flush(_CONTROL, _BLANKING - 1, _UPDATE)

    def usable(self, shadow: bytearray) -> int:
        return 4 // (max(shadow[_DIVIDERS:]) + 1)


class _Facts(Facts):
    addresses = range(0x3C, 0x40)
    size = _DIVIDERS + 36
    levels = bytes(range(_PWM, _UPDATE))
    order = range(36)
    latch = _UPDATE
    dividers = _DIVIDERS
    blanking = _BLANKING
    supply = _CommonDivider(_COMMON, bit=0, steps=(12, 6, 4, 3), setting=_NOMINAL)  # In twelfths.

    def __init__(self, name: str, last: int) -> None:
        self.name = name
        self.last = last  # Of the registers that can be written in a burst.

    def switch(self, index: int) -> int:
        return 8 * (_CONTROL + index)


class IS31FL3236(PWMChip):
    """An IS31FL3236, ready to light and all dark. Index 0 is OUT1."""

    blanked = Field(_BLANKING, bit=0, values=(False, True))
    """True darkens every LED at once, and keeps the picture (G_EN)."""
    pwm_frequency: "property | Field[int]" = absent(
        "An IS31FL3236 has no pwm_frequency setting. The IS31FL3236A has one"
    )

    _FACTS: _Facts = _Facts("IS31FL3236", _BLANKING)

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
            count=36,
            values=b"\x01" + bytes(_UPDATE) + b"\x01" * 36,  # Awake, and every output enabled.
            milliamps=self._current / 256 / 12,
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

        return 0x3C | pin_code("ad", ad)

    @property
    def current(self) -> float:
        """The peak current in mA of an output whose divider is 1. ``r_ext`` sets it. Read-only."""
        return self._current

    @property
    def current_divider(self) -> "Dividers":
        """What divides each output's current, 1 to 4, as a sequence. A change takes effect at once
        (SL)."""
        from ._dividers import Dividers

        return Dividers(self.light_path)

    def _start(self) -> None:
        registers = self.register_accessor
        registers.command(_RESET)
        registers.flush(_CONTROL, _BLANKING - 1, _UPDATE)
        registers.send(_SHUTDOWN, _SHUTDOWN)

    def _resend(self, stale: bool) -> None:
        # The latch lies before the control bytes, so they go first.
        registers = self.register_accessor
        registers.send(_CONTROL, self._FACTS.last)
        registers.send(_PWM, _UPDATE)
        registers.send(_SHUTDOWN, _SHUTDOWN)


class IS31FL3236A(IS31FL3236):
    """An IS31FL3236A, which is an IS31FL3236 with a choice of frequencies."""

    pwm_frequency: "Field[int]" = Field(_FREQUENCY, bit=0, values=(3000, 22000))
    """3000 or 22000 Hz. The higher one cannot be heard (OFS)."""

    _FACTS = _Facts("IS31FL3236A", _FREQUENCY)
