"""What the scanned chips add: coordinates."""

from builtins import int, type  # As globals, MicroPython finds them faster.

from micropython import const

from . import level_of
from .chip import Chip

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .protocols import Level


def coordinate(value: float) -> int:
    """Return a finite number, truncated."""
    try:
        if value - value == 0:  # Neither NaN nor infinite.
            return int(value)
    except TypeError:
        pass
    from .._errors import bad_coordinate

    raise bad_coordinate(value)


class Matrix(Chip):
    """A chip whose LEDs have coordinates. An LED's index is ``y * width + x``."""

    width: int
    """The number of columns."""
    height: int
    """The number of rows."""

    def pixel(self, x: float, y: float, level: "Level | None" = None) -> "int | None":
        """Set the LED at ``x``, ``y`` to ``level``, 0-255, or return its level if none is given.

        Drawing outside the matrix is clipped, and reading there gives None.
        """
        if not (type(x) is int and type(y) is int and type(level) is int and not level >> 8):
            x, y = coordinate(x), coordinate(y)
            level = level if level is None else level_of(level)
        if 0 <= x < self.width and 0 <= y < self.height:
            if level is None:
                return self._buffer[y * self.width + x]
            self._buffer[y * self.width + x] = level
            if self.auto_write:
                self.led_frame.touched[0] = y * self.width + x
                self.show()
        return None
