"""Basic drivers for the IS31FL3741 and IS31FL3741A: a 39x9 matrix with 8-bit PWM and scaling."""

from micropython import const

from . import Chip, Field, Registers

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._arrays import FieldArray
    from ._paged_leds import FaultFlags
    from ._types import Buffer, Bus, Interrupts, Setting, Table

_WIDTH = const(39)
_LEDS = const(351)
_PAGE_SIZE = const(180)  # The levels take two pages, as do the scalings. This is the first's size.

# Every register has one address here: the pages lie end to end, with those of the settings first.
# Page 4 leads, so its registers keep their numbers from the datasheet.
_CONFIG = const(0x00)
_GCC = const(0x01)
_PULLS = const(0x02)
_RESET = const(0x3F)
_MASK = const(0x40)  # F0h, F1h and FCh, which are on no page.
_FLAGS = const(0x41)
_ID = const(0x4C)
_SCALING = const(0x50)  # Pages 2 and 3.
_PWM = const(_SCALING + _LEDS)  # Pages 0 and 1.


def place(index: int) -> int:
    """Return where an LED's level or scaling is in its two pages (Figures 8 and 9)."""
    y, x = divmod(index, _WIDTH)
    return 30 * y + x if x < 30 else 270 + 9 * y + x - 30


class Registers3741(Registers):
    """Turns to the page that each transfer needs, unless the chip is known to be on it."""

    page: object = None  # The last write to FDh, or None if the page is not known.

    def select(self, address: int) -> int:
        if address >= _PWM + _PAGE_SIZE:
            page, first = b"\xfd\x01", _PWM + _PAGE_SIZE
        elif address >= _PWM:
            page, first = b"\xfd\x00", _PWM
        elif address >= _SCALING + _PAGE_SIZE:
            page, first = b"\xfd\x03", _SCALING + _PAGE_SIZE
        elif address >= _SCALING:
            page, first = b"\xfd\x02", _SCALING
        elif address >= _MASK:
            return 0xF0 + address - _MASK
        else:
            page, first = b"\xfd\x04", 0
        if page != self.page or address == _RESET:  # A reset takes no page for granted.
            self.page = None  # It is known again only once the chip has it.
            self.write(b"\xfe\xc5")  # This unlocks FDh.
            self.write(page)
            if address != _RESET:  # After a reset it is unknown again.
                self.page = page
        return address - first

    def write_register(self, address: int, buffer: "Buffer", latch: "int | None" = None) -> None:
        room = _SCALING + _PAGE_SIZE - address
        if 0 < room < len(buffer):  # A slice of the scaling runs on into the next page.
            self.write(bytes((self.select(address),)) + buffer[:room])
            super().write_register(address + room, buffer[room:], latch)
            self.cache[address : address + room] = buffer[:room]
        else:
            super().write_register(address, buffer, latch)


