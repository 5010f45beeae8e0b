"""Driver for the IS31FL3716: a matrix of up to 56 LEDs, each on or off."""

from micropython import const

from .._core.absent import absent
from .._core.frame import Correction, CurrentField, Frame
from .._core.matrix import Matrix
from ..basic import is31fl3716 as basic
from ..basic.is31fl3716 import COLUMNS, DETECT, GCC, code_for, current_code, steps_of

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from .._core.protocols import Bus, Faults, Pin, Table, Unchecked

_CONFIG = const(0x00)
_TEST = const(0x0E)
_ASKED = const(0x0F)
_NO_PWM = Correction(1)
_COLUMNS_AND_GCC = range(COLUMNS, GCC + 1)
_EVERY = range(GCC + 1)


class _Frame(Frame):
    """Levels become bits of the columns, and brightness becomes the current."""

    steps = bytes(map(steps_of, range(0xCB)))
    current = GCC
    asked = _ASKED
    dimmable = False
    _image = bytearray()

    def dimmed_code(self, code: int, fraction: int) -> int:
        """Return the code for no more than a 16-bit fraction of another's current."""
        return code_for(self.steps[code] * fraction >> 16)

    def split(self, correction: Correction) -> "tuple[int, Correction]":
        asked, balance = self.registers.cache[_ASKED], correction.balance
        # A strip's brightness is the same for every LED.
        code = self.dimmed_code(
            asked, correction.gains[0] if correction.gains else correction.scale
        )
        lit = asked and correction.brightness and (not balance or balance[0])
        return code or (1 if lit else 0), _NO_PWM

    def stage_values(self, cache: bytearray) -> None:
        chip: "Unchecked" = self.registers.obj
        chip._put(self.values, cache)

    def send_values(self, order: "Table") -> None:
        image = self._image = self._image or bytearray(GCC + 1)
        self.stage_values(image)
        image[GCC] = self.code  # It follows the columns, so it can share their burst.
        self.registers.send_changed(_COLUMNS_AND_GCC, _EVERY, image, 0)

    send = send_values


class IS31FL3716(Matrix, basic.IS31FL3716):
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

    _gcc = CurrentField(_ASKED, bit=0, values=range(256))
    gamma = calibration = output_enabled = absent(
        "An IS31FL3716 has no gamma, calibration or output_enabled: each LED is only on or off"
    )

    _SIZE = _ASKED + 1
    _LATCH = 0
    _FRAME = _Frame
    # De-ghosting is off during hardware shutdown.
    _AT_REST = DETECT, basic.IS31FL3716.deghost_enabled.position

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
        self._lay_out(layout)
        # Until the frame is staged, as before SDB first rises, there is no current.
        self._DEFAULTS = self._DEFAULTS[:GCC] + b"\0" + self._DEFAULTS[GCC + 1 :]
        super().__init__(
            i2c,
            address,
            auto_write,
            brightness,
            shutdown_pin,
            current_limit,
            clear,
            range(COLUMNS, GCC),
            # Formulas (2) and (3): each row is driven for 5.29 us out of its 5.7.
            40 / 127 * 5.29 / 5.7 / self.height,
            current_code(current),
        )

    @property
    def fault_result(self) -> int:
        """What :attr:`fault_test` has found, with a bit for each row. It reads the chip (0Eh)."""
        from .._core.reading import read_from
        from ..basic._detection import fault_result

        return read_from(self, "fault_result", lambda: fault_result(self))

    def find_faults(self) -> "Faults":
        """Test every LED, and return the indices of the open ones and of the shorted ones.

        Each column lights dimly in turn. Afterwards the picture and the settings are as before.
        """
        from ._faults import find_faults

        return find_faults(self)

    def _resend(self, restart: bool) -> None:
        # Current and layout go first: after a power loss the chip is awake, at 40 mA, as 8x7.
        registers = self.register_accessor
        registers.send(GCC, DETECT)
        registers.send(_CONFIG, GCC - 1)
        if registers.cache[_TEST]:
            registers.write(bytes((DETECT, registers.cache[_TEST])))
