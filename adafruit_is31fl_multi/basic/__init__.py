"""The datasheets as properties: whole drivers for the smallest boards. Import a chip's module.

Every function here costs a board about 100 bytes, so whatever a first frame and a setting can do
without is imported where it is needed. ``_checks`` judges unusual input and words the errors.
"""

from adafruit_bus_device import i2c_device
from adafruit_register.register_bits import RWBits
from micropython import const

TYPE_CHECKING = const(False)  # As a constant, it keeps what only type checkers read off a board.
if TYPE_CHECKING:
    from ._types import Bits, Bus, Owner, Runs, Self, Stage, T, Unchecked, Values
else:  # Boards have no generic classes, so there Bits[T] is simply RWBits.
    Bits, T = (RWBits,), 0


def whole(name: str, value: "Unchecked", start: int, end: int) -> int:
    """Return a whole number from ``start`` to ``end``."""
    if type(value) is int and start <= value <= end:
        return value
    from ._checks import whole

    return whole(name, value, start, end)


class Field(Bits[T]):
    """The bits of register ``address`` from ``bit`` up: as many as ``values`` needs.

    :param values: What each code means, where ``...`` marks a code that is never written.
    """

    def __init__(self, address: int, *, bit: int, values: "Values[T]") -> None:
        self.position = 8 * address + bit
        self.values: "Unchecked" = values

    if not TYPE_CHECKING:  # They go by the overloads of Bits.

        def __get__(self, obj: "Owner", objtype: object = None) -> "T":
            if obj is None:
                return self
            bits = obj.register_accessor.cache[self.position >> 3] >> (self.position & 7)
            return self.values[bits % (1 << len(bin(len(self.values) - 1)) - 2)]

    def __set__(self, obj: "Owner", value: "T") -> None:
        obj.register_accessor.update(self.set, obj, value)

    def set(self, obj: "Unchecked", value: "Unchecked") -> "Runs":
        """Check a value and put it in the cache. Return the registers to send."""
        values = self.values
        if value is ... or value not in values:
            from ._checks import choice

            raise choice((self, obj), value, values)
        address = self.position >> 3
        # The attributes of an RWBits would treble a field's heap, so they last for just this write.
        bits = RWBits(len(bin(len(values) - 1)) - 2, address, self.position & 7)
        bits.__set__(obj, int(value) if type(values) is range else values.index(value))
        return [(address, address)]


class Registers:
    """A chip's ``register_accessor``: a cache of its registers, and every byte to or from it.

    Most registers cannot be read, so ``cache`` holds what the chip is meant to hold.
    """

    def __init__(self, obj: "Chip") -> None:
        self.obj = obj
        self.cache = bytearray()
        self.connected = False  # The chip has answered at least once.

    def read_register(self, address: int, buffer: bytearray) -> None:
        """Lend a descriptor a register from the cache."""
        # All descriptors share this buffer. In a callback it holds another driver's work.
        self.data = buffer[0]
        buffer[0] = self.cache[address]

    def write_register(self, address: int, buffer: bytearray) -> None:
        """Take the register back into the cache, and leave the buffer as it was found."""
        self.cache[address], buffer[0] = buffer[0], self.data

    def update(self, function: "Stage", *args: object) -> None:
        """Let a function change the cache, and send the runs that it returns. Undo a failure."""
        saved = bytes(self.cache)
        try:
            runs = function(*args)
            if self.obj._check:
                self.obj._check()
            for start, end in runs:
                self.send(start, end)
        except BaseException:
            self.cache[:] = saved
            raise

    def send(self, start: int, end: int) -> None:
        """Send registers ``start`` to ``end`` in one burst."""
        self.write(bytes((start,)) + self.cache[start : end + 1])

    def write(self, data: "bytes | bytearray") -> None:
        """Write a register's number and any values."""
        with self.obj.i2c_device as i2c:
            i2c.write(data, start=0, end=len(data))
        self.connected = True


class Chip:
    """What every driver has: a sequence of levels, and the calls that show them."""

    enabled = Field(0x00, bit=0, values=(False, True))
    """False for software shutdown, which keeps the picture (SSD). A chip that loses power
    meanwhile stays dark until ``restore()``, or on a basic driver :meth:`reset`."""

    # A part declares these facts, show(), and _start(), which clears the chip and wakes it last.
    _NAME: str
    _ADDRESSES: range
    _COUNT: int  # Of its LEDs.
    _DEFAULTS: bytes  # The cache after a reset.
    _REGISTERS: "Unchecked" = Registers
    _check: "Unchecked" = (
        None  # A method that raises if the datasheet forbids what the cache holds.
    )
    if TYPE_CHECKING:
        show = _start = __iter__ = _check

    def __init__(
        self, i2c: "Bus", address: "int | None" = None, *, auto_write: bool = True
    ) -> None:
        address = self._ADDRESSES[0] if address is None else address
        self.register_accessor = self._REGISTERS(self)
        self.buffer = bytearray(self._COUNT)
        """One byte an LED, in index order. Writing to it and calling ``show()`` is the fast path.
        Keep its length."""
        self._auto_write = auto_write
        try:  # The handler finds out what is wrong, and says so.
            if address not in self._ADDRESSES:
                raise ValueError
            # The probe may read, which can hang an IS31FL3196. The first write finds the chip.
            self.i2c_device = i2c_device.I2CDevice(i2c, address, probe=False)
            """The ``I2CDevice``. A test can put a mock in its place."""
            self.reset()
            if self.enabled is not True:  # The firmware has no descriptors.
                raise ValueError
        except Exception as error:
            from ._checks import failure

            raise failure(self, i2c, address, error)

    def __len__(self) -> int:
        return self._COUNT

    def __getitem__(self, index: int) -> int:
        return self.buffer[whole("index", index, -self._COUNT, self._COUNT - 1)]

    def __setitem__(self, index: int, level: int) -> None:
        self[index]  # This checks the index.
        self.buffer[index] = whole("level", level, 0, 255)
        if self.auto_write:
            self.show()

    def fill(self, level: int) -> None:
        """Set every LED to ``level``, 0-255."""
        self.buffer[:] = bytes((whole("level", level, 0, 255),)) * self._COUNT
        if self.auto_write:
            self.show()

    def reset(self) -> None:
        """Go back to the state after construction: all dark, and the constructor's settings."""
        self.auto_write = self._auto_write
        """Whether each call that changes the picture also shows it."""
        self.buffer[:] = bytes(self._COUNT)
        self.register_accessor.cache[:] = self._DEFAULTS
        self._start()

    def deinit(self) -> None:
        """Leave the LEDs dark and the chip shut down. :meth:`reset` starts it again."""
        self.enabled = False

    def __enter__(self) -> "Self":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()
