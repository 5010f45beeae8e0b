"""Driver for the IS31FL3716: a matrix of up to 56 LEDs, each on or off."""

from micropython import const

from .._core.absent import absent
from .._core.checks import real
from .._core.chip import send_current
from .._core.facts import Facts
from .._core.fields import Field
from .._core.light import Light
from .._core.matrix import Matrix
from .._core.supply import Supply
from ._current import STEPS, code_for, dimmed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence

    from .._core.light import Look
    from .._core.protocols import Bus, Faults, Pin, Table

_CONFIG = const(0x00)
_COLUMNS = const(0x01)
_GCC = const(0x0B)
_SCAN = const(0x0C)
_DETECT = const(0x0D)
_NOMINAL = const(0x0E)  # Never sent: the value of 0Bh at full brightness.

_LAYOUTS = ((8, 7), (9, 6), (10, 5), (10, 4), (10, 3), (10, 2), (10, 1))


class _Facts(Facts):
    name = "IS31FL3716"
    addresses = range(0x5A, 0x5B)
    size = _NOMINAL + 1
    levels = range(_COLUMNS, _GCC + 1)  # The ten columns, and the current that follows them.
    order = range(11)
    supply = Supply(_GCC, bit=0, steps=STEPS, setting=_NOMINAL)
    listens_to = _DETECT

    def rest(self, shadow: bytearray) -> None:
        shadow[_CONFIG] &= 0xFE
        shadow[_SCAN] |= 0x08  # De-ghosting is off during hardware shutdown.


class _Columns(Light):
    """Levels become bits of the columns, and brightness becomes the current."""

    dimmable = False

    def _narrow(self) -> None:
        return None

    def encode(self, levels: bytearray, look: "Look", order: "Table", into: bytearray) -> bytearray:
        shadow = self.registers.shadow
        width = min(8 + (shadow[_CONFIG] >> 4 & 7), 10)
        for x in range(width):
            bits, index = 0, len(levels) - width + x
            while index >= 0:
                bits = bits << 1 | (1 if levels[index] else 0)
                index -= width
            into[x] = bits
        into[_GCC - _COLUMNS] = self.current_code(shadow[_NOMINAL], look)
        return into

    def current_code(self, asked: int, look: "Look") -> int:
        code = dimmed(asked, look.gains[0] if look.gains else look.scale)
        tint = look.factors and look.factors.tint  # A strip's brightness is the same for every LED.
        return code or (1 if asked and look.brightness and (not tint or tint[0]) else 0)

    def plan_class(self) -> type:
        from ._plan import ColumnPlan

        return ColumnPlan


def _current_code(current: float) -> int:
    # The hair over 127 keeps float error from putting a value that was read one step lower.
    return code_for(int(real("current in mA", current, 0, 70) * 127.0003 / 40))


