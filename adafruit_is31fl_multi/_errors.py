"""The wording of the full drivers' own errors, which takes no heap until one happens."""


def bad_coordinate(value: float) -> Exception:
    """Return the error for a coordinate that cannot be truncated."""
    kind = ValueError if isinstance(value, float) or hasattr(value, "__float__") else TypeError
    return kind("x and y must be finite numbers, not %r" % (value,))


def bad_fall(rise: float, fall: float) -> Exception:
    """Return the error for a fall that the IS31FL3196 cannot pair with a rise."""
    allowed = "%g or %g seconds" % (rise, 2 * rise) if rise > 0.01 else "0 when rise is"
    return ValueError("fall must be %s, not %r" % (allowed, fall))


def interrupting() -> Exception:
    """Return the error for an operation that a callback began in the middle of another."""
    return RuntimeError(
        "This callback has interrupted another call to the chip. Here it can draw, show() and set "
        "brightness; leave other settings and operations to the main program"
    )


def not_a_full_driver(chip: object, otherwise: str) -> Exception:
    """Return the error for what a view cannot use."""
    from .basic import Chip

    if not isinstance(chip, Chip):
        return TypeError("%s, not %r" % (otherwise, chip))
    name = chip._NAME
    module = name.lower() if name == "IS31FL3736A" else name[:10].lower()
    return TypeError(
        "A strip, a canvas or digits need the full driver, not the basic one: "
        "from adafruit_is31fl_multi.%s import %s" % (module, name)
    )


def not_a_tile(part: object) -> Exception:
    """Return the error for what a canvas cannot be made of."""
    if hasattr(part, "byteorder"):
        return TypeError(
            "A canvas has one level for each pixel, so it cannot be made of a strip. For colour "
            "text and pictures, give the strip to adafruit_pixel_framebuf.PixelFramebuffer"
        )
    wanted = (
        "A canvas needs matrix chips such as the IS31FL3716 or IS31FL3736A, other canvases, or any "
        "of this library's drivers with a mapping"
    )
    if hasattr(part, "led_frame"):  # A full driver, but no matrix.
        return TypeError("%s, not %r" % (wanted, part))
    return not_a_full_driver(part, wanted)
