"""Arithmetic on colours that are packed as 0xRRGGBB."""

from micropython import const

FAINTEST_GREY = const(0x010101)
"""Times a level, this is the grey of that level."""


def luma(color: int) -> int:
    """Return the grey of a colour, with the weights of ITU-R BT.601."""
    weighted = 299 * (color >> 16 & 255) + 587 * (color >> 8 & 255) + 114 * (color & 255)
    return (weighted + 500) // 1000


def largest(color: int) -> int:
    """Return the largest component of a colour."""
    return max(color >> 16 & 255, color >> 8 & 255, color & 255)


def mixed(over: int, under: int, opacity: int) -> int:
    """Return one colour laid over another with an opacity of 0-255. It also mixes two levels."""
    color = 0
    for shift in 16, 8, 0:
        weighted = (over >> shift & 255) * opacity + (under >> shift & 255) * (255 - opacity)
        color = color << 8 | (weighted + 127) // 255
    return color


def from_rgb565(value: int) -> int:
    """Return a 16-bit colour as 0xRRGGBB."""
    red, green = (value >> 11) * 255 // 31, (value >> 5 & 63) * 255 // 63
    return red << 16 | green << 8 | (value & 31) * 255 // 31
