"""Page 2 of a paged chip, on a basic driver."""

from micropython import const

from . import whole
from ._paged import MODES, PWM

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterator

    from ._paged import PagedChip


class LEDModes:
    """Each LED's mode, on a basic driver. To spare heap, the cache has just one byte for each, and
    only from their first use."""

    def __init__(self, obj: "PagedChip") -> None:
        self.obj = obj

    if TYPE_CHECKING:

        def __iter__(self) -> "Iterator[int]": ...

    def __len__(self) -> int:
        return len(self.obj)

    def __getitem__(self, index: int) -> int:
        self.obj[index]  # This checks the index.
        cache = self.obj.register_accessor.cache
        if len(cache) == PWM:
            cache.extend(bytes(len(self)))
        return cache[PWM + index % len(self)]

    def __setitem__(self, index: int, value: int) -> None:
        obj, saved = self.obj, self[index]
        registers, address = obj.register_accessor, PWM + index % len(self)
        try:
            registers.cache[address] = whole("led_mode", value, 0, 3)
            if obj._check:
                obj._check()
            registers.command(registers.select(MODES + obj._address(index)), value)
        except BaseException:
            registers.cache[address] = saved
            raise