class IS31FL3741(Chip):
    """An IS31FL3741, at 0x30 to 0x33, ready to light and all dark. x is CS-1, and y is SW-1.

    Adafruit's boards have 2.2 kOhm on ISET, where a :attr:`global_current` above 56 asks for more
    than the outputs' 38 mA. This class starts at 128, so on those boards lower it before you light
    an LED. The classes in ``boards`` start at 20.

    :param layout: ``(39, rows)`` as wired, for 1 to 9 rows.
    """

    input_threshold: "Setting[float]" = Field(1, _CONFIG, 3, (1.4, 2.4), "input_threshold")
    """The volts from which an input counts as high: 1.4 or 2.4 (LGC)."""
    global_current: "Setting[int]" = Field(8, _GCC, 0, range(256), "global_current")
    """The peak current at full brightness in 256ths of full scale, 0-255 (GCC)."""
    pull_up: "Setting[int | None]" = Field(
        3, _PULLS, 0, (None, 500, 1000, 2000, 4000, 8000, 16000, 32000), "pull_up"
    )
    """The de-ghosting pull-up resistors: None, 500, 1000, 2000, 4000, 8000, 16000 or 32000 ohms
    (PUR)."""
    pull_down: "Setting[int | None]" = Field(3, _PULLS, 4, pull_up.values, "pull_down")
    """The de-ghosting pull-down resistors, with the values of :attr:`pull_up` (PDR)."""
    interrupt_auto_clear: "Setting[bool]" = Field(
        1, _MASK, 4, (False, True), "interrupt_auto_clear"
    )
    """Whether INTB and its flags clear by themselves after 8 ms (IAC)."""
    interrupt_on_short: "Setting[bool]" = Field(1, _MASK, 1, (False, True), "interrupt_on_short")
    """Whether INTB goes low when a fault test meets a shorted LED (IS)."""
    interrupt_on_open: "Setting[bool]" = Field(1, _MASK, 0, (False, True), "interrupt_on_open")
    """Whether INTB goes low when a fault test meets an open LED (IO)."""

    width = _WIDTH
    """The number of columns."""
    height: int
    """The number of rows."""

    part_number = "IS31FL3741"
    _ADDRESSES = range(0x30, 0x34)
    _REGISTERS = Registers3741

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = 0x30,
        *,
        auto_write: bool = True,
        layout: "Table" = (39, 9),
    ) -> None:
        self._lay_out(layout)
        super().__init__(i2c, address, auto_write=auto_write)

    def _lay_out(self, layout: "Table") -> None:
        is_pair = isinstance(layout, (tuple, list)) and len(layout) == 2
        if not (is_pair and layout[0] == _WIDTH and layout[1] in range(1, 10)):
            raise ValueError("layout must be (39, rows), with 1 to 9 rows")
        self.height = int(layout[1])
        self._COUNT = _WIDTH * self.height
        awake = (9 - self.height) << 4 | 1  # SWS and SSD.
        # A GCC of 128, the chip's own pull resistors, and zeros up to the scalings.
        self._DEFAULTS = bytes((awake, 128, 0x55)) + bytes(_SCALING - 3)

    @property
    def layout(self) -> "tuple[int, int]":
        """``(width, height)``. Read-only, since it follows from the wiring (SWS)."""
        return self.width, self.height

    @property
    def pwm_frequency(self) -> object:  # Without this, an assignment would just be stored.
        raise AttributeError("This part has no pwm_frequency")

    @property
    def scaling(self) -> "FieldArray[int]":
        """Each LED's share of :attr:`global_current`, 0-255, as a sequence. A change takes effect
        at once (SL)."""
        from ._is31fl3741_leds import scaling

        cache = self.register_accessor.cache
        if len(cache) == _SCALING:  # To fit a SAMD21, the cache has no scalings until now.
            self._DEFAULTS += b"\xff" * _LEDS
            cache.extend(b"\xff" * _LEDS)
        return scaling(self.register_accessor, self._COUNT, _SCALING, place)

    @property
    def fault_test(self) -> "str | None":
        """Setting ``"open"`` or ``"short"`` tests the lit LEDs once, and None ends the test (OSDE).

        A test needs a :attr:`global_current` of 1, and two scans before :attr:`fault_result`.
        Wait 3 ms for those, or 25 ms at the lowest ``pwm_frequency``.
        """
        from ._is31fl3741_leds import fault_test

        return fault_test.__get__(self)

    @fault_test.setter
    def fault_test(self, value: "str | None") -> None:
        from ._is31fl3741_leds import fault_test

        fault_test.__set__(self, value)

    @property
    def fault_result(self) -> "FaultFlags":
        """For each LED, whether the last :attr:`fault_test` found its fault there. Each item reads
        the chip. Use an index, ``any()`` or ``list()`` (03h-2Fh)."""
        from ._is31fl3741_leds import fault_result

        return fault_result(self.register_accessor, self._COUNT)

    @property
    def chip_id(self) -> int:
        """Twice the chip's address, so 0x60 at 0x30. It reads the chip (FCh)."""
        return self.register_accessor.read(_ID)[0]

    def read_interrupts(self) -> "Interrupts":
        """Read the interrupt flags, which clears them and releases INTB (F1h).

        :return: ``.open`` and ``.short``. ``.finished`` is empty, since this chip does not breathe.
        """
        from ._is31fl3741_leds import read_interrupts

        return read_interrupts(self.register_accessor, _FLAGS)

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
        # Each page's burst begins with the number of its first register, which is 0.
        bursts = bytearray(1 + _PAGE_SIZE), bytearray(1 + _LEDS - _PAGE_SIZE)
        for row in range(0, self._COUNT, _WIDTH):
            for led, end in (row, row + 30), (row + 30, row + _WIDTH):  # Each is in one piece.
                page, register = divmod(place(led), _PAGE_SIZE)
                bursts[page][1 + register : 1 + register + end - led] = self.buffer[led:end]
        for page, burst in enumerate(bursts):
            self._registers.select(_PWM + page * _PAGE_SIZE)
            self._registers.write(burst)

    def _start(self) -> None:
        registers = self._registers
        registers.write(bytes((registers.select(_RESET), 0xAE)))
        for first, count in (_SCALING, _PAGE_SIZE), (_SCALING + _PAGE_SIZE, _LEDS - _PAGE_SIZE):
            registers.write(bytes((registers.select(first),)) + b"\xff" * count)
        registers.send(_GCC, _GCC)
        registers.send(_CONFIG, _CONFIG)


class IS31FL3741A(IS31FL3741):
    """An IS31FL3741A, which is an IS31FL3741 with a choice of frequencies."""

    pwm_frequency: "Setting[int]" = Field(
        4,
        0x36,
        0,
        (29000, ..., ..., 3600, ..., ..., ..., 1800, ..., ..., ..., 900),
        "pwm_frequency",
    )
    """29000, 3600, 1800 or 900 Hz (PFS)."""

    part_number = "IS31FL3741A"
