"""Pictures from other libraries on a canvas. None of those libraries is imported."""

from micropython import const

from ..._core import ON_BOARD
from .readers import BitmapReader, FrameReader, RowReader, is_bitmap
from .shades import largest, luma

if not ON_BOARD:
    from .pillow import PillowReader

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ..._core.protocols import Levels, Palette, Reader, Unchecked
    from ..panel import Panel


def _reader(image: "Unchecked", palette: "Palette | None") -> "Reader":
    if isinstance(image, tuple) and len(image) == 2 and is_bitmap(image[0]):
        image, palette = image[0], image[1] if palette is None else palette
    if hasattr(image, "hidden"):  # Every layer of displayio has this.
        raise TypeError(
            "A %s cannot be drawn. For a TileGrid, pass its bitmap and its pixel_shader. For a "
            "Label, give its text and font to Canvas.text()" % type(image).__name__
        )
    if is_bitmap(image):
        return BitmapReader(image, palette)
    if palette is not None:
        raise ValueError("Only a Bitmap takes a palette")
    if hasattr(image, "pixel"):
        return FrameReader(image)
    if hasattr(image, "getbands"):
        return PillowReader(image)
    if isinstance(image, (list, tuple)) or hasattr(image, "shape"):
        return RowReader(image)
    kinds = "a Pillow image, a FrameBuffer, a Bitmap, a NumPy array or a list of rows"
    raise TypeError("image must be %s, not %r" % (kinds, image))


class Pictures:
    """Draws the pictures of one canvas. A picture is read before any LED changes."""

    def __init__(self, panel: "Panel") -> None:
        self._panel = panel
        self._draft = bytearray(len(panel.led_map))
        self._dimmable = [chip.led_frame.dimmable for chip in panel.led_map.chips] + [True]
        self._all_dimmable = all(self._dimmable)

    def draw(self, image: object, palette: "Palette | None", left: int, top: int) -> None:
        """See ``Canvas.image``."""
        panel, reader = self._panel, _reader(image, palette)
        # The visible part, in the picture's own coordinates.
        columns = range(max(-left, 0), reader.width_within(panel.width - left))
        rows = range(max(-top, 0), reader.height_within(panel.height - top))
        if not (columns and rows):
            return
        grey = reader.levels(columns, rows, luma)
        peak = None if self._all_dimmable else reader.levels(columns, rows, largest)
        for y in rows:
            slot = (y + top) * panel.width + left
            if peak:
                self._read_mixed(grey, peak, columns, y, slot)
            else:
                self._read(grey, columns, y, slot)
        for y in rows:
            slot = (y + top) * panel.width + left
            self._copy(slot + columns[0], slot + columns[-1] + 1)

    def _read(self, grey: "Levels", columns: range, y: int, slot: int) -> None:
        for x in range(columns[0], columns[-1] + 1):  # In this form, a loop does not allocate.
            self._draft[slot + x] = grey(x, y)

    def _read_mixed(
        self, grey: "Levels", peak: "Levels", columns: range, y: int, slot: int
    ) -> None:
        for x in columns:
            dimmable = self._dimmable[self._panel.led_map.owners[slot + x]]
            self._draft[slot + x] = grey(x, y) if dimmable else (peak(x, y) >> 7) * 255

    def _copy(self, slot: int, end: int) -> None:
        leds = self._panel.led_map
        buffers, owners = leds.buffers, leds.owners
        places = leds.places
        while slot < end:
            buffers[owners[slot]][places[slot]] = self._draft[slot]
            slot += 1
