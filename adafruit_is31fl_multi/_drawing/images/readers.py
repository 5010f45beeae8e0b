"""The kinds of picture that a board has. Each class is a ``Reader``: see ``_types.pyi``."""

from micropython import const

from ..._inputs import level_of
from ..._inputs.sequences import is_sequence
from ..colors import components
from .shades import from_rgb565

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ...basic._types import Unchecked
    from .._types import Levels, Rows, Shade


def _repacked(color: int) -> int:
    """Return the RGB565 behind what adafruit_framebuf reads, whose green has a gap of two bits."""
    green = color >> 8 & 255
    green = (green >> 5) << 3 | (green & 7)
    return (color >> 19) << 11 | green << 5 | (color & 255) >> 3


def _scaled(read: "Levels", white: int, shade: "Shade") -> "Levels":
    """Return the levels of a picture in the format whose highest value is ``white``."""
    if white == 0xFF:
        return read
    if white == 0xFFFF:
        return lambda x, y: shade(from_rgb565(read(x, y)))
    if white == 0xF8E7F8:
        return lambda x, y: shade(from_rgb565(_repacked(read(x, y))))
    if white > 0xFFFF:
        return lambda x, y: min(shade(read(x, y)) * 255 // shade(white), 255)
    return lambda x, y: read(x, y) * 255 // white


def _shade_of(color: object, shade: "Shade") -> int:
    """Return the level of any colour. A fourth component is its opacity."""
    if isinstance(color, int):
        return shade(color)
    parts = components(color) + (255,)
    return (shade(parts[0] << 16 | parts[1] << 8 | parts[2]) * parts[3] + 127) // 255


class Sized:
    """A picture that knows its size."""

    width = height = 0

    def width_within(self, most: int) -> int:
        return min(self.width, most)

    def height_within(self, most: int) -> int:
        return min(self.height, most)


class FrameReader:
    """A FrameBuffer. MicroPython's keeps its size and format to itself, but reads None outside."""

    def __init__(self, image: "Unchecked") -> None:
        self._image = image

    def _extent(self, most: int, across: int, down: int) -> int:
        low = 0
        most = min(most, 0xFFFF)
        while low < most:
            last = low + most >> 1
            if self._image.pixel(last * across, last * down) is None:
                most = last
            else:
                low = last + 1
        return low

    def width_within(self, most: int) -> int:
        return self._extent(most, 1, 0)

    def height_within(self, most: int) -> int:
        return self._extent(most, 0, 1)

    def _white(self) -> int:
        """Return how white reads back."""
        image = self._image
        if hasattr(image, "format") and hasattr(image.format, "set_pixel"):  # adafruit_framebuf
            self.buf, self.stride = bytearray(4), 8  # Enough of a FrameBuffer for its format.
            image.format.set_pixel(self, 0, 0, 0xFFFFFF)
            return image.format.get_pixel(self, 0, 0)
        corner = image.pixel(0, 0)
        try:
            image.pixel(0, 0, 0xFFFFFF)
            return image.pixel(0, 0)
        finally:
            image.pixel(0, 0, corner)

    def levels(self, columns: range, rows: range, shade: "Shade") -> "Levels":
        return _scaled(self._image.pixel, self._white(), shade)


def is_bitmap(image: object) -> bool:
    """Return whether a picture is a displayio Bitmap or OnDiskBitmap."""
    if hasattr(image, "pixel") or not hasattr(image, "width"):
        return False
    return any(hasattr(image, name) for name in ("__getitem__", "dirty", "pixel_shader"))


class BitmapReader(Sized):
    """A Bitmap or OnDiskBitmap, with a Palette, a list of colours, a ColorConverter or nothing."""

    def __init__(self, image: "Unchecked", palette: "Unchecked") -> None:
        self.width, self.height = image.width, image.height
        self._image = image
        self._palette = palette
        if palette is None and hasattr(image, "pixel_shader"):
            self._palette = image.pixel_shader
        self._read: "Levels" = lambda x, y: image[x, y]
        if hasattr(image, "pixel_shader") and not hasattr(image, "__getitem__"):
            # Blinka's can be read under a private name, and CircuitPython's not at all.
            self._read = getattr(image, "_get_pixel", self._read)
            try:
                self._read(0, 0)
            except TypeError:
                raise TypeError(
                    "The pixels of this OnDiskBitmap cannot be read. Load the file with "
                    "adafruit_imageload.load() instead, and pass the bitmap and palette from that"
                )

    def _paletted(self, value: int, shade: "Shade") -> int:
        palette = self._palette
        if value == len(palette) == 1:  # adafruit_imageload gives a PBM white, but not its black.
            return 0
        if value >= len(palette):
            raise ValueError("The Bitmap uses color %d of a palette of %d" % (value, len(palette)))
        if hasattr(palette, "is_transparent") and palette.is_transparent(value):
            return 0
        return _shade_of(palette[value], shade)

    def levels(self, columns: range, rows: range, shade: "Shade") -> "Levels":
        image, read = self._image, self._read
        palette = self._palette
        if hasattr(palette, "convert"):
            return lambda x, y: shade(from_rgb565(palette.convert(read(x, y))))
        if palette is not None:
            return lambda x, y: self._paletted(read(x, y), shade)
        # Blinka's Bitmap has the depth under a private name only.
        bits: int = getattr(image, "bits_per_value", 0) or getattr(image, "_bits_per_value", 8)
        return _scaled(read, (1 << min(bits, 24)) - 1, shade)


class RowReader(Sized):
    """An array, or a list of rows. An item is a level, True or False, or a colour's components."""

    def __init__(self, image: "Rows") -> None:
        if not is_sequence(image) or len(image) and not is_sequence(image[0]):
            raise TypeError(
                "An image that is a list or an array must have rows, of levels or colors"
            )
        self._rows = image
        self.height = len(image)
        self.width = len(image[0]) if self.height else 0

    def _level(self, value: "Unchecked", shade: "Shade") -> int:
        if is_sequence(value):
            return self._level(value[0], shade) if len(value) == 1 else _shade_of(value, shade)
        if type(value).__name__ in ("bool", "bool_"):  # Python's or NumPy's.
            return 255 if value else 0
        return level_of(value, "An item of the image that is no (r, g, b)")

    def levels(self, columns: range, rows: range, shade: "Shade") -> "Levels":
        for y in rows:
            if not is_sequence(self._rows[y]) or len(self._rows[y]) != self.width:
                raise ValueError("The rows of an image must all have one length")
        return lambda x, y: self._level(self._rows[y][x], shade)
