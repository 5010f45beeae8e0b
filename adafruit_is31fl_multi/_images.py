"""Pictures from other libraries as grey levels. None of those libraries is imported."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def grey_levels(image: "Any", palette: "Any", width: int, height: int) -> bytes:
    """Return one level a pixel, row by row, for a picture that must have this size."""
    if hasattr(image, "getbands"):
        size, reader = image.size, _pillow
    elif hasattr(image, "pixel"):
        size, reader = _probe_size(image), _framebuf
    elif hasattr(image, "width") and hasattr(image, "__getitem__") or hasattr(image, "dirty"):
        size, reader = (image.width, image.height), _bitmap
    else:
        raise TypeError("image must be a Pillow image, a FrameBuffer or a Bitmap: %r" % (image,))
    if palette is not None and reader is not _bitmap:
        raise ValueError("Only a Bitmap takes a palette")
    if size != (width, height):
        raise ValueError("The image is %dx%d, but the canvas is %dx%d" % (size + (width, height)))
    level = reader(image, palette)
    return bytes(level(index % width, index // width) for index in range(width * height))


def _luma(color: int) -> int:
    """Return the grey of 0xRRGGBB, with the weights of ITU-R BT.601."""
    return (
        299 * (color >> 16 & 255) + 587 * (color >> 8 & 255) + 114 * (color & 255) + 500
    ) // 1000


def _grey(value: int, white: int) -> int:
    """Return the grey of a value in a format whose highest value is ``white``."""
    if white == 0xFFFF:  # RGB565
        red, green = (value >> 11) * 255 // 31, (value >> 5 & 63) * 255 // 63
        return _luma(red << 16 | green << 8 | (value & 31) * 255 // 31)
    if white > 0xFFFF:
        return _luma(value) * 255 // _luma(white)
    return value * 255 // white


def _pillow(image: "Any", palette: "Any") -> "Any":
    if image.mode[0] == "I":  # Pillow's own conversion clips 16-bit grey where it should scale.
        clear = image.info.get("transparency")

        def deep(x: int, y: int) -> int:
            value = image.getpixel((x, y))
            return 0 if value == clear else min(max(value >> 8, 0), 255)

        return deep
    rgba = (image.convert("LA") if image.mode == "La" else image).convert("RGBA")
    grey, alpha = rgba.convert("L").load(), rgba.getchannel("A").load()
    return lambda x, y: (grey[x, y] * alpha[x, y] + 127) // 255


def _probe_size(image: "Any") -> "tuple[int, int]":
    # MicroPython's FrameBuffer keeps its size to itself, but reads None outside.
    width = height = 0
    while width < 0xFFFF and image.pixel(width, 0) is not None:
        width += 1
    while height < 0xFFFF and image.pixel(0, height) is not None:
        height += 1
    return width, height


def _framebuf(image: "Any", palette: "Any") -> "Any":
    # It keeps its format to itself too: one pixel is borrowed to see how white reads back.
    corner = image.pixel(0, 0)
    raw = getattr(image, "buf", None)
    saved = bytes(raw) if raw else None
    try:
        image.pixel(0, 0, 0xFFFFFF)
        white = image.pixel(0, 0)
    finally:
        if raw:  # adafruit_framebuf's RGB565 does not write back what it has read.
            raw[:] = saved
        else:
            image.pixel(0, 0, corner)
    return lambda x, y: _grey(image.pixel(x, y), white)


def _bitmap(image: "Any", palette: "Any") -> "Any":
    if palette is None:
        # Blinka's Bitmap has the depth under a private name only.
        bits = getattr(image, "bits_per_value", None) or getattr(image, "_bits_per_value", 8)
        return lambda x, y: _grey(image[x, y], (1 << min(bits, 24)) - 1)
    clear = getattr(palette, "is_transparent", lambda _: False)

    def level(x: int, y: int) -> int:
        value = image[x, y]
        if value >= len(palette):
            raise ValueError("The Bitmap uses color %d of a palette of %d" % (value, len(palette)))
        return 0 if clear(value) else _luma(palette[value])

    return level
