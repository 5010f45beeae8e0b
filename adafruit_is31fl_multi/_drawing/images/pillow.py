"""Pillow's images. A board never loads this module."""

from micropython import const

from .pixels import TRANSPARENT, Sized
from .shades import FAINTEST_GREY, luma

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from PIL.Image import Image

    from .._types import Pixel, Pixels, Shade

_ORIENTATION = 0x0112
# For each EXIF orientation, the number of Pillow's Transpose that stands the picture upright.
_UPRIGHT = {2: 0, 3: 3, 4: 1, 5: 5, 6: 4, 7: 6, 8: 2}


def _converted(part: "Image", shade: "Shade") -> "list[Pixel]":
    """Return the pixels of an image that Pillow can turn into RGBA."""
    rgba = (part.convert("LA") if part.mode == "La" else part).convert("RGBA")
    red, green, blue, alphas = (band.tobytes() for band in rgba.split())
    if shade is luma:  # Pillow's own is faster, and rounds as its users expect.
        values = list(rgba.convert("L").tobytes())
    else:
        values = [shade(r << 16 | g << 8 | b) for r, g, b in zip(red, green, blue)]
    return [value if alpha == 255 else (value, alpha) for value, alpha in zip(values, alphas)]


class PillowReader(Sized):
    """An image, stood upright. Only its visible part is turned and converted."""

    def __init__(self, image: "Image") -> None:
        image.load()  # Some formats turn themselves as they load.
        self._image = image
        orientation = image.getexif().get(_ORIENTATION, 1)
        self._orientation: int = orientation if orientation in _UPRIGHT else 1
        self.width, self.height = image.size[:: -1 if self._orientation > 4 else 1]

    def _part(self, columns: range, rows: range) -> "Image":
        image, orientation = self._image, self._orientation
        if orientation > 4:
            columns, rows = rows, columns
        left = image.size[0] - columns.stop if orientation in (2, 3, 7, 8) else columns.start
        top = image.size[1] - rows.stop if orientation in (3, 4, 6, 7) else rows.start
        part = image.crop((left, top, left + len(columns), top + len(rows)))
        return part.transpose(_UPRIGHT[orientation]) if orientation > 1 else part  # type: ignore[arg-type]

    def _deep(self, part: "Image", shade: "Shade") -> "list[Pixel]":
        """Return the pixels of integer grey, which Pillow would clip where it should be scaled."""
        numbers = list(memoryview(part.convert("I").tobytes()).cast("i"))
        shallow = (
            part.mode == "I" and max(numbers) < 256 and self._image.getextrema()[1] in range(256)
        )
        clear, shift = self._image.info.get("transparency"), 0 if shallow else 8
        step = shade(FAINTEST_GREY)  # 1 on a grey canvas, and 0x010101 on a colour one.
        return [
            TRANSPARENT if number == clear else min(max(number >> shift, 0), 255) * step
            for number in numbers
        ]

    def pixels(self, columns: range, rows: range, shade: "Shade") -> "Pixels":
        part = self._part(columns, rows)
        found = self._deep(part, shade) if part.mode[0] == "I" else _converted(part, shade)
        return lambda x, y: found[(y - rows.start) * len(columns) + x - columns.start]
