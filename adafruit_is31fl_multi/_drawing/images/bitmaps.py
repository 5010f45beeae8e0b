"""The pictures of CircuitPython's ``displayio`` and ``gifio``."""

from builtins import hasattr, int, isinstance, len  # As globals, boards find them faster.

from micropython import const

from .pixels import TRANSPARENT, Sized, decoded
from .shades import from_rgb565

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ...basic._types import Unchecked
    from .._types import ColorTable, Dots, Pixel, Pixels, Shade


def _entry(palette: "ColorTable", index: int, shade: "Shade") -> "Pixel":
    if index >= len(palette):
        if index == len(palette) == 1:  # adafruit_imageload gives a PBM white, but not its black.
            return 0
        raise ValueError("The Bitmap uses color %d of a palette of %d" % (index, len(palette)))
    if hasattr(palette, "is_transparent") and palette.is_transparent(index):
        return TRANSPARENT
    color = palette[index]
    if isinstance(color, int):
        return shade(color)
    from .rows import pixel_of  # Only a list of colours needs this.

    return pixel_of(color, shade)


def _paletted(bitmap: "Dots", palette: "ColorTable", shade: "Shade") -> "Pixels":
    """Convert each colour when it is first met, since a picture may use few of a long palette."""
    known: "dict[int, Pixel]" = {}

    def pixel_at(x: int, y: int) -> "Pixel":
        index = bitmap[x, y]
        if index not in known:
            known[index] = _entry(palette, index, shade)
        return known[index]

    return pixel_at


class BitmapReader(Sized):
    """A Bitmap or OnDiskBitmap, with a Palette, a list of colours, a ColorConverter or nothing."""

    def __init__(self, image: "Unchecked", palette: "Unchecked") -> None:
        self.width, self.height = image.width, image.height
        self._image = image
        self._palette = palette
        if palette is None and hasattr(image, "pixel_shader"):
            self._palette = image.pixel_shader

    def _readable(self, columns: range, rows: range) -> "Dots":
        """Return what is indexed by x and y, as a Bitmap is and an OnDiskBitmap is not."""
        image = self._image
        if hasattr(image, "__getitem__") or not hasattr(image, "pixel_shader"):
            return image
        # Blinka's can be read under a private name, and CircuitPython's not at all.
        read = getattr(image, "_get_pixel", None)
        if read:
            return {(x, y): read(x, y) for y in rows for x in columns}
        raise TypeError(
            "The pixels of this OnDiskBitmap cannot be read. Load the file with "
            "adafruit_imageload.load() instead, and pass the bitmap and palette from that"
        )

    def pixels(self, columns: range, rows: range, shade: "Shade") -> "Pixels":
        bitmap, palette = self._readable(columns, rows), self._palette
        if hasattr(palette, "convert"):
            return lambda x, y: shade(from_rgb565(palette.convert(bitmap[x, y])))
        if palette is not None:
            return _paletted(bitmap, palette, shade)
        # Blinka's Bitmap has the depth under a private name only.
        bits: int = getattr(bitmap, "bits_per_value", 0) or getattr(bitmap, "_bits_per_value", 8)
        return decoded(lambda x, y: bitmap[x, y], (1 << min(bits, 24)) - 1, shade)


class GIFReader(BitmapReader):
    """The frame that an OnDiskGif holds. With no palette, that is RGB565 with its bytes swapped."""

    def pixels(self, columns: range, rows: range, shade: "Shade") -> "Pixels":
        if self._palette is not None:
            return super().pixels(columns, rows, shade)

        def pixel_at(x: int, y: int) -> int:
            swapped = self._image[x, y]
            return shade(from_rgb565((swapped & 255) << 8 | swapped >> 8))

        return pixel_at
