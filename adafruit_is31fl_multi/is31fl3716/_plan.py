"""What an IS31FL3716 would draw for a frame. It has no PWM, so a limit dims its current."""

from micropython import const

from .._core.plan import Plan
from ._current import STEPS, dimmed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._core.light import Light, Look

_COLUMNS = const(10)
_ONES = b"\x00\x01\x01\x02\x01\x02\x02\x03\x01\x02\x02\x03\x02\x03\x03\x04"  # In each nibble.


def _lit(columns: bytearray) -> int:
    count = 0
    for x in range(_COLUMNS):
        count += _ONES[columns[x] & 15] + _ONES[columns[x] >> 4]
    return count


class ColumnPlan(Plan):
    """A plan whose values are columns of bits, and whose load is LEDs times steps of current."""

    def __init__(self, light: "Light") -> None:
        super().__init__(light)
        self.order = range(_COLUMNS)

    def _runs(self) -> "list[range]":
        return []

    def take(self, levels: bytearray, look: "Look") -> None:
        self.code = self._light.encode(levels, look, self.order, self.values)[_COLUMNS]
        self.unit, self.fixed = self._light.milliamps, 0
        self.load = self.weigh(self.values)

    def weigh(self, values: bytearray) -> int:
        return _lit(values) * STEPS[self.code]

    def dim(self, factor: int) -> None:
        self.code = dimmed(self.code, factor)

    def higher(self, into: bytearray) -> bytearray:
        for x in self.order:
            into[x] = self.values[x] | self._shadow[self._facts.levels[x]]
        return into

    def lower(self, into: bytearray) -> bytearray:
        for x in self.order:
            into[x] = self.values[x] & self._shadow[self._facts.levels[x]]
        return into

    def draw_of(self, values: bytearray, code: int) -> float:
        return _lit(values) * STEPS[code] * self._light.milliamps

    def milliamps(self, index: "int | None") -> float:
        if index is None:
            return self.draw_of(self.values, self.code)
        return STEPS[self.code] * self._light.milliamps if self._light.buffer[index] else 0.0
