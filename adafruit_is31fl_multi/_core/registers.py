"""A full driver's registers: one operation at a time, and recovery from one that fails."""

from struct import pack_into

from micropython import const

from .. import basic

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from .._power.consumer import Consumer
    from .._power.limiter import Limiter
    from ..basic._types import Stage
    from .chip import Chip
    from .protocols import Step, Table, Unchecked


class Registers(basic.Registers):
    """If an operation fails, the cache gets its old values back and is *dirty*: the chip may differ
    from it. The next operation first *syncs* the chip, which sends every register.

    Operations run one at a time. A callback that interrupts one is refused another, but a frame
    that it shows waits, and is sent as the operation ends.
    """

    obj: "Chip"
    _draining = False
    consumer: "Consumer | None" = None

    def __init__(self, obj: "Chip") -> None:
        basic.Registers.__init__(self, obj)
        self.cache.extend(bytes(obj._SIZE))
        self.saved = bytearray(obj._SIZE)  # The cache after the last operation that worked.
        self.dirty = False
        self.must_clear = False
        """The chip may hold what was never in the cache, so a sync begins with its start-up."""
        self.inherited = False
        """The chip still shows an earlier program's picture, and a setting does not sync it."""
        self.asleep = False
        """The chip is in hardware shutdown, and nothing is sent."""
        self.page: "int | None" = None  # If the chip has pages, the one that it is known to be on.
        self.limiter: "Limiter | None" = None
        self.busy, self.reach = False, obj._REACH
        self.lock = self  # Chips that a limit joins all go by the ``busy`` and ``waiting`` of one.
        self.waiting: "list[Chip]" = []
        self._buffer = bytearray(obj._SIZE + 1)
        self.format = "%ds" % obj._SIZE  # With this, pack_into() copies and does not allocate.

    def run(self, function: "Callable[..., object]", obj: object, value: object) -> None:
        """Call ``function(obj, value)`` as one operation. A bound method would allocate."""
        lock = self.lock
        if lock.busy:
            from .._errors import interrupting

            raise interrupting()
        try:  # Not "finally": Ctrl-C could strike at the start of that, and leave the lock taken.
            lock.busy = True
            function(obj, value)
            lock.busy = False
        except BaseException:
            lock.busy = False
            raise
        if lock.waiting:
            self.drain()

    def drain(self) -> None:
        """Show the frames that callbacks have left waiting."""
        lock = self.lock
        while lock.waiting and not lock._draining:  # Callbacks can interrupt these frames too.
            try:
                lock._draining = True
                lock.waiting.pop().show()
            finally:
                lock._draining = False

    def update(self, function: "Stage", *args: object) -> None:
        self.change(lambda: function(*args))

    def change(self, stage: "Step" = None, send: "Step" = None, extra: float = 0) -> None:
        """Let ``stage`` change the cache, and then ``send`` that, as one operation.

        :param stage: It sends nothing, may refuse by raising, and may be called twice.
        :param send: If left out, the runs that ``stage`` returns are sent.
        :param extra: The mA that ``send`` lights for a while, beyond what the cache shows.
        """
        lock, sending = self.lock, False
        if lock.busy:  # This does not go through run(), since CircuitPython's stack is short.
            from .._errors import interrupting

            raise interrupting()
        stage = stage or tuple
        try:
            lock.busy = True
            runs: "Unchecked" = stage()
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
            if self.limiter:
                self.limiter.after(self)
            lock.busy = False
        except BaseException:
            self.undo(sending)
            lock.busy = False
            raise
        self.drain()

    def force(self, send: "Callable[[], None]") -> None:
        """Call ``send`` as one operation, with no sync and no limiter, and without allocating."""
        self.run(Registers.transfer, self, send)

    def transfer(self, send: "Callable[[], None]") -> None:
        """Call ``send`` inside an operation, and undo it if it fails."""
        try:
            send()
            pack_into(self.format, self.saved, 0, self.cache)
        except BaseException:
            self.undo(True)
            raise

    def keep(self) -> None:
        """Let the cache stay as it is now, even if the operation goes on to fail."""
        pack_into(self.format, self.saved, 0, self.cache)

    def undo(self, dirty: bool) -> None:
        """Give the cache its old values back, and say whether the chip may have other ones."""
        if dirty:
            self.dirty, self.page = True, None
        pack_into(self.format, self.cache, 0, self.saved)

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
        cache, reach = self.cache, self.reach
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
        while start < end and not self.reach:
            self.send(start, start)
            start += 1
        if latch and not 0 < latch - end <= self.reach:
            self.send(start, end)
            start = latch
        self.send(start, latch or end)

    def select(self, address: int) -> int:
        """Return the number on the wire of a place in the cache."""
        return address

    def send(self, start: int, end: int, source: "bytearray | None" = None) -> None:
        """Send registers ``start`` to ``end`` in one burst, from the cache or a changed copy."""
        register = self.select(start)
        pack_into(self.format, self._buffer, 1, source or self.cache)
        self._buffer[start] = register
        self.write(self._buffer, start, end + 2)

    def write(self, data: "bytes | bytearray", start: int = 0, end: int = 2) -> None:
        if not self.asleep:
            with self.obj.i2c_device as i2c:
                i2c.write(data, start=start, end=end)
            self.connected = True
