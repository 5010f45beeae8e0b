"""An IS31FL3741's registers and its frame, on a full driver."""

import sys
from array import array

from micropython import const

from .._core.frame import Frame
from .._core.registers import Registers, copy
from ..basic import is31fl3741 as basic
from ..basic.is31fl3741 import place

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ..basic._types import Buffer, Table

# The rest of the basic driver's addresses, which it keeps to itself to save heap.
CONFIG = basic.IS31FL3741.enabled.address
GCC = basic.IS31FL3741.global_current.address
PULLS = basic.IS31FL3741.pull_up.address
MASK = basic.IS31FL3741.interrupt_on_open.address
PAIR_SIZE = const(351)  # Of the two pages of scalings, and of the two of levels.
PAGE_SIZE = const(180)  # Of the first page of each pair.
SCALING = const(0x50)
PWM = const(SCALING + PAIR_SIZE)

_SECOND_PAGES = (b"\xfd\x01", b"\xfd\x03")

# CPython's struct cannot copy from a memoryview. A board's can, and there bytes() would allocate.
_VIEWS_NEED_BYTES = sys.implementation.name not in ("circuitpython", "micropython")


class Registers3741(Registers, basic.Registers3741):
    """Of the levels and the scalings, :meth:`flush` sends only those that differ from the last
    :meth:`snapshot`. :meth:`stage` takes one.

    Frames go by :meth:`flush`, because ``send_changed()`` looks at every LED. With that, a whole
    frame of the 13x9 matrix takes 24 ms on an RP2040 instead of 18.
    """

    select = basic.Registers3741.select  # Firmware searches bases depth first.

    def __init__(self, chip: basic.IS31FL3741) -> None:
        super().__init__(chip, PWM + PAIR_SIZE)
        self._before = bytearray(self.cache)

    def snapshot(self) -> None:
        """Note what the cache holds, before some of it is changed for :meth:`flush`."""
        copy(self.cache, self._before)

    def stage(self, address: int, data: "Buffer") -> None:
        self.snapshot()
        super().stage(address, data)

    def flush(self, first: int, last: int, latch: "int | None" = None) -> None:
        if first < SCALING:
            return super().flush(first, last, latch)
        second_page = (PWM if first >= PWM else SCALING) + PAGE_SIZE
        if self.page in _SECOND_PAGES:  # Beginning with the chip's present page saves a turn.
            self._send_changes(max(first, second_page), last)
            self._send_changes(first, min(last, second_page - 1))
        else:
            self._send_changes(first, min(last, second_page - 1))
            self._send_changes(max(first, second_page), last)

    def _send_changes(self, first: int, last: int) -> None:
        """Send those registers from ``first`` to ``last``, of one page, that have changed."""
        new, old = self.cache, self._before
        if self.inherited and first <= last:  # The chip has never held what the cache did.
            return self.send(first, last)
        while first <= last:
            if new[first] == old[first]:
                first += 1
            else:
                end = self._end_of_burst(first, last)
                self.send(first, end)
                first = end + 1

    def _end_of_burst(self, first: int, last: int) -> int:
        """Return where the cheapest burst from register ``first`` ends, at ``last`` or before.

        The end keeps jumping to the furthest change within its reach, which is sought from the far
        side back. So where much has changed, few registers are looked at.
        """
        new, old = self.cache, self._before
        reach = self._reach
        end, address = first, first + reach
        while address > end:
            if address <= last and new[address] != old[address]:
                end, address = address, address + reach
            else:
                address -= 1
        return end

    def send_pair(self, first: int) -> None:
        """Send both pages of the levels, or both of the scalings."""
        self.send(first, first + PAGE_SIZE - 1)
        self.send(first + PAGE_SIZE, first + PAIR_SIZE - 1)


class ScaledFrame(Frame):
    """Each LED has a scaling. Each row is two runs of registers, which the firmware compares and
    copies whole."""

    registers: Registers3741

    def __init__(
        self, registers: Registers3741, height: int, full_scale: float, dimming: str
    ) -> None:
        count = basic.IS31FL3741.width * height
        super().__init__(
            registers,
            addresses=array("H", [PWM + place(led) for led in range(count)]),
            # Formulas (1) to (3). A row is driven for 32 us out of its 36.
            milliamps=full_scale / 256 / 256 / 255 * 32 / 36 / height,
            current=basic.IS31FL3741.global_current,
            steps=range(256),
            dimming=dimming,
        )
        # Making a view allocates, so each run's are made now: of its values, and of its registers.
        self._staging = bytearray(count)
        staging, cache = memoryview(self._staging), memoryview(registers.cache)
        self._runs = []
        for x, length in (0, 30), (30, 9):  # In this order their registers rise.
            for led in range(x, count, basic.IS31FL3741.width):
                address = self.addresses[led]
                values, cached = staging[led : led + length], cache[address : address + length]
                self._runs.append((address, values, cached))

    def send_values(self, order: "Table") -> None:
        registers = self.registers
        if len(order) == 1:
            return registers.send_changed(order, self.addresses, self.values)
        registers.snapshot()
        copy(self.values, self._staging)
        first = last = -1  # Of the runs that differ.
        for address, values, cached in self._runs:
            if values != cached:
                copy(bytes(values) if _VIEWS_NEED_BYTES else values, registers.cache, address)
                if first < 0:
                    first = address
                last = address + len(values) - 1
        if first >= 0:
            registers.flush(first, last)

    def send(self, settings: "Buffer", order: "Table") -> None:
        # Frame.send() writes send_values() out, so it would miss the override above. Calling it
        # there would cost a new brightness one more call of the stack on every other chip.
        if self.code < self.staged_code():
            self._send_current(settings)
        self.send_values(order)
        if self.code > self.staged_code():
            self._send_current(settings)

    def affects_light(self, address: int, bits: int) -> bool:
        return address >= SCALING or super().affects_light(address, bits)

    def darken(self, settings: bytearray, new: "Buffer") -> None:
        super().darken(settings, new)
        for address in range(SCALING, PWM):
            settings[address] = min(settings[address], new[address])

    def weight(self, settings: "Buffer", led: int) -> int:
        return settings[self.addresses[led] - PWM + SCALING]
