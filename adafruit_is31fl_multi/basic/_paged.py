"""What the IS31FL3736A shares with the 3733, 3733B, 3736 and 3737."""

import gc

from micropython import const

from . import Chip, Field, Registers, whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._fields import FieldArray
    from ._led_modes import LEDModes
    from ._modes import Mode
    from ._status import FaultFlags
    from ._types import Interrupts, Table, Unchecked

# The four pages lie end to end in the cache. Page 3 is first, so that its registers keep their
# numbers, and the byte after MASK is spare.
MASK = const(0x11)  # F0h, which is on no page.
SWITCHES = const(0x13)  # Page 0.
PWM = const(SWITCHES + 24)  # Page 1. Only a full driver caches this and the next.
MODES = const(PWM + 192)  # Page 2.

OPENS = const(0x18)  # On page 0, 24 registers each, which are only read.
SHORTS = const(0x30)

_CONFIG = const(0x00)
_GCC = const(0x01)
_TIME_UPDATE = const(0x0E)
_RESET = const(0x11)

_OFF_ON = (False, True)
_OHMS = (None, 500, 1000, 2000, 4000, 8000, 16000, 32000)

gc.collect()  # Without this, the classes below scatter over a small heap and leave no room.


class PagedRegisters(Registers):
    """Selects the page that each transfer needs, unless the chip is known to be on it."""

    page: "int | None" = None

    def select(self, address: int) -> int:
        """Turn to the page of a place in the cache, and return its register's number there."""
        if address >= PWM:
            page, start = (2, MODES) if address >= MODES else (1, PWM)
        elif address == MASK:
            return 0xF0
        else:
            page, start = (0, SWITCHES) if address >= SWITCHES else (3, 0)
        if page != self.page:
            self.page = None  # It is noted only once the chip has it.
            self.command(0xFE, 0xC5)  # This unlocks FDh.
            self.command(0xFD, page)
            self.page = page
        return address - start

    def command(self, address: int, value: int) -> None:
        """Write one register, by its number on the wire."""
        self.write(bytes((address, value)))

    def send(self, start: int, end: int) -> None:
        self.write(bytes((self.select(start),)) + self.cache[start : end + 1])

    def read(self, address: int, size: int) -> bytearray:
        """Read from the chip itself."""
        buffer = bytearray(size)
        with self.obj.i2c_device as i2c:
            i2c.write_then_readinto(bytes((address,)), buffer)
        return buffer


class PagedChip(Chip):
    """A matrix 12 LEDs wide, ready to light and all dark. x is SW-1, and y is CS-1."""

    sync_role = Field(_CONFIG, bit=6, values=(None, "leader", "follower"))
    """None, ``"leader"`` or ``"follower"``. Set the followers first (SYNC)."""
    fault_detection = Field(_CONFIG, bit=2, values=_OFF_ON)
    """Going from False to True tests the lit LEDs once. That needs a :attr:`global_current` of 1,
    and two scans before :attr:`led_open` and :attr:`led_shorted` are read (OSD)."""
    breathing_enabled = Field(_CONFIG, bit=1, values=_OFF_ON)
    """Whether the LEDs that have a :attr:`led_mode` breathe (B_EN)."""
    global_current = Field(_GCC, bit=0, values=range(256))
    """The peak current in 256ths of full scale, 0-255 (GCC)."""
    interrupt_auto_clear = Field(MASK, bit=3, values=_OFF_ON)
    """Whether INTB and its flags clear by themselves after 8 ms (IAC)."""
    interrupt_on_finish = Field(MASK, bit=2, values=_OFF_ON)
    """Whether INTB goes low when a breathing mode has run its loops (IAB)."""
    interrupt_on_short = Field(MASK, bit=1, values=_OFF_ON)
    """Whether INTB goes low when a fault test meets a shorted LED (IS)."""
    interrupt_on_open = Field(MASK, bit=0, values=_OFF_ON)
    """Whether INTB goes low when a fault test meets an open LED (IO)."""
    # The IS31FL3733B and IS31FL3736A have their own of these three.
    pull_up = Field(0x0F, bit=0, values=_OHMS)
    """The de-ghosting resistor on each SW line: None, 500, 1000, 2000, 4000, 8000, 16000 or 32000
    ohms (PUR)."""
    pull_down = Field(0x10, bit=0, values=_OHMS)
    """The de-ghosting resistor on each CS line, from the same values as :attr:`pull_up` (PDR)."""
    pwm_frequency: "property | Field[int]" = property()  # It lacks one, so none can be set.

    width = 12
    """The number of columns."""
    height: int
    """The number of rows."""

    _ADDRESSES = range(0x50, 0x60)
    _OFFSETS: "Table"  # Which of an SW line's 16 addresses on pages 1 and 2 each CS line has.
    _REGISTERS: "Unchecked" = PagedRegisters
    register_accessor: PagedRegisters

    @property
    def output_enabled(self) -> "FieldArray[bool]":
        """The chip's on/off bit for each LED, as a sequence. A change takes effect at once."""
        from ._fields import FieldArray

        return FieldArray(self, "output_enabled", self._switch, _OFF_ON)

    @property
    def led_mode(self) -> "LEDModes":
        """For each LED, 0 to hold its level, or the :meth:`mode` in which it breathes (ABMS)."""
        from ._led_modes import LEDModes

        return LEDModes(self)

    @property
    def led_open(self) -> "FaultFlags":
        """For each LED, whether the last fault test found it open. It reads the chip (OP)."""
        from ._status import FaultFlags

        return FaultFlags(self, OPENS)

    @property
    def led_shorted(self) -> "FaultFlags":
        """For each LED, whether the last fault test found it shorted. It reads the chip (ST)."""
        from ._status import FaultFlags

        return FaultFlags(self, SHORTS)

    def mode(self, number: int) -> "Mode":
        """Return the fields of breathing mode 1, 2 or 3."""
        from ._modes import Mode

        return Mode(self, number)

    def update_times(self) -> None:
        """Make the modes' fields take effect. Call it just after :attr:`breathing_enabled` has gone
        from False to True, and every breath starts from its beginning (0Eh)."""
        self.register_accessor.update(list, [(_TIME_UPDATE, _TIME_UPDATE)])

    def read_interrupts(self) -> "Interrupts":
        """Read the interrupt flags, which clears them and releases INTB (F1h).

        :return: ``.open`` and ``.short``, and ``.finished``, the modes that have run their loops.
        """
        from ._status import read_interrupts

        return read_interrupts(self)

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
        buffer, data = self.buffer, bytearray(178 + self._OFFSETS[-1])
        index = 0
        for offset in self._OFFSETS:  # Each LED goes to its _address(), behind the register.
            for address in range(1 + offset, 193, 16):
                data[address] = buffer[index]
                index += 1
        data[0] = self.register_accessor.select(PWM)
        self.register_accessor.write(data)

    def _address(self, index: int) -> int:
        return 16 * (index % 12) + self._OFFSETS[index // 12]

    def _switch(self, index: int) -> int:
        return 8 * SWITCHES + self._address(index)

    def _start(self) -> None:
        registers = self.register_accessor
        registers.page = None
        registers.select(_CONFIG)
        registers.read(_RESET, 1)
        registers.page = None  # Whether the page survives a reset is unknown.
        registers.send(SWITCHES, PWM - 1)
        registers.send(_GCC, _GCC)
        registers.send(_CONFIG, _CONFIG)
