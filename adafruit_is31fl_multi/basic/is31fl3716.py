"""Basic driver for the IS31FL3716: a matrix of up to 56 LEDs, each on or off."""

from micropython import const

from . import Chip, Field

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._types import Bus, Setting, Table

CONFIG = const(0x00)
COLUMNS = const(0x01)  # Ten registers, with a bit for each row.
GCC = const(0x0B)
SCAN = const(0x0C)
DETECT = const(0x0D)
RESULT = const(0x0E)

_LAYOUTS = ((8, 7), (9, 6), (10, 5), (10, 4), (10, 3), (10, 2), (10, 1))  # By their code in SWS.
_VOLTS = (2.2, 1.4, 0.6, 0)


def steps_of(code: int) -> int:
    """Return the current of a value of GCC in steps of 40/127 mA. Bit 7, MAX, triples the rest."""
    return code if code < 0x80 else 3 * (code - 0x80)


def code_for(steps: int) -> int:
    """Return the highest recommended value of GCC that gives no more than ``steps``."""
    # 129 steps are 0xAB, the first recommended value with MAX.
    return min(steps, 0x7F) if steps < 129 else 0x80 + steps // 3


class _Current(Field):
    """Milliamps. The code is never above 0xCA, as the datasheet demands."""

    def __get__(self, chip: "IS31FL3716 | None", objtype: object = None) -> object:
        return self if chip is None else steps_of(super().__get__(chip)) * 40 / 127

    def encode(self, value: float) -> int:
        error: type = ValueError
        try:
            if 0 <= value <= 70:
                # With just 127, float error could put a value that was read one step lower.
                return code_for(int(float(value) * 127.0003 / 40))
        except TypeError:
            error = TypeError
        raise error("current must be from 0 to 70 mA, not %r" % (value,))


def pack_columns(levels: "Table", width: int, columns: bytearray) -> None:
    """Give each of ``width`` columns a bit for each row whose level is above 0."""
    for x in range(width):
        columns[x] = 0
    for index in range(len(levels)):
        if levels[index]:
            columns[index % width] |= 1 << (index // width)


class IS31FL3716(Chip):
    """An IS31FL3716, ready to light and all dark. x is CS-1, y is SW-1, and a level above 0 is on.

    :param layout: ``(width, height)`` as wired: (8, 7), (9, 6), or (10, 5) down to (10, 1).
    """

    power_save: "Setting[bool]" = Field(1, CONFIG, 7, (True, False), "power_save")
    """Whether the chip's power save mode is on (PSMD, whose 0 means on)."""
    deghost_time: "Setting[float]" = Field(2, CONFIG, 2, (1.5, 3.5, 5.5), "deghost_time")
    """1.5, 3.5 or 5.5 cycles of the chip's clock, whose period the datasheet leaves out (DT)."""
    deghost_pull_up: "Setting[float]" = Field(2, SCAN, 6, _VOLTS, "deghost_pull_up")
    """How far below VCC the idle CS lines are pulled: 2.2, 1.4, 0.6 or 0 volts (PUS)."""
    deghost_pull_down: "Setting[float]" = Field(2, SCAN, 4, _VOLTS, "deghost_pull_down")
    """Where the idle SW lines are pulled to: 2.2, 1.4, 0.6 or 0 volts (PDS)."""
    deghost_enabled: "Setting[bool]" = Field(1, SCAN, 3, (True, False), "deghost_enabled")
    """Whether idle lines are pulled, so that dark LEDs do not glow (DGENB, whose 0 means on). A
    full driver turns it off while SDB is low."""
    scan_frequency: "Setting[int]" = Field(
        3, SCAN, 0, (..., 25000, 12500, 4000, 2000, 1000, 500, 250), "scan_frequency"
    )
    """25000, 12500, 4000, 2000, 1000, 500 or 250 Hz (SFS)."""
    current: "Setting[float]" = _Current(8, GCC, 0, range(256), "current")
    """The peak current of one output, 0-70 mA, rounded down to a step.

    Steps are 0.31 mA up to 40 mA, and 0.94 mA above, where VCC must be 4 V or more (MAX, GCC).
    The top step reads as 69.92. Both fields are written together, so a change never passes through
    a higher current.
    """

    width: int
    """The number of columns."""
    height: int
    """The number of rows."""

    part_number = "IS31FL3716"
    dimmable = False  # For views, which assume True where a chip lacks this.
    _ADDRESSES = range(0x5A, 0x5B)

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = 0x5A,
        *,
        auto_write: bool = True,
        layout: "Table" = (8, 7),
    ) -> None:
        self._lay_out(layout)
        super().__init__(i2c, address, auto_write=auto_write)

    def _lay_out(self, layout: "Table") -> None:
        shape = tuple(layout) if isinstance(layout, list) else layout
        if shape not in _LAYOUTS:
            raise ValueError("layout must be one of %r" % (_LAYOUTS,))
        code = _LAYOUTS.index(shape)
        self.width, self.height = _LAYOUTS[code]
        self._COUNT = self.width * self.height
        awake = code << 4 | 1  # SWS and SSD.
        self._DEFAULTS = bytes((awake,)) + bytes(10) + b"\x3f\x01\x00"  # 20 mA, 25 kHz, no test.

    @property
    def layout(self) -> "tuple[int, int]":
        """``(width, height)``. Read-only, since it follows from the wiring (SWS)."""
        return self.width, self.height

    @property
    def fault_test(self) -> "tuple[str, int] | None":
        """None, or ``("open", x)`` or ``("short", x)`` to test the lit LEDs of column ``x`` (0Dh).

        A test needs a :attr:`current` of 4.75 mA, which is a GCC of 0x0F, and two scans before
        :attr:`fault_result`. The driver sets the register back to 0 between two tests.
        """
        from ._is31fl3716_detection import fault_test

        return fault_test(self.register_accessor.cache[DETECT])

    @fault_test.setter
    def fault_test(self, value: "tuple[str, int] | None") -> None:
        from ._is31fl3716_detection import set_fault_test

        set_fault_test(self.register_accessor, DETECT, value, self.width)

    @property
    def fault_result(self) -> int:
        """What :attr:`fault_test` has found, with a bit for each row. It reads the chip (0Eh)."""
        return self.register_accessor.read(RESULT)[0]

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
        if len(self.buffer) != self._COUNT:
            raise ValueError("buffer must keep its length")
        columns = bytearray(self.width)
        pack_columns(self.buffer, self.width, columns)
        self._registers.write(bytes((COLUMNS,)) + columns)

    def _start(self) -> None:
        # There is no reset register, and the chip powers up awake.
        registers = self._registers
        shut_down = registers.cache[CONFIG] & ~Chip.enabled.bit_mask
        registers.write(bytes((CONFIG, shut_down)))
        registers.write(bytes((COLUMNS,)) + registers.cache[COLUMNS:DETECT] + b"\0")  # No test.
        registers.send(CONFIG, CONFIG)
