"""What the IS31FL3736A shares with the 3733, 3733B, 3736 and 3737."""

from micropython import const

from . import Chip, Field, Registers

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._arrays import FieldArray
    from ._paged_breathing import Mode
    from ._paged_leds import FaultFlags
    from ._types import Interrupts, Setting, Table

_WIDTH = const(12)
_STRIDE = const(16)  # On pages 1 and 2, the LED at x, y has register _STRIDE * x + _OFFSETS[y].
_PAGE_0_SIZE = const(0x48)
_PAGE_2_SIZE = const(_STRIDE * _WIDTH)

# Every register has one address here: the pages lie end to end, with those of the settings first.
# Page 3 leads, so its registers keep their numbers from the datasheet.
_CONFIG = const(0x00)
_GCC = const(0x01)
_TIME_UPDATE = const(0x0E)
_RESET = const(0x11)
_MASK = const(0x12)  # F0h and F1h, which are on no page.
_FLAGS = const(0x13)
_SWITCHES = const(0x14)  # Page 0, which begins with the LEDs' on/off bits.
_LAST_SWITCH = const(_SWITCHES + 2 * _WIDTH - 1)  # The cache ends here, until led_mode is used.
_MODES = const(_SWITCHES + _PAGE_0_SIZE)  # Page 2.
_PWM = const(_MODES + _PAGE_2_SIZE)  # Page 1.


class PagedRegisters(Registers):
    """Turns to the page that each transfer needs, unless the chip is known to be on it."""

    page: object = None  # The last write to FDh, or None if the page is not known.

    def select(self, address: int) -> int:
        if address >= _PWM:
            page, first = b"\xfd\x01", _PWM
        elif address >= _MODES:
            page, first = b"\xfd\x02", _MODES
        elif address >= _SWITCHES:
            page, first = b"\xfd\x00", _SWITCHES
        elif address >= _MASK:
            return 0xF0 + address - _MASK
        else:
            page, first = b"\xfd\x03", 0
        if page != self.page or address == _RESET:  # A reset takes no page for granted.
            self.page = None  # It is known again only once the chip has it.
            self.write(b"\xfe\xc5")  # This unlocks FDh.
            self.write(page)
            if address != _RESET:  # After a reset it is unknown again.
                self.page = page
        return address - first


class PagedChip(Chip):
    """A matrix 12 LEDs wide, ready to light and all dark. x is SW-1, and y is CS-1."""

    sync_role: "Setting[str | None]" = Field(
        2, _CONFIG, 6, (None, "leader", "follower"), "sync_role"
    )
    """None, ``"leader"`` or ``"follower"``. Set the followers first (SYNC)."""
    fault_detection: "Setting[bool]" = Field(1, _CONFIG, 2, (False, True), "fault_detection")
    """Going from False to True tests the lit LEDs once. That needs a :attr:`global_current` of 1,
    and two scans before :attr:`led_open` and :attr:`led_shorted` are read (OSD). On an IS31FL3736A,
    wait 4 ms."""
    breathing_enabled: "Setting[bool]" = Field(1, _CONFIG, 1, (False, True), "breathing_enabled")
    """Whether the LEDs that have a :attr:`led_mode` breathe (B_EN)."""
    global_current: "Setting[int]" = Field(8, _GCC, 0, range(256), "global_current")
    """The peak current at full brightness in 256ths of full scale, 0-255 (GCC)."""
    interrupt_auto_clear: "Setting[bool]" = Field(
        1, _MASK, 3, (False, True), "interrupt_auto_clear"
    )
    """Whether INTB and its flags clear by themselves after 8 ms (IAC)."""
    interrupt_on_finish: "Setting[bool]" = Field(1, _MASK, 2, (False, True), "interrupt_on_finish")
    """Whether INTB goes low when a breathing mode has run its loops (IAB)."""
    interrupt_on_short: "Setting[bool]" = Field(1, _MASK, 1, (False, True), "interrupt_on_short")
    """Whether INTB goes low when a fault test meets a shorted LED (IS)."""
    interrupt_on_open: "Setting[bool]" = Field(1, _MASK, 0, (False, True), "interrupt_on_open")
    """Whether INTB goes low when a fault test meets an open LED (IO)."""

    width: int
    """The number of columns."""
    height: int
    """The number of rows."""

    _ADDRESSES = range(0x50, 0x60)
    _REGISTERS = PagedRegisters
    _registers: PagedRegisters
    _OFFSETS: "Table"  # Where each CS line is among the registers of an SW line.
    _PAUSE_STEP = 0  # If off=0 is forbidden at some frequency, the ms of a breath's step there.

    @property
    def output_enabled(self) -> "FieldArray[bool]":
        """The chip's on/off bit for each LED, as a sequence. A change takes effect at once."""
        from ._paged_leds import output_enabled

        return output_enabled(self.register_accessor, _SWITCHES, self._OFFSETS)

    @property
    def led_mode(self) -> "FieldArray[int]":
        """For each LED, 0 to hold its level, or the :meth:`mode` in which it breathes (ABMS)."""
        from ._paged_breathing import led_mode

        return led_mode(self.register_accessor, _MODES, self._OFFSETS, self._PAUSE_STEP)

    @property
    def led_open(self) -> "FaultFlags":
        """For each LED, whether the last fault test found it open (OP). Each item reads the chip.
        Use an index, ``any()`` or ``list()``."""
        from ._paged_leds import led_open

        return led_open(self.register_accessor, _SWITCHES, self._OFFSETS)

    @property
    def led_shorted(self) -> "FaultFlags":
        """For each LED, whether the last fault test found it shorted, as :attr:`led_open` (ST)."""
        from ._paged_leds import led_shorted

        return led_shorted(self.register_accessor, _SWITCHES, self._OFFSETS)

    def mode(self, number: int) -> "Mode":
        """Return the fields of breathing mode 1, 2 or 3."""
        from ._paged_breathing import mode

        return mode(self.register_accessor, number, self._PAUSE_STEP)

    def update_times(self) -> None:
        """Make the modes' fields take effect. Call it just after :attr:`breathing_enabled` has gone
        from False to True, and every breath starts from its beginning (0Eh)."""
        self.register_accessor.write_register(_TIME_UPDATE, b"\0")

    def read_interrupts(self) -> "Interrupts":
        """Read the interrupt flags, which clears them and releases INTB (F1h).

        :return: ``.open`` and ``.short``, and ``.finished``, the modes that have run their loops.
        """
        from ._paged_leds import read_interrupts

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
        levels = self.buffer
        if len(levels) != self._COUNT:
            raise ValueError("buffer must keep its length")
        last = _STRIDE * (_WIDTH - 1) + self._OFFSETS[-1]
        burst = bytearray(2 + last)  # The first register's number, and then registers 0 to last.
        led = 0
        for offset in self._OFFSETS:
            for register in range(offset, last + 1, _STRIDE):
                burst[1 + register] = levels[led]
                led += 1
        burst[0] = self._registers.select(_PWM)
        self._registers.write(burst)

    def _start(self) -> None:
        self._registers.read(_RESET)  # Reading this register resets the chip.
        self._registers.send(_SWITCHES, _LAST_SWITCH)
        self._registers.send(_GCC, _GCC)
        self._registers.send(_CONFIG, _CONFIG)
