"""A full driver's registers: one operation at a time, and recovery from one that fails."""

from struct import pack_into

from micropython import const

from .. import basic
from .._input import errors

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from .._power.consumer import Consumer
    from .._power.limiter import Limiter
    from ..basic._types import Stage
    from .chip import Chip
    from .protocols import Step, T, Table, Unchecked


class Lock:
    """Keeps a callback out of an operation, and shows the frames that it drew when that ends."""

    busy = _draining = False

    def __init__(self) -> None:
        self.waiting: "list[Chip]" = []

    def check(self) -> None:
        """Refuse a callback that has interrupted an operation."""
        if self.busy:
            raise errors().interrupting()

    def run(self, action: "Callable[[T], None]", argument: "T") -> None:
        """Call ``action`` as one operation."""
        if self.busy:
            raise errors().interrupting()
        try:  # Not "finally": Ctrl-C could strike at the start of that, and leave the lock taken.
            self.busy = True
            action(argument)
            self.busy = False
        except BaseException:
            self.busy = False
            raise
        if self.waiting:
            self.drain()

    def drain(self) -> None:
        """Show the waiting frames. It is a loop, since callbacks can interrupt those too."""
        while self.waiting and not self._draining:
            try:
                self._draining = True
                self.waiting.pop().show()
            finally:
                self._draining = False


class Registers(basic.Registers):
    """If an operation fails, the cache gets its old values back and is *dirty*: the chip may differ
    from it. The next operation first *syncs* the chip, which sends every register.

    :param size: The length of the cache.
    :param reach: How far apart two registers can be and still share a burst, or 0 for no bursts.
    """

    obj: "Chip"
    dirty = False
    must_clear = False
    """The chip may hold what was never in the cache, so a sync begins with its start-up."""
    inherited = False
    """The chip still shows an earlier program's picture, and a setting does not sync it."""
    asleep = False
    """The chip is in hardware shutdown, and nothing is sent."""
    page: "int | None" = None
    """On a chip that has pages, the one that it is known to be on."""
    limiter: "Limiter | None" = None
    consumer: "Consumer | None" = None

    def __init__(self, chip: "Chip", size: int, reach: int) -> None:
        basic.Registers.__init__(self, chip)
        self.cache.extend(bytes(size))
        self.saved = bytearray(size)  # The cache after the last operation that worked.
        self.lock = self.own_lock = Lock()  # Chips that a limit joins share the lock of one.
        self.transfer = self._transfer  # Binding a method allocates, so it is done once.
        self._wire = bytearray(size + 1)
        self._format = "%ds" % size  # With this, pack_into() copies and does not allocate.
        self._reach = reach

    def update(self, function: "Stage", *args: object) -> None:
        self.lock.run(self._change, (lambda: function(*args), None, 0))

    def change(self, stage: "Step" = None, send: "Step" = None, extra: float = 0) -> None:
        """Let ``stage`` change the cache, and then ``send`` that, as one operation.

        :param stage: It sends nothing, may refuse by raising, and may be called twice.
        :param send: If left out, the runs that ``stage`` returns are sent.
        :param extra: The mA that ``send`` lights for a while, beyond what the cache shows.
        """
        self.lock.run(self._change, (stage or tuple, send, extra))

    def _change(self, steps: "Unchecked") -> None:
        stage, send, extra = steps
        sending = False
        try:
            runs = stage()
            if self.obj._check:
                self.obj._check()
            if self.limiter:
                self.limiter.before(self, extra)  # This undoes the staging, to darken first.
                runs = stage()
            sending = True
            if self.dirty and not self.inherited:
                self.sync()
            if send:
                send()
            else:
                for start, end in runs:
                    self.send(start, end)
            self.keep()
        except BaseException:
            self.undo(sending)
            raise
        if self.limiter:
            self.limiter.after(self)

    def force(self, send: "Callable[[], None]") -> None:
        """Call ``send`` as one operation, with no sync and no limiter, and without allocating."""
        self.lock.run(self.transfer, send)

    def _transfer(self, send: "Callable[[], None]") -> None:
        try:
            send()
            pack_into(self._format, self.saved, 0, self.cache)
        except BaseException:
            self.undo(True)
            raise

    def ask(self, name: str, read: "Callable[[], T]", extra: float = 0) -> "T":
        """Return what ``read`` gets from the chip, as one operation for the member ``name``."""
        if self.asleep:
            raise ValueError("%s needs hardware_shutdown to be False" % name)
        found: "list[T]" = []
        self.change(None, lambda: found.append(read()), extra)
        return found[0]

    def keep(self) -> None:
        """Let the cache stay as it is now, even if the operation goes on to fail."""
        pack_into(self._format, self.saved, 0, self.cache)

    def undo(self, dirty: bool) -> None:
        """Give the cache its old values back, and say whether the chip may have other ones."""
        if dirty:
            self.dirty, self.page = True, None
        pack_into(self._format, self.cache, 0, self.saved)

    def sync(self) -> None:
        """Send every register, with the last frame shown and with no blank one."""
        if not self.asleep:
            chip, dirty = self.obj, self.dirty
            self.page = None
            chip.led_frame.stage()
            if self.must_clear:
                chip._start()
            elif not chip.enabled:
                self.send(0, 0)
            chip._resend(dirty or self.inherited)
            self.dirty = self.must_clear = self.inherited = False

    def send_changed(self, order: "Table", addresses: "Table", values: "Table", latch: int) -> None:
        """Cache and send those values that differ from the cache, in the cheapest bursts.

        ``order`` has the indices of ``addresses`` and ``values`` to look at, by rising address.
        """
        cache, reach = self.cache, self._reach
        start = limit = 0
        for index in order:
            address = addresses[index]
            if values[index] != cache[address]:
                cache[address] = values[index]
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
        while start < end and not self._reach:
            self.send(start, start)
            start += 1
        if latch and not 0 < latch - end <= self._reach:
            self.send(start, end)
            start = latch
        self.send(start, latch or end)

    def select(self, address: int) -> int:
        """Return the number on the wire of a place in the cache."""
        return address

    def send(self, start: int, end: int, source: "bytearray | None" = None) -> None:
        """Send registers ``start`` to ``end`` in one burst, from the cache or a changed copy."""
        register = self.select(start)
        pack_into(self._format, self._wire, 1, source or self.cache)
        self._wire[start] = register
        self.write(self._wire, start, end + 2)

    def command(self, address: int, value: int) -> None:
        """Write one register, by its number on the wire, and leave the cache alone."""
        self._wire[0], self._wire[1] = address, value
        self.write(self._wire, 0, 2)

    def write(self, data: "bytes | bytearray", start: int = 0, end: int = 2) -> None:
        if not self.asleep:
            with self.obj.i2c_device as i2c:
                i2c.write(data, start=start, end=end)
            self.connected = True
