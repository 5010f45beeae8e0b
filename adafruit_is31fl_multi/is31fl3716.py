"""Driver for the IS31FL3716: a matrix of up to 56 LEDs, each on or off."""

from micropython import const

from ._core.chip import unsupported
from ._core.correction import Correction
from ._core.frame import Frame
from ._core.matrix import Matrix
from ._core.registers import Registers, code_in, copy
from .basic import is31fl3716 as basic
from .basic.is31fl3716 import COLUMNS, CONFIG, DETECT, GCC, code_for, pack_columns

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ._core._types import Faults, Pin
    from .basic._types import Buffer, Bus, Table

_CURRENT = basic.IS31FL3716.current
_NO_PWM = Correction(1)
_HIGHEST_CODE = const(0xCA)


class _ColumnFrame(Frame):
    """Levels become bits of the columns, and brightness becomes the current."""

    dimmable = False

    def __init__(self, registers: Registers, width: int, height: int) -> None:
        super().__init__(
            registers,
            addresses=bytes(COLUMNS + led % width for led in range(width * height)),
            # Formulas (2) and (3): each row is driven for 5.29 us out of its 5.7.
            milliamps=40 / 127 * 5.29 / 5.7 / height,
            current=_CURRENT,
            steps=bytes(basic.steps_of(code) for code in range(_HIGHEST_CODE + 1)),
        )
        self.dims_by_current = True
        self._width = width
        # GCC follows the ten columns, so it can share their burst.
        self._image_addresses = range(COLUMNS, GCC + 1)
        self._image_order = range(len(self._image_addresses))
        self._image = bytearray(len(self._image_addresses))

    def dimmed_code(self, code: int, fraction: int) -> int:
        return code_for((self.steps[code] * fraction) >> 16)

    def split(self, settings: "Buffer", correction: Correction) -> "tuple[int, Correction]":
        # A strip's brightness is the same for every LED, so the first stands for all.
        fraction = correction.gains[0] if correction.gains else correction.scale
        balance = correction.balance[0] if correction.balance else 1
        if not (settings[GCC] and correction.brightness and balance):
            return 0, _NO_PWM
        return max(self.dimmed_code(settings[GCC], fraction), 1), _NO_PWM

    def stage(self, settings: "Buffer") -> None:
        self._make_image()
        copy(self._image, self.registers.cache, COLUMNS)

    def send_values(self, order: "Table") -> None:
        if not code_in(self.registers.cache, basic.IS31FL3716.enabled):
            self.registers.send(CONFIG, CONFIG)  # A power loss wakes it, so shut it down again.
        self._make_image()
        self.registers.send_changed(self._image_order, self._image_addresses, self._image)

    def send(self, settings: "Buffer", order: "Table") -> None:
        self.send_values(order)

    def _make_image(self) -> None:
        pack_columns(self.values, self._width, self._image)
        self._image[-1] = self.code


class IS31FL3716(Matrix, basic.IS31FL3716):
    """An IS31FL3716, ready to light and all dark. x is CS-1, y is SW-1, and a level above 0 is on.

    Using ``gamma``, ``calibration`` or ``output_enabled`` raises ``AttributeError``. On a
    microcontroller, ``hasattr()`` and ``getattr()`` find those properties without running them, so
    use ``isinstance()`` to tell this chip from the others.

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

    gamma = calibration = output_enabled = unsupported(
        "An IS31FL3716 has no gamma, calibration or output_enabled: each LED is only on or off"
    )

    _LISTENS_ASLEEP = True

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = 0x5A,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Pin | None" = None,
        layout: "Sequence[int]" = (8, 7),
        current: float = 20,
        current_limit: "float | None" = None,
        clear: bool = True,
    ) -> None:
        self._lay_out(layout)
        self._size = self.layout
        super().__init__(
            i2c,
            address,
            _ColumnFrame(Registers(self, len(self._DEFAULTS)), self.width, self.height),
            enabled=basic.IS31FL3716.enabled,
            auto_write=auto_write,
            brightness=brightness,
            shutdown_pin=shutdown_pin,
            current_limit=current_limit,
            clear=clear,
            current_code=_CURRENT.encode(current),
        )

    def find_faults(self) -> "Faults":
        """Test every LED, and return the indices of the open ones and of the shorted ones.

        Each column lights dimly in turn. Afterwards the picture and the settings are as before.
        """
        from ._parts.is31fl3716_faults import find_faults

        return find_faults(self.register_accessor, self.width, self.height, self.scan_frequency)

    def _rest(self) -> None:
        # De-ghosting is off during hardware shutdown. The supply may dip, so every register goes.
        registers = self._registers
        registers.stage_field(basic.IS31FL3716.enabled, False)
        registers.stage_field(basic.IS31FL3716.deghost_enabled, False)
        registers.cache[DETECT] = 0
        registers.send(CONFIG, DETECT)

    def _resend(self, restart: bool) -> None:
        # Current and layout go first: after a power loss the chip is awake, at 40 mA, as 8x7.
        registers = self._registers
        data = registers.cache[GCC:DETECT] + b"\0"  # The 0 in DETECT ends any test.
        registers.send_uncached(GCC, data)
        registers.send(CONFIG, GCC - 1)
        if self.fault_test:
            registers.send(DETECT, DETECT)
