"""What a paged chip can report: open and shorted LEDs, and interrupts."""

from collections import namedtuple

from micropython import const

from . import whole
from ._paged import SWITCHES

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterator

    from ._paged import PagedChip
    from ._types import Interrupts
else:
    Interrupts = namedtuple("Interrupts", ("open", "short", "finished"))

FLAGS = const(0xF1)


def interrupts(flags: int) -> "Interrupts":
    """Return the meaning of F1h."""
    finished = tuple(mode for mode in (1, 2, 3) if flags & 2 << mode)
    return Interrupts(bool(flags & 1), bool(flags & 2), finished)


def read_interrupts(chip: "PagedChip") -> "Interrupts":
    """See ``PagedChip.read_interrupts``."""
    return interrupts(chip.register_accessor.read(FLAGS, 1)[0])


class FaultFlags:
    """A flag for each LED, in the registers from ``first``. Each read goes to the chip."""

    def __init__(self, chip: "PagedChip", first: int) -> None:
        self._chip, self._first = chip, first

    if TYPE_CHECKING:

        def __iter__(self) -> "Iterator[bool]": ...

    def __len__(self) -> int:
        return len(self._chip)

    def __getitem__(self, index: int) -> bool:
        index = whole("index", index, -len(self), len(self) - 1) % len(self)
        register, bit = divmod(self._chip._address(index), 8)
        return bool(self._read(self._first + register) >> bit & 1)

    def _read(self, register: int) -> int:
        self._chip.register_accessor.select(SWITCHES)
        return self._chip.register_accessor.read(register, 1)[0]
