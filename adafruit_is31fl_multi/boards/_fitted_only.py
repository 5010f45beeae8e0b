"""What keeps a board's unfitted LEDs off when a program sets ``output_enabled``."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.operations import Operations
    from ..basic._types import Buffer


class FittedOnly:
    """A view of a chip's settings, through which no bit can be set that ``allowed`` lacks."""

    def __init__(self, operations: "Operations", allowed: bytes) -> None:
        self._operations = operations
        self._allowed = allowed
        self.cache = operations.cache

    def write_register(self, address: int, buffer: "Buffer", latch: "int | None" = None) -> None:
        data = bytes(value & mask for value, mask in zip(buffer, self._allowed[address:]))
        self._operations.write_register(address, data, latch)
