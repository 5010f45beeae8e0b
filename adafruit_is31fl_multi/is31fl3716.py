"""Driver for the IS31FL3716: a matrix of up to 56 LEDs, each on or off."""

from micropython import const

from ._fields import Field, checked
from ._matrix import Matrix

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_CONFIG = const(0x00)
_COLUMNS = const(0x01)
_GCC = const(0x0B)
_SCAN = const(0x0C)
_DETECT = const(0x0D)
_CURRENT = const(0x0E)  # Never sent: the value of 0Bh at full brightness.

_LAYOUTS = ((8, 7), (9, 6), (10, 5), (10, 4), (10, 3), (10, 2), (10, 1))


def _steps(code: int) -> int:
    """Return a value of 0Bh in steps of 40/127 mA. With MAX set, each count is three of them."""
    return code if code < 0x80 else 3 * (code - 0x80)


def _code(steps: int) -> int:
    """Return the highest recommended value of 0Bh that gives no more than ``steps``."""
    return min(steps, 0x7F) if steps < 129 else 0x80 + steps // 3


def _current_code(current: float) -> int:
    # The hair over 127 keeps float error from putting a value that was read one step lower.
    return _code(int(checked("current in mA", current, 0, 70, True) * 127.0003 / 40))


class IS31FL3716(Matrix):
    """An IS31FL3716, ready to light and all dark. x is CS-1, y is SW-1, and a level above 0 is on.

    :param i2c: The bus: a ``busio.I2C``, or anything like it.
    :param address: Always 0x5A.
    :param auto_write: Whether each call that changes the picture also shows it.
    :param brightness: 0.0-1.0. It scales :attr:`current`.
    :param shutdown_pin: The ``DigitalInOut`` or ``machine.Pin`` wired to SDB, if there is one.
    :param layout: ``(width, height)`` as wired: (8, 7), (9, 6), or (10, 5) down to (10, 1).
    :param current: The peak current of one output, 0-70 mA. Above 40, VCC must be 4 V or more.
    """

    power_save = Field("power_save", _CONFIG, 7, 1, (True, False))
    """Whether the chip's power save mode is on (PSMD)."""
    deghost_time = Field("deghost_time", _CONFIG, 2, 2, (1.5, 3.5, 5.5))
    """1.5, 3.5 or 5.5 cycles of the chip's clock, whose period the datasheet leaves out (DT)."""
    enabled = Field("enabled", _CONFIG, 0, 1, (False, True))
    """False for software shutdown, which keeps the picture (SSD)."""
    deghost_pull_up = Field("deghost_pull_up", _SCAN, 6, 2, (2.2, 1.4, 0.6, 0))
    """How far below VCC the idle CS lines are pulled: 2.2, 1.4, 0.6 or 0 volts (PUS)."""
    deghost_pull_down = Field("deghost_pull_down", _SCAN, 4, 2, (2.2, 1.4, 0.6, 0))
    """Where the idle SW lines are pulled to: 2.2, 1.4, 0.6 or 0 volts (PDS)."""
    deghost_enabled = Field("deghost_enabled", _SCAN, 3, 1, (True, False))
    """Whether idle lines are pulled, so that dark LEDs do not glow (DGENB)."""
    scan_frequency = Field(
        "scan_frequency", _SCAN, 0, 3, (..., 25000, 12500, 4000, 2000, 1000, 500, 250)
    )
    """25000, 12500, 4000, 2000, 1000, 500 or 250 Hz (SFS)."""

    _NAME = "IS31FL3716"
    _ADDRESSES = range(0x5A, 0x5B)
    _SIZE = _CURRENT + 1
    _FRAME = (_COLUMNS, 1, range(11))  # The ten columns, and the current that follows them.
    _RESTING = (_DETECT, _SCAN, 0x08)  # De-ghosting is off during hardware shutdown.

    def __init__(
        self,
        i2c: "Any",
        address: int = 0x5A,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Any" = None,
        layout: "tuple[int, int]" = (8, 7),
        current: float = 20,
    ) -> None:
        shape = tuple(layout) if isinstance(layout, list) else layout
        if shape not in _LAYOUTS:
            raise ValueError("layout must be one of %r, not %r" % (_LAYOUTS, layout))
        code = _LAYOUTS.index(shape)
        self.width, self.height = _LAYOUTS[code]
        values = bytearray(self._SIZE)
        values[_CONFIG], values[_SCAN] = code << 4 | 1, 0x01
        values[_CURRENT] = _current_code(current)
        count = self.width * self.height
        super().__init__(i2c, address, count, bytes(values), auto_write, brightness, shutdown_pin)

    @property
    def layout(self) -> "tuple[int, int]":
        """``(width, height)``. Read-only, since it follows from the wiring (SWS)."""
        return self.width, self.height

    @property
    def current(self) -> float:
        """The peak current of one output at full brightness, 0-70 mA, rounded down to a step.

        Steps are 0.31 mA up to 40 mA, and 0.94 mA above, where VCC must be 4 V or more (MAX, GCC).
        """
        return self._milliamps(self._registers[_CURRENT])

    @current.setter
    def current(self, value: float) -> None:
        from ._shadow import Shadow

        code = _current_code(value)
        with Shadow(self):
            self._registers[_CURRENT] = code
            self._registers[_GCC] = self._dimmed()
            self._send(_GCC, _GCC)

    def find_faults(self) -> "tuple[list[int], list[int]]":
        """Test every LED, and return the indices of the open ones and of the shorted ones.

        Each column lights dimly in turn. Afterwards the picture and the settings are as before.
        """
        from ._faults3716 import find_faults

        return find_faults(self)

    @staticmethod
    def _milliamps(code: int) -> float:
        return _steps(code) * 40 / 127

    def _dimmed(self) -> int:
        return _code(_steps(self._registers[_CURRENT]) * self._scale[1] >> 16)

    def _encode(self, buffer: bytearray, order: "Any") -> bytearray:
        columns, width = self._values, self.width
        for x in range(width):
            bits, index = 0, len(buffer) - width + x
            while index >= 0:
                bits = bits << 1 | (1 if buffer[index] else 0)
                index -= width
            columns[x] = bits
        columns[10] = self._dimmed()
        return columns

    def _start(self) -> None:
        # There is no reset register, and the chip powers up awake.
        self._registers[_GCC] = self._dimmed()
        self._write(_CONFIG, self._registers[_CONFIG] & 0xFE)
        self._send(_COLUMNS, _DETECT)
        self._send(_CONFIG, _CONFIG)

    def _resend(self, stale: bool) -> None:
        # Current and layout go first: after a power loss the chip is awake, at 40 mA, as 8x7.
        self._send(_GCC, _DETECT)
        self._send(_CONFIG, _GCC - 1)
