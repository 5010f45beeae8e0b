"""What the two scanned chips add: coordinates, and registers that can be read."""

from builtins import int, type  # As globals, MicroPython finds them faster.

from ._chip import Chip


class Matrix(Chip):
    """A chip whose LEDs have coordinates. An LED's index is ``y * width + x``."""

    width: int
    """The number of columns."""
    height: int
    """The number of rows."""

    def pixel(self, x: int, y: int, level: "int | None" = None) -> "int | None":
        """Set the LED at ``x``, ``y`` to ``level``, 0-255, or return its level if none is given.

        Drawing outside the matrix is clipped, and reading there gives None.
        """
        if not (
            type(x) is type(y) is int and (type(level) is int and not level >> 8 or level is None)
        ):
            from ._sequences import check_point

            level = check_point(x, y, level)
        if 0 <= x < self.width and 0 <= y < self.height:
            if level is None:
                return self.buffer[y * self.width + x]
            self.buffer[y * self.width + x] = level
            if self.auto_write:
                self.show()
        return None

    def _read(self, address: int, count: int = 1) -> bytearray:
        # USB bridges with u2if firmware send the whole out buffer, so it is exactly one byte.
        data = bytearray(count)
        with self.i2c_device as i2c:
            i2c.write_then_readinto(bytes((address,)), data)
        return data
