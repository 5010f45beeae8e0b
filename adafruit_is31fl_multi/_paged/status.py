"""Reading a paged chip's fault flags and interrupts, each as one operation."""

from micropython import const

from .._core.reading import read_from
from ..basic._status import FLAGS, FaultFlags, interrupts

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.protocols import Interrupts
    from . import chip as full


class Flags(FaultFlags):
    """Fault flags whose every read is an operation."""

    _chip: "full.PagedChip"

    def _read(self, register: int) -> int:
        read = super()._read
        return read_from(self._chip, "A fault flag", lambda: read(register))


def read_interrupts(chip: "full.PagedChip") -> "Interrupts":
    """See ``PagedChip.read_interrupts``."""
    registers = chip.register_accessor

    def read() -> int:
        flags, registers.unread = registers.read(FLAGS, 1)[0] | registers.unread, 0
        return flags

    return interrupts(read_from(chip, "read_interrupts()", read))
