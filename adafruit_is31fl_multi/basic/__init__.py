"""The datasheets as properties: whole drivers for the smallest boards. Import a chip's module.

A matrix chip's driver all but fills a SAMD21. So this module has few functions and short errors,
and the parts' modules keep their register addresses private, since a public name takes heap.
"""

from adafruit_bus_device import i2c_device
from adafruit_register.register_bits import RWBits
from micropython import const

TYPE_CHECKING = const(False)  # As a constant, it keeps what only type checkers read off a board.
if TYPE_CHECKING:
    from typing import Iterator, Sequence

    from ._types import Accessor, Buffer, Bus, Self, Setting, Unchecked


def whole(name: str, value: "Unchecked", low: int, high: int, error: type = ValueError) -> int:
    """Return a whole number from ``low`` to ``high``. Raise ``error`` for one outside."""
    try:
        # "| 0" raises TypeError for a float. Unlike isinstance(), it passes NumPy's integers.
        if low <= (value | 0) <= high:
            return int(value)
    except TypeError:
        error = TypeError
    raise error("%s must be an integer from %d to %d, not %r" % (name, low, high, value))


class Field(RWBits):
    """Bits of one register, whose codes stand for values.

    It has its own ``__get__`` and ``__set__``, since those of ``RWBits`` work in a buffer that all
    drivers share, which another thread or a callback could change meanwhile.

    :param values: What each code means. ``...`` marks a code that is never written.
    :param name: What errors call it.
    """

    # The rest of what an RWBits has, which is the same for any field within one register. Its
    # __init__ would store these in every field, and then no matrix or 3196 would fit a SAMD21.
    register_width = 1
    lsb_first = True
    sign_bit = 0
    _byte_order = _reversed_byte_order = (0,)

    def __init__(
        self,
        num_bits: int,
        address: int,
        lowest_bit: int,
        values: "Sequence[object]",
        name: str = "value",
    ) -> None:
        self.address = address
        self.lowest_bit = lowest_bit
        self.bit_mask = ((1 << num_bits) - 1) << lowest_bit
        self.values = values
        self.name = name

    def encode(self, value: "Unchecked") -> int:
        """Check a value, and return its code."""
        values = self.values
        if isinstance(values, range):
            if not isinstance(value, int) and value in values:  # Take 51.0 as 51.
                value = int(value)
            return whole(self.name, value, values[0], values[-1]) - values[0]
        if value is ... or value not in values:
            allowed = ", ".join(repr(each) for each in values if each is not ...)
            raise ValueError("%s must be one of %s" % (self.name, allowed))
        return values.index(value)

    def __get__(self, chip: "Unchecked", objtype: object = None) -> "Unchecked":
        if chip is None:
            return self
        byte = chip.register_accessor.cache[self.address]
        return self.values[(byte & self.bit_mask) >> self.lowest_bit]

    def __set__(self, chip: "Unchecked", value: "Unchecked") -> None:
        registers = chip.register_accessor
        bits = self.encode(value) << self.lowest_bit
        others = registers.cache[self.address] & ~self.bit_mask
        registers.write_register(self.address, bytes((others | bits,)))


class Registers:
    """A cache of a chip's registers, and every byte to or from the chip.

    Most registers cannot be read, so ``cache`` holds what the chip is meant to hold.

    :param chip: The driver. Its ``i2c_device`` is looked up for each transfer.
    """

    connected = False
    """Whether the chip has ever answered."""

    def __init__(self, chip: "Chip", size: int) -> None:
        self.chip = chip
        self.cache = bytearray(size)

    def read_register(self, address: int, buffer: bytearray) -> None:
        """Fill a descriptor's buffer from the cache."""
        for offset in range(len(buffer)):
            buffer[offset] = self.cache[address + offset]

    def write_register(self, address: int, buffer: "Buffer", latch: "int | None" = None) -> None:
        """Send a descriptor's buffer, and cache it once the chip has it.

        :param latch: A register to write next, which makes the others take effect.
        """
        data = bytes(buffer)  # All descriptors share the buffer.
        end = address + len(data)
        if end > len(self.cache):
            raise IndexError("No such register")
        self.write(bytes((self.select(address),)) + data)
        if latch is not None:
            self.send(latch, latch)
        self.cache[address:end] = data

    def select(self, address: int) -> int:
        """Return a register's number on the wire. A chip with pages turns to the right one."""
        return address

    def send(self, low: int, high: int) -> None:
        """Send registers ``low`` to ``high`` from the cache."""
        self.write(bytes((self.select(low),)) + self.cache[low : high + 1])

    def write(self, data: "Buffer") -> None:
        """Write one transaction: a register's number on the wire, and values from there on."""
        with self.chip.i2c_device as i2c:
            i2c.write(data, start=0, end=len(data))
        self.connected = True

    def read(self, address: int, count: int = 1) -> bytearray:
        """Read registers from the chip itself."""
        register, data = bytes((self.select(address),)), bytearray(count)
        with self.chip.i2c_device as i2c:
            i2c.write_then_readinto(register, data)
        return data


