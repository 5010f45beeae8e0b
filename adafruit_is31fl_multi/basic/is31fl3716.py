"""Basic driver for the IS31FL3716: a matrix of up to 56 LEDs, each on or off."""

from micropython import const

from . import Chip, Field, whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._types import Bus, Table

_CONFIG = const(0x00)
COLUMNS = const(0x01)
GCC = const(0x0B)
_SCAN = const(0x0C)
DETECT = const(0x0D)


def steps_of(code: int) -> int:
    """Return the current of a value of 0Bh in steps of 40/127 mA. With MAX, a count is three."""
    return code if code < 0x80 else 3 * (code - 0x80)


def code_for(steps: int) -> int:
    """Return the highest recommended value of 0Bh that gives no more than ``steps``."""
    return min(steps, 0x7F) if steps < 129 else 0x80 + steps // 3


def current_code(value: float) -> int:
    """Return the value of 0Bh for mA. It is never above 0xCA, which the datasheet forbids."""
    if not (isinstance(value, (int, float)) and 0 <= value <= 70):
        from ._checks import real

        value = real("current in mA", value, 0, 70)
    # The hair over 127 keeps float error from putting a value that was read one step lower.
    return code_for(int(value * 127.0003 / 40))


class IS31FL3716(Chip):
    """An IS31FL3716, ready to light and all dark. x is CS-1, y is SW-1, and a level above 0 is on.

    :param layout: ``(width, height)`` as wired: (8, 7), (9, 6), or (10, 5) down to (10, 1).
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
    _gcc = Field(GCC, bit=0, values=range(256))

    _NAME = "IS31FL3716"
    _ADDRESSES = range(0x5A, 0x5B)

    def __init__(
        self, i2c: "Bus", address: int = 0x5A, *, auto_write: bool = True, layout: "Table" = (8, 7)
    ) -> None:
        self._lay_out(layout)
        super().__init__(i2c, address, auto_write=auto_write)

    def _lay_out(self, layout: "Table") -> None:
        values = [(min(8 + code, 10), 7 - code) for code in range(7)]  # Of SWS.
        shape = tuple(layout) if isinstance(layout, list) else layout
        if shape not in values:
            from ._checks import choice

            raise choice("layout", layout, values)
        code = values.index(shape)
        self.width, self.height = values[code]
        self._COUNT = self.width * self.height
        # Awake and dark, at 20 mA and 25 kHz. The place of 0Eh is for fault_test.
        self._DEFAULTS = bytes((code << 4 | 1,)) + b"\0\0\0\0\0\0\0\0\0\0\x3f\x01\0\0"

    @property
    def layout(self) -> "tuple[int, int]":
        """``(width, height)``. Read-only, since it follows from the wiring (SWS)."""
        return self.width, self.height

    @property
    def current(self) -> float:
        """The peak current of one output, 0-70 mA, rounded down to a step.

        Steps are 0.31 mA up to 40 mA, and 0.94 mA above, where VCC must be 4 V or more (MAX, GCC).
        """
        return steps_of(self._gcc) * 40 / 127

    @current.setter
    def current(self, value: float) -> None:
        self._gcc = current_code(value)

    @property
    def fault_test(self) -> "tuple[str, int] | None":
        """None, or ``("open", x)`` or ``("short", x)`` to test the lit LEDs of column ``x`` (0Dh).

        A test needs a :attr:`current` of 4.75 mA, and two scans before :attr:`fault_result`.
        """
        from ._detection import fault_test

        return fault_test(self)

    @fault_test.setter
    def fault_test(self, value: "tuple[str, int] | None") -> None:
        from ._detection import select

        self.register_accessor.update(select, self, value)

    @property
    def fault_result(self) -> int:
        """What :attr:`fault_test` has found, with a bit for each row. It reads the chip (0Eh)."""
        from ._detection import fault_result

        return fault_result(self)

    def pixel(self, x: int, y: int, level: "int | None" = None) -> "int | None":
        """Set the LED at ``x``, ``y`` to ``level``, 0-255, or return its level if none is given.

        Its index is ``y * width + x``. Drawing outside is clipped, and reading there gives None.
        """
        if 0 <= x < self.width and 0 <= y < self.height:
            if level is None:
                return self[y * self.width + x]
            self[y * self.width + x] = level
        return None

    def show(self) -> None:
        """Send the whole frame."""
        whole("buffer's length", len(self.buffer), self._COUNT, self._COUNT)
        self._put(self.buffer, self.register_accessor.cache)
        self.register_accessor.send(COLUMNS, self.width)

    def _put(self, levels: "Table", cache: bytearray) -> None:
        width = self.width
        for x in range(width):
            bits, index = 0, len(levels) - width + x
            while index >= 0:
                bits = bits << 1 | (1 if levels[index] else 0)
                index -= width
            cache[COLUMNS + x] = bits

    def _start(self) -> None:
        # There is no reset register, and the chip powers up awake.
        registers = self.register_accessor
        registers.write(bytes((_CONFIG, registers.cache[_CONFIG] & 0xFE)))
        registers.send(COLUMNS, DETECT)
        registers.send(_CONFIG, _CONFIG)
