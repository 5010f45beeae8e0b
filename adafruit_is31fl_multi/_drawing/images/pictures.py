"""Drawing a picture on a canvas."""

from micropython import const

from .readers import BitmapReader, FrameReader, RowReader, is_bitmap

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ...basic._types import Unchecked
    from .._types import Palette, Reader, Shade
    from ..tiles import Tile


def _reader(image: "Unchecked", palette: "Palette | None") -> "Reader":
    if isinstance(image, tuple) and len(image) == 2 and is_bitmap(image[0]):
        image, own_palette = image
        palette = own_palette if palette is None else palette
    if hasattr(image, "hidden"):  # Every layer of displayio has this.
        raise TypeError(
            "A %s cannot be drawn. For a TileGrid, pass its bitmap and its pixel_shader. For a "
            "Label, give its text and font to Canvas.text()" % type(image).__name__
        )
    if hasattr(image, "led_map") or hasattr(image, "i2c_device"):  # These have a pixel() too.
        raise TypeError("A %s is no picture that can be drawn" % type(image).__name__)
    if is_bitmap(image):
        return BitmapReader(image, palette)
    if palette is not None:
        raise ValueError("Only a Bitmap takes a palette")
    if hasattr(image, "pixel"):
        return FrameReader(image)
    if hasattr(image, "getbands"):
        from .pillow import PillowReader

        return PillowReader(image)
    if isinstance(image, (list, tuple)) or hasattr(image, "shape"):
        return RowReader(image)
    kinds = "a Pillow image, a FrameBuffer, a Bitmap, a NumPy array or a list of rows"
    raise TypeError("image must be %s, not %r" % (kinds, image))


class Pictures:
    """Draws the pictures of one canvas. A picture is read into drafts before any LED changes.

    :param shades: A function from 0xRRGGBB to a level for each plane, except a white one.
    :param on_off_shades: The same, for LEDs that are only on or off.
    """

    def __init__(
        self, tile: "Tile", shades: "Sequence[Shade]", on_off_shades: "Sequence[Shade]"
    ) -> None:
        self._tile = tile
        self._shades, self._on_off_shades = shades, on_off_shades
        self._drafts = [bytearray(len(plane)) for plane in tile.planes]
        self._dimmable = [getattr(chip, "dimmable", True) for chip in tile.planes[0].chips]
        self._dimmable.append(True)  # For empty slots.
        self._all_dimmable = all(self._dimmable)

    def draw(self, image: object, palette: "Palette | None", left: int, top: int) -> None:
        """See ``Canvas.image``."""
        tile, reader = self._tile, _reader(image, palette)
        # The visible part, in the picture's own coordinates.
        columns = range(max(-left, 0), reader.width_within(tile.width - left))
        rows = range(max(-top, 0), reader.height_within(tile.height - top))
        if not (columns and rows):
            return
        origin = top * tile.width + left  # The slot that the picture's top left would have.
        for number in range(len(self._shades)):
            self._read(number, reader, columns, rows, origin)
        for y in rows:
            first = origin + y * tile.width + columns[0]
            self._copy(first, first + len(columns))

    def _read(
        self, number: int, reader: "Reader", columns: range, rows: range, origin: int
    ) -> None:
        """Fill the draft of one plane."""
        draft, owners = self._drafts[number], self._tile.planes[number].owners
        level_at = on_off_at = reader.levels(columns, rows, self._shades[number])
        if not self._all_dimmable:
            on_off_at = reader.levels(columns, rows, self._on_off_shades[number])
        for y in rows:
            for x in columns:
                slot = origin + y * self._tile.width + x
                if self._dimmable[owners[slot]]:
                    draft[slot] = level_at(x, y)
                else:
                    draft[slot] = 255 if on_off_at(x, y) >= 128 else 0

    def _copy(self, first: int, end: int) -> None:
        """Give the LEDs of some slots their drafts' levels."""
        for number in range(len(self._drafts)):
            plane, draft = self._tile.planes[number], self._drafts[number]
            for slot in range(first, end):
                plane[slot] = draft[slot]
