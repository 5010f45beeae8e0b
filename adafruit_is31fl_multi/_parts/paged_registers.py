"""A paged chip's registers and its frame, on a full driver."""

from micropython import const

from .._core.frame import Frame
from .._core.registers import Registers, code_in
from ..basic import _paged as basic

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ..basic._types import Buffer

B_EN = basic.PagedChip.breathing_enabled

# The rest of the basic driver's addresses, which it keeps to itself to save heap.
CONFIG = B_EN.address
GCC = basic.PagedChip.global_current.address
_TIME_UPDATE = const(0x0E)
PULL_DOWN = const(0x10)  # The last setting on page 3.
_RESET = const(0x11)
MASK = basic.PagedChip.interrupt_on_open.address
FLAGS = MASK + 1
SWITCHES = const(0x14)  # Page 0.
LAST_SWITCH = const(SWITCHES + 0x17)
MODES = const(SWITCHES + 0x48)  # Page 2.
PWM = const(MODES + 0xC0)  # Page 1.

_EVERY_FINISHED_FLAG = const(0b11100)


class PagedRegisters(Registers, basic.PagedRegisters):
    """A full driver's registers, with the basic driver's pages."""

    select = basic.PagedRegisters.select  # Firmware searches bases depth first.

    _unread = 0  # Interrupt flags that the driver has read, kept for the program's next read.
    _may_finish = _EVERY_FINISHED_FLAG  # Those that the chip may have set. Before a reset, any.

    def read(self, address: int, count: int = 1) -> bytearray:
        data = super().read(address, count)
        if address == FLAGS:
            data[0] |= self._unread
            self._unread = 0
        elif address == _RESET:
            self._unread = self._may_finish = 0
        return data

    def clear_finished(self, flags: int, had_loops: bool) -> None:
        """Clear some modes' "finished" flags. Reading clears all, so hold the others."""
        if had_loops or self._may_finish & flags:
            self._unread = self.read(FLAGS)[0]  # That includes those that were kept already.
            self._may_finish &= ~flags

    def modes_changed(self, flags: int, ending: int) -> None:
        """Note that the modes with these "finished" flags have been started or stopped.

        :param ending: The flags of those that have a loop count.
        """
        self._unread &= ~flags
        self._may_finish |= ending

    def update_times(self) -> None:
        """Make the modes' settings that were sent take effect."""
        self.send(_TIME_UPDATE, _TIME_UPDATE)

    def start_breathing(self) -> None:
        """Start every breath from its beginning, with the times that were sent (Figure 16)."""
        self.send_field(B_EN, True)
        self.update_times()

    def halt_breathing(self) -> None:
        """Clear B_EN, as the chip needs before :meth:`start_breathing`."""
        self.send_field(B_EN, False)


class PagedFrame(Frame):
    """Its LEDs can breathe."""

    def affects_light(self, address: int, bits: int) -> bool:
        if address == CONFIG:
            return bool(bits & B_EN.bit_mask)
        return MODES <= address < PWM or super().affects_light(address, bits)

    def breathing(self, settings: "Buffer") -> bytes:
        if not code_in(settings, B_EN):
            return super().breathing(settings)
        return bytes(settings[address - PWM + MODES] for address in self.addresses)
