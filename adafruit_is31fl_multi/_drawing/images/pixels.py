"""What the readers share: a size, a transparent pixel, and the formats of plain numbers."""

from micropython import const

from .shades import FAINTEST_GREY, from_rgb565

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Pixels, Shade, Stored

TRANSPARENT = 0, 0  # A value, and no opacity.


class Sized:
    """A picture that knows its size."""

    width = height = 0

    def width_within(self, most: int) -> int:
        return min(self.width, most)

    def height_within(self, most: int) -> int:
        return min(self.height, most)


def decoded(read: "Stored", white: int, shade: "Shade") -> "Pixels":
    """Return the pixels of a picture in the format whose highest number is ``white``."""
    if white > 0xFFFF:  # RGB888
        return lambda x, y: shade(read(x, y))
    if white == 0xFFFF:  # RGB565
        return lambda x, y: shade(from_rgb565(read(x, y)))
    # The rest are greys. Level 1 is the value 1 on a grey canvas, and 0x010101 on a colour one.
    step = shade(FAINTEST_GREY)
    if white == 0xFF and step == 1:  # Levels, on a canvas of levels.
        return read
    return lambda x, y: read(x, y) * 255 // white * step
