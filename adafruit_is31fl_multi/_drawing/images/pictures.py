"""Drawing a picture on a canvas."""

from array import array
from builtins import isinstance, tuple  # As globals, boards find them faster.

from micropython import const

from ..._inputs import OFF_ON, choice
from .readers import reader_of
from .shades import largest, luma, mixed

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from .._types import Palette, Pixel, Pixels, Reader
    from ..led_map import LEDMap
    from ..tiles import Tile

KEEP = const(-1)
"""In a draft, a pixel whose LEDs stay as they are."""


class Pictures:
    """Draws the pictures of a grey canvas.

    A picture may prove bad, so it is read into a draft before any LED changes. The draft has a
    *value* for each slot: a level here, and 0xRRGGBB on a colour canvas.

    :param typecode: That of an array which can hold a value, or ``KEEP``.
    """

    def __init__(self, tile: "Tile", typecode: str = "h") -> None:
        self._planes = tile.planes
        self._width, self._height = tile.width, tile.height
        self._draft = array(typecode, [KEEP] * len(tile.planes[0]))
        # The chips whose LEDs are only on or off, as those of an IS31FL3716 are.
        self._on_off_owners = [
            owner
            for owner, chip in enumerate(tile.planes[0].chips)
            if not getattr(chip, "dimmable", True)
        ]

    def draw(
        self, image: object, palette: "Palette | None", left: int, top: int, overlay: bool
    ) -> None:
        """See ``Canvas.image``."""
        choice("overlay", overlay, OFF_ON)
        reader, width = reader_of(image, palette), self._width
        # The visible part, in the picture's own coordinates.
        columns = range(max(-left, 0), reader.width_within(width - left))
        rows = range(max(-top, 0), reader.height_within(self._height - top))
        if not (columns and rows):
            return
        origin = top * width + left  # The slot that the picture's top left would have.
        draft, pixel_at = self._draft, self._pixels(reader, columns, rows, origin)
        for y in rows:
            first = origin + y * width
            for x in columns:
                pixel = pixel_at(x, y)
                if isinstance(pixel, tuple):
                    pixel = self._flattened(first + x, pixel, overlay)
                draft[first + x] = pixel
        corner = origin + rows.start * width + columns.start  # Of the visible part.
        self._paint(range(corner, corner + len(rows) * width, width), len(columns))

    def _pixels(self, reader: "Reader", columns: range, rows: range, origin: int) -> "Pixels":
        """Return what gives a picture's pixels, with this kind of canvas's values."""
        if not self._on_off_owners:
            return reader.pixels(columns, rows, luma)
        largest_at = reader.pixels(columns, rows, largest)
        if len(self._on_off_owners) == len(self._planes[0].chips):
            return largest_at
        luma_at = reader.pixels(columns, rows, luma)

        def pixel_at(x: int, y: int) -> "Pixel":
            owner = self._planes[0].owners[origin + y * self._width + x]
            return largest_at(x, y) if owner in self._on_off_owners else luma_at(x, y)

        return pixel_at

    def _flattened(self, slot: int, pixel: "tuple[int, int]", overlay: bool) -> int:
        """Return the value of a pixel that is not opaque: over the canvas, or else over black."""
        value, opacity = pixel
        if not opacity:
            return KEEP if overlay else 0
        return mixed(value, self._value_at(slot) if overlay else 0, opacity)

    def _value_at(self, slot: int) -> int:
        """Return what the canvas holds now."""
        return self._planes[0][slot]

    def _paint(self, starts: range, count: int) -> None:
        """Give the LEDs the draft's values, in rows of ``count`` slots that begin at ``starts``."""
        self._paint_plane(self._planes[0], self._draft, 0, starts, count)

    def _paint_plane(
        self, plane: "LEDMap", values: "Sequence[int]", shift: int, starts: range, count: int
    ) -> None:
        """Give one plane its byte of each value, which begins at bit ``shift``."""
        buffers, owners = plane.buffers, plane.owners
        places, on_off_owners = plane.places, self._on_off_owners
        for start in starts:
            for slot in range(start, start + count):
                value = values[slot]
                if value != KEEP:
                    level = value >> shift & 255
                    if on_off_owners and owners[slot] in on_off_owners:
                        level = 255 if level >= 128 else 0
                    buffers[owners[slot]][places[slot]] = level
