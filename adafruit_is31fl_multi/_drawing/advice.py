"""Errors for what a view cannot be made of, or cannot do. They take no heap until one happens."""

from .tiles import canvas_or_itself


def full_import(part_number: str) -> str:
    """Return the line that imports a part's full driver."""
    shares_a_module = part_number in ("IS31FL3236A", "IS31FL3733B", "IS31FL3741A")
    module = part_number[:-1] if shares_a_module else part_number
    return "from adafruit_is31fl_multi.%s import %s" % (module.lower(), part_number)


def not_a_tile(part: object) -> Exception:
    """Return the error for what a grey canvas cannot be made of."""
    if hasattr(part, "byteorder") or hasattr(part, "tile"):  # Any strip, or a colour canvas.
        return TypeError(
            "A Canvas has one level for each pixel, so it cannot be made of a colour board, a "
            "strip or an RGBCanvas. For colour, use RGBCanvas(board) or RGBCanvas(strip, width), "
            "with RGBCanvas from adafruit_is31fl_multi.rgb_canvas"
        )
    return TypeError(
        "A canvas needs matrix chips such as the IS31FL3716 or IS31FL3736A, other canvases, or any "
        "of this library's drivers with a mapping, not %r" % (part,)
    )


def not_a_color_tile(part: object, is_color_strip: bool) -> Exception:
    """Return the error for what a colour canvas cannot be made of."""
    if is_color_strip:
        return TypeError("Give each strip a canvas of its own: RGBCanvas(strip, width)")
    if hasattr(canvas_or_itself(part), "led_map"):  # Any other view, or a grey board.
        return TypeError("A %s is grey, so it cannot be part of an RGBCanvas" % type(part).__name__)
    return TypeError(
        "An RGBCanvas needs a strip, as in RGBCanvas(RGBPixels(chip), width), or colour boards or "
        "other colour canvases, not %r" % (part,)
    )


def not_digits(sizes: "list[int]") -> Exception:
    """Return the error for a row of digits that have these numbers of LEDs."""
    if not sizes:
        return ValueError("digits must have at least one digit")
    return ValueError(
        "Digits must all have 7 LED indices (8 with a point) or all 14 (15), not %r" % sizes
    )


def no_shape(character: str, shapes: "list[str]") -> Exception:
    """Return the error for a character with which none of the seven-segment shapes begins."""
    known = "".join(sorted(shape[0] for shape in shapes))
    return ValueError("Seven segments cannot show %r. They can show: %s" % (character, known))
