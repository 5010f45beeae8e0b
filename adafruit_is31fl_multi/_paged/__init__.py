"""The full drivers of the paged matrix chips. Here are their registers and their frame."""

from struct import pack_into

from micropython import const

from .._core.frame import Frame
from .._core.registers import Registers
from ..basic import _paged
from ..basic._paged import MASK, MODES, PWM

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.protocols import Table, Unchecked

CONFIG = const(0x00)
GCC = const(0x01)
TIME_UPDATE = const(0x0E)
PULL_DOWN = const(0x10)


class PagedRegisters(Registers, _paged.PagedRegisters):
    """A full driver's registers, with the basic driver's pages."""

    obj: "Unchecked"
    select = _paged.PagedRegisters.select
    unread = 0
    """Interrupt flags that the driver has read for its own ends, and the program has yet to see."""
    ending = 0x1C
    """The "finished" flags that the chip may have set. Before a reset, that is any of them."""

    def command(self, address: int, value: int) -> None:
        self._buffer[0] = address  # Unlike the basic one, this does not allocate.
        self._buffer[1] = value
        self.write(self._buffer)

    def halt_breathing(self) -> None:
        """Clear B_EN on the chip, so that :meth:`configure` starts every breath again."""
        if self.obj.breathing_enabled:
            bit = 1 << _paged.PagedChip.breathing_enabled.position
            self.command(self.select(CONFIG), self.cache[CONFIG] ^ bit)

    def configure(self) -> None:
        """Send the configuration register. If B_EN is set, latch the times too (Figure 16)."""
        self.send(CONFIG, CONFIG)
        if self.obj.breathing_enabled:
            self.send(TIME_UPDATE, TIME_UPDATE)


class PagedFrame(Frame):
    """Registers run down each column, and the buffer along each row."""

    registers: PagedRegisters
    steps = range(256)
    current = GCC
    asked = MASK + 1
    modes = MODES - PWM

    def __init__(
        self, registers: Registers, count: int, levels: "Table", latch: int, milliamps: float
    ) -> None:
        super().__init__(registers, count, levels, latch, milliamps)
        self.order = bytes(top + x for x in range(12) for top in range(0, count, 12))
        self._row = bytearray(12)
        self._tops = ["%ds" % end for end in range(12, count + 1, 12)]  # They copy the first rows.

    def _guess(self) -> "Table | None":
        shown, index = self.shown, self.touched[0]
        old, shown[index] = shown[index], self.buffer[index]
        if shown == self.buffer:
            return self.touched
        shown[index] = old
        # One LED through the buffer takes 1.1 ms this way on an RP2040, and 1.8 if every LED is
        # compared. Ever more new rows are copied over the old frame, at C speed. If the first copy
        # that alters it also completes it, just that row has changed.
        trial, index = self.spare, 0
        pack_into(self.format, trial, 0, shown)
        while trial == shown and index < len(shown):
            pack_into(self._tops[index // 12], trial, 0, self.buffer)
            index += 12
        if trial != self.buffer:
            return None
        pack_into(self.format, shown, 0, trial)
        for x in range(12):
            self._row[x] = index - 12 + x
        return self._row
