"""Where a paged chip's LEDs are, and how to find the few that a frame changes."""

from struct import pack_into

from .._core.facts import Facts
from .._core.light import Light
from .._core.supply import Supply
from .registers import GCC, MODES, NOMINAL, PULL_DOWN, PWM, SWITCHES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._core.protocols import Table
    from .._core.registers import Registers


class PagedFacts(Facts):
    """The facts of a part with 12 SW lines, each of which has 16 addresses on pages 1 and 2.

    :param offsets: Which of those 16 belongs to each CS line.
    """

    size = MODES + 192
    modes = MODES - PWM
    supply = Supply(GCC, bit=0, steps=range(256), setting=NOMINAL)
    listens_to = PULL_DOWN
    needs_pause_at = 0
    """The breathing time base, in milliseconds, at which ``off=0`` is forbidden."""

    def __init__(self, name: str, offsets: "Table", addresses: range = range(0x50, 0x60)) -> None:
        self.name, self.addresses = name, addresses
        # Registers run down each column, and the buffer along each row.
        self.levels = bytes(PWM + 16 * sw + offset for offset in offsets for sw in range(12))
        self.order = bytes(12 * cs + sw for sw in range(12) for cs in range(len(offsets)))
        self.all_on = sum(1 << offset for offset in offsets).to_bytes(2, "little") * 12
        """Page 0 with every LED on."""

    def switch(self, index: int) -> int:
        return 8 * SWITCHES + self.levels[index] - PWM


class RowLight(Light):
    """A light that also notices when a frame changes just one row."""

    def __init__(self, registers: "Registers", facts: Facts, count: int, milliamps: float) -> None:
        super().__init__(registers, facts, count, milliamps)
        self._row = bytearray(12)
        self._tops = ["%ds" % end for end in range(12, len(self.shown) + 1, 12)]

    def _narrow(self) -> "Table | None":
        shown, index = self.shown, self.touched[0]
        old, shown[index] = shown[index], self.buffer[index]
        if shown == self.buffer:
            return self.touched
        shown[index] = old
        # Comparing the LEDs one by one is most of the work of a small change, and slices would
        # allocate. So ever more new rows are copied over the old frame, at C speed. If the first
        # copy that alters it also completes it, just that row has changed.
        trial, index = self._values, 0
        pack_into(self.format, trial, 0, shown)
        for top in self._tops:
            pack_into(top, trial, 0, self.buffer)
            if trial != shown:
                break
            index += 12
        if trial != self.buffer:
            return None
        pack_into(self.format, shown, 0, trial)
        for x in range(12):
            self._row[x] = index + x
        return self._row
