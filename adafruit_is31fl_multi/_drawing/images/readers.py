"""Which kind of picture something is. A kind's ``Reader`` loads with the first picture of it."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ...basic._types import Unchecked
    from .._types import Palette, Reader


def _is_bitmap(image: object) -> bool:
    """Return whether a picture is a displayio Bitmap or OnDiskBitmap."""
    if hasattr(image, "pixel") or not hasattr(image, "width"):
        return False
    return (
        hasattr(image, "dirty") or hasattr(image, "__getitem__") or hasattr(image, "pixel_shader")
    )


def reader_of(image: "Unchecked", palette: "Palette | None") -> "Reader":
    """Return the reader of any picture that ``image()`` takes."""
    if isinstance(image, tuple) and len(image) == 2 and _is_bitmap(image[0]):
        image, own_palette = image
        palette = own_palette if palette is None else palette
    if hasattr(image, "hidden"):  # Every layer of displayio has this.
        raise TypeError(
            "A %s cannot be drawn. For a TileGrid, pass its bitmap and its pixel_shader. For a "
            "Label, give its text and font to Canvas.text()" % type(image).__name__
        )
    if hasattr(image, "led_map") or hasattr(image, "i2c_device"):  # These have a pixel() too.
        raise TypeError("A %s is no picture that can be drawn" % type(image).__name__)
    if _is_bitmap(image):
        from .bitmaps import BitmapReader

        return BitmapReader(image, palette)
    if palette is not None:
        raise ValueError("Only a Bitmap takes a palette")
    if hasattr(image, "next_frame"):
        from .bitmaps import GIFReader

        return GIFReader(image.bitmap, image.palette)
    if hasattr(image, "pixel"):
        from .frame_buffers import FrameReader

        return FrameReader(image)
    if hasattr(image, "getbands"):
        from .pillow import PillowReader

        return PillowReader(image)
    if isinstance(image, (list, tuple)) or hasattr(image, "shape"):
        from .rows import RowReader

        return RowReader(image)
    kinds = "a Pillow image, a FrameBuffer, a Bitmap, an OnDiskGif, a NumPy array or a list of rows"
    raise TypeError("image must be %s, not %r" % (kinds, image))
