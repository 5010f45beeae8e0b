"""What an IS31FL3741 has for each LED besides its level: a scaling, and a fault test.

The driver imports all that it loads late from here, by the names of its own members. Any other name
there would take heap that a SAMD21 does not have.
"""

from micropython import const

from . import Field
from ._arrays import FieldArray
from ._paged_leds import FaultFlags
from ._paged_leds import read_interrupts as read_interrupts

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from ._types import Accessor, Cached, Owner, Setting

_CONFIG = const(0x00)
RESULTS = const(0x03)  # Five registers for each row.


class _FaultTest(Field):
    """A test starts only when OSDE leaves 00, so that is sent between two tests."""

    def __set__(self, chip: "Owner", value: "str | None") -> None:
        cache = chip.register_accessor.cache
        old = cache[_CONFIG]
        try:
            if self.encode(value) and self.__get__(chip):
                super().__set__(chip, None)
            super().__set__(chip, value)
        except BaseException:
            cache[_CONFIG] = old  # A setting that has failed keeps its old value.
            raise


fault_test: "Setting[str | None]" = _FaultTest(2, _CONFIG, 1, (None, "open", "short"), "fault_test")


def result_bit(led: int) -> "tuple[int, int]":
    """Return the register and the bit that say whether a fault test found an LED faulty."""
    y, x = divmod(led, 39)
    return RESULTS + 5 * y + x // 8, x % 8


def fault_result(registers: "Accessor", count: int) -> FaultFlags:
    """Return whether the last test found each of ``count`` LEDs faulty."""
    return FaultFlags(registers, count, result_bit)


def scaling(
    registers: "Cached", count: int, first: int, place: "Callable[[int], int]"
) -> "FieldArray[int]":
    """Return the scalings of ``count`` LEDs, each of which is at its ``place`` after ``first``."""
    field = Field(8, first, 0, range(256), "scaling")
    return FieldArray(registers, count, field, lambda led: (first + place(led), 0))
