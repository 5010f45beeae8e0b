"""What the scanned chips add: coordinates, and on most a global current in 256ths."""

from builtins import int, type  # As globals, boards find them faster: a fifth of a pixel()'s time.

from micropython import const

from .._inputs import coordinate, level_of, real
from .chip import Chip

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._types import Level


def global_current_for(current: float, full_scale: float) -> int:
    """Return a current in mA as 256ths of full scale, rounded down."""
    current = real("current in mA", current, 0, full_scale)
    # With just 256, float error could put a value that was read one step lower.
    return min(int(current * 256.0006 / full_scale), 255)


class Matrix(Chip):
    """A chip whose LEDs have coordinates. An LED's index is ``y * width + x``."""

    width: int
    """The number of columns."""
    height: int
    """The number of rows."""
    _size: "tuple[int, int]"  # Both. Boards find this on the instance in half the time.

    def pixel(self, x: float, y: float, level: "Level | None" = None) -> "int | None":
        """Set the LED at ``x``, ``y`` to ``level``, 0-255, or return its level if none is given.

        Drawing outside the matrix is clipped, and reading there gives None.
        """
        if type(x) is not int or type(y) is not int:
            x, y = coordinate(x), coordinate(y)
        if type(level) is not int or not 0 <= level <= 255:
            level = None if level is None else level_of(level)
        width, height = self._size
        if not (0 <= x < width and 0 <= y < height):
            return None
        if level is None:
            return self._buffer[y * width + x]
        self._buffer[y * width + x] = level
        if self.auto_write:
            self.led_frame.touch(y * width + x)
            self.show()
        return None
