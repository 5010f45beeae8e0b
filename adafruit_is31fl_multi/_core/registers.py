"""A full driver's registers: the cheapest bursts, and what is known of the chip."""

from struct import pack_into

from micropython import const

from .. import basic

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ..basic._types import Bits, Buffer, Setting, T, Table

# The values of Registers.state: how the chip stands to the cache. The last three are dirty.
IN_STEP = const(0)
_INHERITED = const(1)  # It shows an earlier program's picture, which a setting leaves alone.
_RESTING = const(2)  # It may differ, but is in software shutdown and so stays dark until a sync.
_FAILED = const(3)  # It may differ, and be lit.
UNKNOWN = const(4)  # It may hold what the cache never did, so a sync begins with its start-up.

_WIDEST_GAP = const(6)  # A new transaction costs as much as six bytes.

_formats: "dict[int, str]" = {}


def copy(source: "Buffer", target: bytearray, offset: int = 0) -> None:
    """Do as ``target[offset : offset + len(source)] = source``, which on a board would allocate."""
    size = len(source)
    if size not in _formats:
        _formats[size] = "%ds" % size
    pack_into(_formats[size], target, offset, source)


def code_in(cache: "Buffer", field: "Bits") -> int:
    """Return a field's code in a cache."""
    return (cache[field.address] & field.bit_mask) >> field.lowest_bit


def put_code(cache: bytearray, field: "Bits", code: int) -> None:
    """Give a field a code in a cache."""
    cache[field.address] = cache[field.address] & ~field.bit_mask | code << field.lowest_bit


class Registers(basic.Registers):
    """Here the cache also holds the levels, and the current as brightness and a limit make it.

    After a failure the chip is *dirty*: it may differ from the cache until a *sync* has sent every
    register. Others tell this class what has happened, by the methods at its end.

    :param bursts: Whether one transaction can write several registers.
    """

    def __init__(self, chip: basic.Chip, size: int, bursts: bool = True) -> None:
        super().__init__(chip, size)
        self.bursts = bursts
        self._burst = bytearray(1 + size)
        copy(self.cache, self._burst, 1)  # Only the first copy of each size allocates.
        self._reach = 1 + _WIDEST_GAP if bursts else 0  # How far a burst goes for one more change.
        self.state = IN_STEP
        self.page: object = None  # If the chip has pages, the one that it is known to be on.
        self.asleep = False
        """Whether the chip is in hardware shutdown."""

    def stage(self, address: int, data: "Buffer") -> None:
        """Cache some registers, and send nothing."""
        self.cache[address : address + len(data)] = data

    def stage_field(self, field: "Setting[T]", value: "T") -> None:
        """Cache a field's value, and send nothing."""
        put_code(self.cache, field, field.encode(value))

    def send_field(self, field: "Setting[T]", value: "T") -> None:
        """Cache a field's value, and send its register."""
        self.stage_field(field, value)
        self.send(field.address, field.address)

    def send(self, low: int, high: int) -> None:
        # _burst[n + 1] holds register n, so _burst[low] is free for the register's number.
        copy(self.cache, self._burst, 1)
        self._burst[low] = self.select(low)
        self.write(self._burst, low, high + 2)

    def write(self, data: "Buffer", start: int = 0, end: "int | None" = None) -> None:
        """Write one transaction. It can be a part of ``data``, since a slice would allocate."""
        if end is None:
            end = len(data)
        with self.chip.i2c_device as i2c:
            i2c.write(data, start=start, end=end)
        self.connected = True

    def send_uncached(self, address: int, data: "Buffer") -> None:
        """Send some registers, and leave the cache as it is."""
        self.write(bytes((self.select(address),)) + data)

    def flush(self, first: int, last: int, latch: "int | None" = None) -> None:
        """Send registers ``first`` to ``last``, and then any latch, at the least cost."""
        if latch is not None and last < latch <= last + self._reach:
            last, latch = latch, None
        if self.bursts:
            self.send(first, last)
        else:
            for address in range(first, last + 1):
                self.send(address, address)
        if latch is not None:
            self.send(latch, latch)

    def send_changed(
        self,
        order: "Table",
        addresses: "Table",
        values: "Table | Buffer",
        latch: "int | None" = None,
    ) -> None:
        """Cache and send those values that differ from the cache, in the cheapest bursts.

        :param order: The indices of ``addresses`` and ``values`` to look at, by rising address.
        """
        cache = self.cache
        first = last = -1  # Of the burst that is being gathered.
        for index in order:
            address = addresses[index]
            if values[index] != cache[address]:
                cache[address] = values[index]
                if first < 0:
                    first = address
                elif address - last > self._reach:
                    self.send(first, last)
                    first = address
                last = address
        if first < 0:
            return
        if latch is None:
            self.send(first, last)
        else:
            self.flush(first, last, latch)

    @staticmethod
    def is_bus_error(error: BaseException) -> bool:
        """Return whether I2C failed. Some buses raise ``RuntimeError``, as a full stack does."""
        stack_is_full = "pystack" in str(error) or "recursion" in str(error)
        return isinstance(error, (OSError, RuntimeError)) and not stack_is_full

    @property
    def dirty(self) -> bool:
        """Whether any operation must begin with a sync."""
        return self.state in (_RESTING, _FAILED, UNKNOWN)

    @property
    def inherited(self) -> bool:
        """Whether the chip still shows an earlier program's picture."""
        return self.state == _INHERITED

    @property
    def resting(self) -> bool:
        """Whether the chip is known to stay dark until its next sync."""
        return self.state == _RESTING

    def check_awake(self) -> None:
        """Refuse to ask a chip in hardware shutdown, which has nothing to report."""
        if self.asleep:
            raise ValueError("Reading from the chip needs hardware_shutdown to be False")

    def failed(self) -> None:
        """An operation has been cut short."""
        self.page = None
        if self.state in (IN_STEP, _RESTING):
            self.state = _FAILED

    def sync_failed(self) -> None:
        """A sync has been cut short, and may have spoilt an earlier program's picture."""
        if self.inherited:
            self.lost_track()
        self.failed()

    def lost_track(self) -> None:
        """The chip may hold anything."""
        self.page, self.state = None, UNKNOWN

    def lost_page(self) -> None:
        """The chip may be on any page."""
        self.page = None

    def synced(self) -> None:
        """The chip has been sent every register."""
        self.state = IN_STEP

    def took_over(self) -> None:
        """The driver has started without clearing the chip."""
        self.state = _INHERITED

    def rested(self) -> None:
        """The chip has been put into software shutdown, for an edge of SDB."""
        if self.state != UNKNOWN:
            self.state = _RESTING

    def sdb_moved(self, high: bool) -> None:
        """SDB has a new level. Of a chip that sleeps without resting, nothing is known."""
        self.asleep, self.page = not high, None
        if self.asleep and self.state != _RESTING:
            self.state = UNKNOWN
