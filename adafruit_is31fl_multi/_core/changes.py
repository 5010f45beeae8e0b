"""What procedures such as ``breathe()`` and a fault scan are made of."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from ..basic._types import Buffer, Setting, T, Table
    from .operations import Operations
    from .registers import Registers


class Draft:
    """A copy of a chip's settings. Fields work on it as on the chip, but nothing is sent, so a bad
    value changes nothing. ``Operations.apply`` then makes its ``writes`` the chip's."""

    def __init__(self, operations: "Operations") -> None:
        self.cache = bytearray(operations.cache)
        self.register_accessor = self
        self.writes: "list[tuple[int, bytes]]" = []

    def write_register(self, address: int, buffer: "Buffer", latch: "int | None" = None) -> None:
        """Note what a field writes."""
        self.cache[address : address + len(buffer)] = buffer
        self.writes.append((address, bytes(buffer)))

    def set(self, field: "Setting[T]", value: "T") -> None:
        """Set one of the chip's own fields."""
        field.__set__(self, value)


def scan(operations: "Operations", test: "Callable[[], T]", milliamps: float) -> "T":
    """Return what a test of the LEDs finds, for which it may draw ``milliamps``."""
    operations.registers.check_awake()
    found = []

    def send(settings: bytearray) -> None:
        found.append(test())

    operations.lock.run(operations.apply, [], send, milliamps)
    return found[0]


def send_new(registers: "Registers", addresses: "Table", settings: bytearray) -> None:
    """Send those of some registers, in rising order, to which ``settings`` gives new values."""
    registers.send_changed(addresses, range(len(settings)), settings)
