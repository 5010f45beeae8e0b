"""The frames that are measured. Each function returns one that draws a frame at a given level."""

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import RGBPixels

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def by_pixel(target: "Any", width: int, height: int, factor: int = 1, show: bool = True) -> "Any":
    def frame(level: int) -> None:
        value = level * factor
        for y in range(height):
            for x in range(width):
                target.pixel(x, y, value)
        if show:
            target.show()

    return frame


def by_index(target: "Any", count: int, factor: int = 1, first: int = 0) -> "Any":
    def frame(level: int) -> None:
        value = level * factor
        for index in range(first, first + count):
            target[index] = value
        target.show()

    return frame


def by_buffer(chip: "Any") -> "Any":
    def frame(level: int) -> None:
        for index in range(len(chip)):
            chip.buffer[index] = level
        chip.show()

    return frame


def by_fill(target: "Any") -> "Any":
    def frame(level: int) -> None:
        target.fill(level)
        target.show()

    return frame


def by_colors(chip: "Any") -> "Any":
    strip = RGBPixels(chip, auto_write=False)
    return by_index(strip, len(strip), 0x010101)


def by_canvas(chips: "Any") -> "Any":
    canvas = Canvas(chips)
    return by_pixel(canvas, canvas.width, canvas.height)


def idle(chip: "Any") -> "Any":
    return lambda level: chip.show()
