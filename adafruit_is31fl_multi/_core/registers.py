"""A chip's registers: the copy that the driver keeps, and every byte to or from the chip."""

from struct import pack_into

from adafruit_bus_device import i2c_device

from . import ON_BOARD
from .checks import errors

if not ON_BOARD:
    from . import cpython

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

    from .protocols import Bus, Table

scratch = [bytearray(1)]
"""The buffer that adafruit_register last lent to a chip. Its descriptors all share one."""


class Registers:
    """The ``register_accessor`` of one chip.

    Most registers cannot be read, so ``shadow`` holds what the chip is meant to hold. Bit 0 of its
    first byte must be the one that wakes the chip.

    An operation is one ``with`` block. That restores a stale chip first, and refuses to start in
    the middle of another. If anything is raised inside, the shadow gets its old values back and the
    chip counts as stale.

    :param size: The number of shadow registers.
    :param reach: How far apart two changed registers can be and still share a burst.
    :param resend: Sends every register. It is told whether the chip was stale.
    """

    found = False
    """Whether the chip has ever answered."""
    adopted = False
    """The chip still shows an earlier program's picture, and is not restored for being stale."""
    refusal: "Exception | None" = None
    """An error that an operation raises before it has sent anything. It leaves nothing stale."""
    _unrestored = _draining = False

    def __init__(
        self, i2c: "Bus", address: int, size: int, reach: int, resend: "Callable[[bool], None]"
    ) -> None:
        if hasattr(i2c, "readfrom_mem_into") and not hasattr(i2c, "try_lock"):
            raise errors().bare_bus()
        # The probe may read, which can hang an IS31FL3196. The first write finds the chip instead.
        self.device = i2c_device.I2CDevice(i2c, address, probe=False)
        self.shadow = bytearray(size)
        self.before = bytearray(size)  # The shadow as the operation found it.
        self.stale = True  # The chip may differ from the shadow.
        self.asleep = False  # The chip is in hardware shutdown, and nothing is sent.
        self.holder: object = None  # Who is in the middle of an operation.
        self.deferred: "Callable[[], None] | None" = None  # To be called when that has ended.
        self._wire = bytearray(size + 1)
        # Copies go through pack_into() because a slice assignment allocates on some boards.
        self._format = "%ds" % size
        self._reach = reach
        self._resend = resend

    def __enter__(self) -> None:
        if self.holder and self.interrupted():
            self._unrestored = False
            raise errors().interrupting()
        try:
            pack_into(self._format, self.before, 0, self.shadow)
            self.holder = ON_BOARD or cpython.caller()
            if self.stale and not (self._unrestored or self.adopted or self.asleep):
                self.restore()
        except BaseException:
            self.holder = None
            self._undo()
            raise

    def __exit__(self, kind: object, error: object, traceback: object) -> None:
        try:
            if kind:
                self._undo(error is self.refusal)
        finally:
            self.holder = None
            self._unrestored = False
        if self.deferred and not kind:
            self._drain()

    def _undo(self, harmless: bool = False) -> None:
        pack_into(self._format, self.shadow, 0, self.before)
        if not harmless:
            self.distrust()

    def _drain(self) -> None:
        # A loop, since callbacks can interrupt the deferred call too, and the stack is small.
        while self.deferred and not self._draining:
            try:
                self._draining = True
                deferred, self.deferred = self.deferred, None
                deferred()
            finally:
                self._draining = False

    def interrupted(self) -> bool:
        """Return whether the caller is a callback that has interrupted an operation."""
        while self.holder:
            holder = self.holder
            if ON_BOARD or cpython.is_ours(holder):
                return True
            # On CPython, Ctrl-C can strike as __exit__() is called, so that it never runs.
            if cpython.has_ended(holder) and self.holder is holder:
                self._undo()
                self.holder = None
        return False

    def unrestored(self) -> "Registers":
        """Return these registers for an operation that has no need of a stale chip's restoring."""
        self._unrestored = True
        return self

    def keep(self) -> None:
        """Let the shadow stay as it is now, even if the operation goes on to fail."""
        pack_into(self._format, self.before, 0, self.shadow)

    def distrust(self) -> None:
        """Count the chip as stale."""
        self.stale = True

    def restore(self) -> None:
        """Send every register."""
        stale = self.stale
        self.distrust()
        self.adopted = False
        if not self.shadow[0] & 1:
            self.send(0, 0)
        self._resend(stale)
        self.keep()
        self.stale = False

    def take_over(self) -> None:
        """Give up an earlier program's picture, for an operation that needs every register."""
        if self.adopted:
            self.restore()

    def require_awake(self, name: str) -> None:
        """Refuse to ask a chip in hardware shutdown, which has nothing to report."""
        if self.asleep:
            raise ValueError("%s() needs hardware_shutdown to be False" % name)

    def read_register(self, address: int, buffer: bytearray) -> None:
        """Answer a descriptor from the shadow."""
        scratch[0] = buffer
        buffer[0] = self.shadow[address]

    def write_register(self, address: int, buffer: bytearray) -> None:
        """Take a descriptor's new value. Inside an operation, that operation sends it."""
        value = buffer[0]
        if self.holder:
            self.shadow[address] = value
        else:
            with self:
                self.shadow[address] = value
                self.send(address, address)

    def stage(self, addresses: "Table", values: "Table") -> None:
        """Put values in the shadow, and send nothing."""
        for address, value in zip(addresses, values):
            self.shadow[address] = value

    def update(self, order: "Table", addresses: "Table", values: "Table", latch: int = 0) -> None:
        """Send those values that differ from the shadow, in the cheapest bursts.

        ``order`` has the indices of ``addresses`` and ``values`` to look at, by rising address.
        """
        shadow, reach = self.shadow, self._reach
        start = limit = 0
        for index in order:
            address = addresses[index]
            if values[index] != shadow[address]:
                shadow[address] = values[index]
                if address > limit:
                    if start:
                        self.send(start, limit - reach)
                    start = address
                limit = address + reach
        if start and latch:
            self.flush(start, limit - reach, latch)
        elif start:
            self.send(start, limit - reach)

    def flush(self, start: int, end: int, latch: int) -> None:
        """Send a run of registers, then any latch: in the same burst if it follows closely."""
        if latch and not 0 < latch - end <= self._reach:
            self.send(start, end)
            start = latch
        self.send(start, latch or end)

    def send(self, start: int, end: int, source: "bytearray | None" = None) -> None:
        """Send registers ``start`` to ``end`` in one burst, from the shadow or a changed copy."""
        self._burst(start, start, end, source or self.shadow)

    def _burst(self, register: int, start: int, end: int, source: bytearray) -> None:
        pack_into(self._format, self._wire, 1, source)
        self._wire[start] = register
        self.transmit(start, end + 2)

    def command(self, register: int, value: int = 0) -> None:
        """Write one register, by its number on the wire, and leave the shadow alone."""
        self._wire[0] = register
        self._wire[1] = value
        self.transmit(0, 2)

    def transmit(self, start: int, end: int) -> None:
        """Write part of the wire's buffer. At first, ``transmit(0, 1)`` just names register 0."""
        if not self.asleep:
            with self.device as i2c:
                i2c.write(self._wire, start=start, end=end)
            if not self.found:
                self.found = True

    def read(self, register: int, count: int = 1) -> bytearray:
        """Read from the chip itself."""
        data = bytearray(count)
        with self.device as i2c:
            # USB bridges with u2if firmware send the whole out buffer, so it is exactly one byte.
            i2c.write_then_readinto(bytes((register,)), data)
        return data