class IS31FL3716(Matrix):
    """An IS31FL3716, ready to light and all dark. x is CS-1, y is SW-1, and a level above 0 is on.

    :param i2c: The bus: a ``busio.I2C``, or anything like it.
    :param address: Always 0x5A.
    :param auto_write: Whether each call that changes the picture also shows it.
    :param brightness: 0.0-1.0. It scales :attr:`current`, and above 0 keeps the lowest step.
    :param shutdown_pin: The ``DigitalInOut`` or ``machine.Pin`` wired to SDB, if there is one.
    :param layout: ``(width, height)`` as wired: (8, 7), (9, 6), or (10, 5) down to (10, 1).
    :param current: The peak current of one output, 0-70 mA. Above 40, VCC must be 4 V or more.
    :param current_limit: The most that the LEDs may draw together, in mA, or None.
    :param clear: False leaves what the chip shows until the first :meth:`show`.
    """

    power_save = Field(_CONFIG, bit=7, values=(True, False))
    """Whether the chip's power save mode is on (PSMD)."""
    deghost_time = Field(_CONFIG, bit=2, values=(1.5, 3.5, 5.5))
    """1.5, 3.5 or 5.5 cycles of the chip's clock, whose period the datasheet leaves out (DT)."""
    deghost_pull_up = Field(_SCAN, bit=6, values=(2.2, 1.4, 0.6, 0))
    """How far below VCC the idle CS lines are pulled: 2.2, 1.4, 0.6 or 0 volts (PUS)."""
    deghost_pull_down = Field(_SCAN, bit=4, values=(2.2, 1.4, 0.6, 0))
    """Where the idle SW lines are pulled to: 2.2, 1.4, 0.6 or 0 volts (PDS)."""
    deghost_enabled = Field(_SCAN, bit=3, values=(True, False))
    """Whether idle lines are pulled, so that dark LEDs do not glow (DGENB)."""
    scan_frequency = Field(_SCAN, bit=0, values=(..., 25000, 12500, 4000, 2000, 1000, 500, 250))
    """25000, 12500, 4000, 2000, 1000, 500 or 250 Hz (SFS)."""
    _nominal = Field(_NOMINAL, bit=0, values=range(256), send=send_current)

    gamma = calibration = output_enabled = absent(
        "An IS31FL3716 has no gamma, calibration or output_enabled: each LED is only on or off"
    )

    _FACTS = _Facts()
    _LIGHT = _Columns
    _testing = False  # A column that find_faults() lit may still be on.

    def __init__(
        self,
        i2c: "Bus",
        address: int = 0x5A,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Pin | None" = None,
        layout: "Sequence[int]" = (8, 7),
        current: float = 20,
        current_limit: "float | None" = None,
        clear: bool = True,
    ) -> None:
        shape = tuple(layout) if isinstance(layout, list) else layout
        if shape not in _LAYOUTS:
            raise ValueError("layout must be one of %r, not %r" % (_LAYOUTS, layout))
        code = _LAYOUTS.index(shape)
        self.width, self.height = _LAYOUTS[code]
        values = bytearray(_NOMINAL + 1)
        values[_CONFIG], values[_SCAN] = code << 4 | 1, 0x01
        values[_NOMINAL] = _current_code(current)
        super().__init__(
            i2c,
            address,
            count=self.width * self.height,
            values=bytes(values),
            # Formulas (2) and (3): each row is driven for 5.29 us out of its 5.7.
            milliamps=40 / 127 * 5.29 / 5.7 / self.height,
            auto_write=auto_write,
            brightness=brightness,
            shutdown_pin=shutdown_pin,
            current_limit=current_limit,
            clear=clear,
        )

    @property
    def layout(self) -> "tuple[int, int]":
        """``(width, height)``. Read-only, since it follows from the wiring (SWS)."""
        return self.width, self.height

    @property
    def current(self) -> float:
        """The peak current of one output at full brightness, 0-70 mA, rounded down to a step.

        Steps are 0.31 mA up to 40 mA, and 0.94 mA above, where VCC must be 4 V or more (MAX, GCC).
        """
        return STEPS[self._nominal] * 40 / 127

    @current.setter
    def current(self, value: float) -> None:
        self._nominal = _current_code(value)

    def find_faults(self) -> "Faults":
        """Test every LED, and return the indices of the open ones and of the shorted ones.

        Each column lights dimly in turn. Afterwards the picture and the settings are as before.
        """
        from ._faults import scan

        self.register_accessor.require_awake("find_faults")
        with self.register_accessor:
            self.register_accessor.take_over()
            self._testing = True
            faults = scan(self.light_path, self.width, self.height, self.scan_frequency)
            self._testing = False
        return faults

    def _start(self) -> None:
        # There is no reset register, and the chip powers up awake.
        registers = self.register_accessor
        registers.command(_CONFIG, registers.shadow[_CONFIG] & 0xFE)
        registers.send(_COLUMNS, _DETECT)
        registers.send(_CONFIG, _CONFIG)

    def _resend(self, stale: bool) -> None:
        registers = self.register_accessor
        if self._testing:
            registers.send(_COLUMNS, _GCC - 1, bytearray(_GCC))
        # Current and layout go first: after a power loss the chip is awake, at 40 mA, as 8x7.
        registers.send(_GCC, _DETECT)
        registers.send(_CONFIG, _GCC - 1)
        if self._testing:
            self._testing = False
