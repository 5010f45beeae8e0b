"""The simulated bus."""

from collections import namedtuple
from errno import EIO, ENODEV

from .clock import Clock

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

Transaction = namedtuple("Transaction", ("address", "written", "read", "failed"))


class SimulatedBus:
    """Stands in for ``busio.I2C``, with models attached. As on a board, transfers need the lock.

    :param chips: The models to attach.
    :param clock: Their :class:`Clock`. By default, one that stands still until it is advanced.
    :param logging: Whether :attr:`log` is kept. Turn it off for long runs.
    """

    def __init__(self, *chips: "Any", clock: "Clock | None" = None, logging: bool = True) -> None:
        self.clock = clock or Clock()
        """The clock of every attached model."""
        self.chips: "list[Any]" = []
        """The attached models."""
        self.log: "list[Any]" = []
        """Each transaction's ``.address``, bytes ``.written`` and ``.read``, and ``.failed``."""
        self._logging = logging
        self._keys = [True]
        self._unplugged: "list[Any]" = []
        self._count = 0
        self._faults: "dict[int, Any]" = {}
        for chip in chips:
            self.attach(chip)

    def attach(self, chip: "Any") -> "Any":
        """Put a model or a :class:`RegisterDevice` on the bus, and return it."""
        for other in self.chips:
            if other.address == chip.address:
                raise ValueError("Address 0x%02X is taken by an %s" % (chip.address, other.part))
        chip.clock = self.clock
        self.chips.append(chip)
        return chip

    def fail(
        self, n: int = 1, *, after: "int | None" = 0, error: "Any" = None, power_loss: bool = False
    ) -> None:
        """Make the ``n``-th transaction from now fail.

        :param after: How many bytes get through first, not counting the address. None for all.
        :param error: The exception to raise, or its class. ``OSError`` by default.
        :param power_loss: Whether the chip also loses power at that moment.
        """
        if n < 1 or (after is not None and after < 0):
            raise ValueError("n counts from 1, and after from 0")
        self._faults[self._count + n] = after, error, power_loss

    def clear_failures(self) -> None:
        """Call off the failures that have not happened yet."""
        self._faults.clear()

    def unplug(self, chip: "Any") -> None:
        """Cut a model's SDA and SCL. It keeps its power and its picture."""
        if chip not in self.chips:
            raise ValueError("That model is not attached to this bus")
        if chip not in self._unplugged:
            self._unplugged.append(chip)

    def plug(self, chip: "Any") -> None:
        """Undo :meth:`unplug`."""
        if chip in self._unplugged:
            self._unplugged.remove(chip)

    @property
    def locked(self) -> bool:
        """Whether somebody holds the lock."""
        return not self._keys

    def try_lock(self) -> bool:
        """Take the lock if it is free, and return whether it was."""
        try:
            return self._keys.pop()
        except IndexError:
            return False

    def unlock(self) -> None:
        """Release the lock."""
        self._keys[:] = [True]

    def probe(self, address: int) -> bool:
        """Return whether ``address`` acknowledges a write."""
        self._need_lock()
        return self._find(address) is not None

    def scan(self) -> "list[int]":
        """Return the addresses that acknowledge a write."""
        return [address for address in range(0x08, 0x78) if self.probe(address)]

    def writeto(
        self, address: int, buffer: "Any", *, start: int = 0, end: "int | None" = None
    ) -> None:
        """Write ``buffer[start:end]``."""
        self._transfer(address, bytes(buffer[start:end]), 0)

    def readfrom_into(
        self, address: int, buffer: "Any", *, start: int = 0, end: "int | None" = None
    ) -> None:
        """Read into ``buffer[start:end]``."""
        self.writeto_then_readfrom(address, b"", buffer, in_start=start, in_end=end)

    def writeto_then_readfrom(
        self,
        address: int,
        out_buffer: "Any",
        in_buffer: "Any",
        *,
        out_start: int = 0,
        out_end: "int | None" = None,
        in_start: int = 0,
        in_end: "int | None" = None,
    ) -> None:
        """Write, then read after a repeated start."""
        view = memoryview(in_buffer)[in_start:in_end]
        view[:] = self._transfer(address, bytes(out_buffer[out_start:out_end]), len(view))

    def deinit(self) -> None:
        """Release the lock. The models keep their state, as chips would."""
        self.unlock()

    def __enter__(self) -> "SimulatedBus":
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()

    def _need_lock(self) -> None:
        if not self.locked:
            raise RuntimeError("The bus is used without its lock: call try_lock() first")

    def _find(self, address: int) -> "Any":
        for chip in self.chips:
            if chip.address == address and chip not in self._unplugged:
                return chip
        return None

    def _transfer(self, address: int, data: bytes, count: int) -> bytes:
        self._need_lock()
        self._count += 1
        fault = self._faults.pop(self._count, None)
        if fault and fault[0] is not None:
            data, count = data[: fault[0]], min(count, max(fault[0] - len(data), 0))
        chip = self._find(address)
        read, failed = b"", True
        try:
            if chip is None:
                data = b""
                raise OSError(ENODEV, "No device answers at 0x%02X" % address)
            chip.write(data)
            if count:
                read = chip.read(count)
            if fault:
                if fault[2]:
                    chip.power_cycle()
                raise fault[1] or OSError(EIO, "Simulated bus failure")
            failed = False
        finally:
            if self._logging:
                self.log.append(Transaction(address, data, read, failed))
        return read
