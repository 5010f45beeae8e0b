"""A paged chip's flags, and the page 0 on which most such chips have three bits for each LED.

``page`` is the address of that page, and ``offsets`` are a part's ``_OFFSETS``.
"""

from collections import namedtuple

from micropython import const

from . import _arrays

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterator

    from ._arrays import FieldArray
    from ._types import Accessor, Cached, Interrupts, Place, Table
else:
    Interrupts = namedtuple("Interrupts", ("open", "short", "finished"))

_OPENS = const(0x18)
_SHORTS = const(0x30)


def bit_of(first: int, offsets: "Table", led: int) -> "tuple[int, int]":
    """Return the register and the bit for an LED, among the 24 registers from ``first``."""
    y, x = divmod(led, 12)
    return first + 2 * x + offsets[y] // 8, offsets[y] % 8


class FaultFlags:
    """A flag for each of ``count`` LEDs. Each read goes to the chip.

    :param place: Returns the register and the bit of an LED's flag.
    """

    def __init__(self, registers: "Accessor", count: int, place: "Place") -> None:
        self._registers = registers
        self._count = count
        self._place = place

    if TYPE_CHECKING:

        def __iter__(self) -> "Iterator[bool]": ...  # Python itself makes this of __getitem__.

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: int) -> bool:
        register, bit = self._place(_arrays.led_at(index, self._count))
        return bool(self._registers.read(register)[0] >> bit & 1)


def output_enabled(registers: "Cached", page: int, offsets: "Table") -> "FieldArray[bool]":
    """Return each LED's on/off bit."""
    count = 12 * len(offsets)
    return _arrays.output_enabled(registers, count, lambda led: bit_of(page, offsets, led))


def led_open(registers: "Accessor", page: int, offsets: "Table") -> FaultFlags:
    """Return whether each LED was found open."""
    return _flags(registers, page + _OPENS, offsets)


def led_shorted(registers: "Accessor", page: int, offsets: "Table") -> FaultFlags:
    """Return whether each LED was found shorted."""
    return _flags(registers, page + _SHORTS, offsets)


def _flags(registers: "Accessor", first: int, offsets: "Table") -> FaultFlags:
    return FaultFlags(registers, 12 * len(offsets), lambda led: bit_of(first, offsets, led))


def finished_flag(mode: int) -> int:
    """Return the bit of F1h which says that mode 1, 2 or 3 has run its loops."""
    return 1 << (mode + 1)  # D0 and D1 are the open and the short.


def read_interrupts(registers: "Accessor", address: int) -> "Interrupts":
    """Read F1h, and return its meaning."""
    flags = registers.read(address)[0]
    finished = tuple(mode for mode in (1, 2, 3) if flags & finished_flag(mode))
    return Interrupts(bool(flags & 1), bool(flags & 2), finished)
