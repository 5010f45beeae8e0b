"""The frame buffers of MicroPython's ``framebuf`` and of ``adafruit_framebuf``."""

from micropython import const

from .pixels import decoded

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ...basic._types import Unchecked
    from .._types import Pixels, Shade

_GAPPED_WHITE = const(0xF8E7F8)  # How adafruit_framebuf reads the white of RGB565.


def _repacked(color: int) -> int:
    """Return the RGB565 behind what adafruit_framebuf reads, whose green has a gap of two bits."""
    green = color >> 8 & 255
    green = (green >> 5) << 3 | (green & 7)
    return (color >> 19) << 11 | green << 5 | (color & 255) >> 3


class FrameReader:
    """A FrameBuffer. MicroPython's keeps its size and format to itself, but reads None outside."""

    def __init__(self, image: "Unchecked") -> None:
        self._image = image

    def _extent(self, most: int, dx: int, dy: int) -> int:
        """Return the size along one axis, up to ``most``, by bisecting for the first None."""
        low = 0
        most = min(most, 0xFFFF)
        while low < most:
            middle = (low + most) // 2
            if self._image.pixel(middle * dx, middle * dy) is None:
                most = middle
            else:
                low = middle + 1
        return low

    def width_within(self, most: int) -> int:
        return self._extent(most, 1, 0)

    def height_within(self, most: int) -> int:
        return self._extent(most, 0, 1)

    def _white(self) -> int:
        """Return how white reads back."""
        image = self._image
        if hasattr(image, "format") and hasattr(image.format, "set_pixel"):  # adafruit_framebuf
            # Pose as a tiny FrameBuffer, so that the format writes to us and not to the picture.
            self.buf, self.stride = bytearray(4), 8
            image.format.set_pixel(self, 0, 0, 0xFFFFFF)
            return image.format.get_pixel(self, 0, 0)
        corner = image.pixel(0, 0)
        try:
            image.pixel(0, 0, 0xFFFFFF)
            return image.pixel(0, 0)
        finally:
            image.pixel(0, 0, corner)

    def pixels(self, columns: range, rows: range, shade: "Shade") -> "Pixels":
        read, white = self._image.pixel, self._white()
        if white == _GAPPED_WHITE:
            return decoded(lambda x, y: _repacked(read(x, y)), 0xFFFF, shade)
        return decoded(read, white, shade)
