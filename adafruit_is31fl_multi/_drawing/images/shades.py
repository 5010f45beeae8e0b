"""The two ways from a colour to one level."""


def luma(color: int) -> int:
    """Return the grey of 0xRRGGBB, with the weights of ITU-R BT.601."""
    weighted = 299 * (color >> 16 & 255) + 587 * (color >> 8 & 255) + 114 * (color & 255)
    return (weighted + 500) // 1000


def largest(color: int) -> int:
    """Return the largest component of 0xRRGGBB."""
    return max(color >> 16 & 255, color >> 8 & 255, color & 255)


def from_rgb565(value: int) -> int:
    """Return a 16-bit colour as 0xRRGGBB."""
    red, green = (value >> 11) * 255 // 31, (value >> 5 & 63) * 255 // 63
    return red << 16 | green << 8 | (value & 31) * 255 // 31