class Chip:
    """What every driver has: a sequence of levels, and the calls that show them."""

    enabled: "Setting[bool]" = Field(1, 0x00, 0, (False, True), "enabled")
    """False for software shutdown, which keeps the picture (SSD). If the chip loses power
    meanwhile, a full driver still wakes with its picture, but a basic one needs :meth:`reset`."""

    # What a part declares.
    part_number: str
    _ADDRESSES: range
    _COUNT: int  # Of its LEDs.
    _DEFAULTS: bytes  # The cache after a reset: awake, and every output enabled.
    _REGISTERS = Registers

    if TYPE_CHECKING:

        def show(self) -> None:
            """Send the whole frame."""

        def _start(self) -> None:
            """Clear the chip, give it the cache's settings, and wake it last."""

        def __iter__(self) -> "Iterator[int]": ...  # Python itself makes this of __getitem__.

    def __init__(
        self, i2c: "Bus", address: "int | None" = None, *, auto_write: bool = True
    ) -> None:
        self._registers = self._REGISTERS(self, len(self._DEFAULTS))
        # Settings go through this name, where a full driver puts an object of its own.
        self.register_accessor: "Accessor" = self._registers
        if isinstance(self.enabled, Field):  # Reading it should have called Field.__get__.
            raise RuntimeError("Firmware without descriptors")
        if address is None:
            address = self._ADDRESSES[0]
        elif address not in self._ADDRESSES:
            from ._errors import bad_address

            raise bad_address(self._ADDRESSES, address)
        # The probe may read, which can hang an IS31FL3196. The first write finds the chip instead.
        self.i2c_device = i2c_device.I2CDevice(i2c, address, probe=False)
        """The ``I2CDevice``. A test can put a mock in its place."""
        self.buffer = bytearray(self._COUNT)
        """One byte an LED, in index order. Writing to it and calling ``show()`` is the fast path.
        Keep its length."""
        self._auto_write = auto_write  # What reset() goes back to.
        try:
            self.reset()
        except Exception as error:
            from ._errors import failed_start

            raise failed_start(error, i2c, self.part_number, address, self._registers.connected)

    def __len__(self) -> int:
        """``len(leds)`` is the number of LEDs."""
        return self._COUNT

    def __getitem__(self, index: int) -> int:
        """``leds[i]`` is an LED's level, 0-255. A negative index counts from the end."""
        return self.buffer[whole("index", index, -self._COUNT, self._COUNT - 1, IndexError)]

    def __setitem__(self, index: int, level: int) -> None:
        """``leds[i] = level`` sets an LED to 0-255, and shows it if ``auto_write`` is on."""
        index = whole("index", index, -self._COUNT, self._COUNT - 1, IndexError)
        self.buffer[index] = whole("level", level, 0, 255)
        if self.auto_write:
            self.show()

    def fill(self, level: int) -> None:
        """Set every LED to ``level``, 0-255."""
        level = whole("level", level, 0, 255)
        for index in range(self._COUNT):  # A SAMD21 may have no room for a second buffer.
            self.buffer[index] = level
        if self.auto_write:
            self.show()

    def reset(self) -> None:
        """Go back to the state after construction: all dark, and the constructor's settings."""
        self.auto_write = self._auto_write
        """Whether each call that changes the picture also shows it."""
        self.buffer[:] = bytes(self._COUNT)
        cache = self._registers.cache  # A matrix's led_mode may have made it longer.
        cache[:] = self._DEFAULTS + bytes(len(cache) - len(self._DEFAULTS))
        self._start()

    def deinit(self) -> None:
        """Leave the LEDs dark and the chip shut down. :meth:`reset` starts it again."""
        self.enabled = False

    def __enter__(self) -> "Self":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()
