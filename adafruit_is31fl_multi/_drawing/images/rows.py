"""Arrays, and lists of rows."""

from builtins import int, isinstance, len, type  # As globals, boards find them faster.

from micropython import const

from ..._inputs import level_of
from ..._inputs.sequences import is_sequence
from ..colors import components
from .pixels import Sized
from .shades import FAINTEST_GREY

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ...basic._types import Unchecked
    from .._types import Pixel, Pixels, Rows, Shade


def pixel_of(color: object, shade: "Shade") -> "Pixel":
    """Return a colour's components as a pixel. A fourth is its opacity."""
    parts = components(color)
    value = shade(parts[0] << 16 | parts[1] << 8 | parts[2])
    return value if len(parts) == 3 or parts[3] == 255 else (value, parts[3])


def _pixel(item: "Unchecked", shade: "Shade") -> "Pixel":
    # For a number, is_sequence() has to catch an error, which is slow.
    if not isinstance(item, int) and is_sequence(item):
        return _pixel(item[0], shade) if len(item) == 1 else pixel_of(item, shade)
    if type(item).__name__ in ("bool", "bool_"):  # Python's or NumPy's.
        item = 255 if item else 0
    return shade(level_of(item, "An item of the image that is no (r, g, b)") * FAINTEST_GREY)


class RowReader(Sized):
    """Rows in which an item is a level, True or False, or a colour's components."""

    def __init__(self, image: "Rows") -> None:
        if not is_sequence(image) or len(image) and not is_sequence(image[0]):
            raise TypeError(
                "An image that is a list or an array must have rows, of levels or colors"
            )
        self._rows = image
        self.height = len(image)
        self.width = len(image[0]) if self.height else 0

    def pixels(self, columns: range, rows: range, shade: "Shade") -> "Pixels":
        for y in rows:
            if not is_sequence(self._rows[y]) or len(self._rows[y]) != self.width:
                raise ValueError("The rows of an image must all have one length")
        return lambda x, y: _pixel(self._rows[y][x], shade)
