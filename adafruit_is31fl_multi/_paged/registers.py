"""Registers on four pages, which lie end to end in the shadow."""

from micropython import const

from .._core.registers import Registers

# Page 3 is first, so that its registers keep their numbers.
CONFIG = const(0x00)
GCC = const(0x01)
PULL_UP = const(0x0F)
PULL_DOWN = const(0x10)
MASK = const(0x11)  # F0h, which is on no page.
NOMINAL = const(0x12)  # Never sent: GCC at full brightness.
SWITCHES = const(0x13)  # Page 0.
PWM = const(SWITCHES + 24)  # Page 1.
MODES = const(PWM + 192)  # Page 2.

_TIME_UPDATE = const(0x0E)
_RESET = const(0x11)
_INTERRUPT_MASK = const(0xF0)
_INTERRUPT_STATUS = const(0xF1)
_PAGE = const(0xFD)
_PAGE_LOCK = const(0xFE)
_B_EN = const(0x02)


class PagedRegisters(Registers):
    """Selects the page that each burst needs, unless the chip is known to be on it."""

    page: "int | None" = None
    held = 0
    """Interrupt flags that the driver has read for its own ends, and the program has yet to see."""
    ending = 0x1C
    """The "finished" flags that the chip may have set. Before a reset, that is any of them."""

    def distrust(self) -> None:
        self.stale = True
        self.page = None

    def select(self, page: int) -> None:
        """Turn to a page. It is noted only once the chip has it."""
        if page != self.page and not self.asleep:
            self.command(_PAGE_LOCK, 0xC5)
            self.command(_PAGE, page)
            self.page = page

    def send(self, start: int, end: int, source: "bytearray | None" = None) -> None:
        if start >= MODES:
            page, register = 2, start - MODES
        elif start >= PWM:
            page, register = 1, start - PWM
        elif start >= SWITCHES:
            page, register = 0, start - SWITCHES
        elif start < MASK:
            page, register = 3, start
        else:
            return self.command(_INTERRUPT_MASK, self.shadow[MASK])
        if page != self.page:
            self.select(page)
        self._burst(register, start, end, source or self.shadow)

    def reset(self) -> None:
        """Give every register of the chip its power-on value."""
        self.select(3)
        self.read(_RESET)
        self.page = None  # Whether the page survives a reset is unknown.
        self.held = self.ending = 0

    def read_flags(self) -> None:
        """Add the chip's interrupt flags to ``held``. That clears them on the chip."""
        self.held |= self.read(_INTERRUPT_STATUS)[0]

    def time_base(self) -> int:
        """Return the shortest step of a breath in milliseconds, which follows PFS (D5:D3)."""
        return (210, 420, 70, 840, 1680)[self.shadow[CONFIG] >> 3 & 7]

    def halt_breathing(self) -> None:
        """Clear B_EN on the chip, so that :meth:`configure` starts every breath again."""
        if self.shadow[CONFIG] & _B_EN:
            self.select(3)
            self.command(CONFIG, self.shadow[CONFIG] ^ _B_EN)

    def configure(self) -> None:
        """Send the configuration register. If B_EN is set, latch the times too (Figure 16)."""
        self.send(CONFIG, CONFIG)
        if self.shadow[CONFIG] & _B_EN:
            self.command(_TIME_UPDATE)
