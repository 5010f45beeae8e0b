"""Colour frames on the 13x9 RGB matrix, by this library and by Adafruit's.

Adafruit's driver allocates, which is slower the more the heap holds. So each program runs on a
fresh interpreter, with only its own library loaded. It defines ``frame(level)``.
"""

from __future__ import annotations

from tools.rp2040 import Pico

_OURS = """
from adafruit_is31fl_multi.boards.rgb_matrix_qt import RGBMatrixQT
board = RGBMatrixQT(NullBus(), auto_write=False)
"""
_PEER = """
from adafruit_is31fl3741 import MUST_BUFFER
from adafruit_is31fl3741.adafruit_rgbmatrixqt import Adafruit_RGBMatrixQT
board = Adafruit_RGBMatrixQT(NullBus(), allocate=MUST_BUFFER)
"""
_OUR_CANVAS = _OURS + "screen = board.canvas\n"
_PEER_CANVAS = _PEER + "screen = board\n"

_EVERY_PIXEL = """
def frame(level):
    color = level * 0x010101
    for y in range(9):
        for x in range(13):
            screen.pixel(x, y, color)
    screen.show()
"""
_ONE_PIXEL = """
def frame(level):
    screen.pixel(6, 4, level * 0x010101)
    screen.show()
"""
_OUR_CORRECTION = """
from adafruit_is31fl_multi import gamma
board.gamma, board.brightness = gamma.table(), 0.5
"""
# The peer has neither gamma nor brightness, so its program looks each colour up in one table.
_PEER_CORRECTION = """
TABLE = bytes(int((n / 255) ** 2.2 * 127.5) for n in range(256))
def frame(level):
    color = level * 0x010101
    for y in range(9):
        for x in range(13):
            red, green = TABLE[color >> 16], TABLE[color >> 8 & 255]
            screen.pixel(x, y, red << 16 | green << 8 | TABLE[color & 255])
    screen.show()
"""
_PEER_STRIP = """
from adafruit_is31fl3741.is31fl3741_pixelbuf import IS31FL3741_PixelBuf
leds = tuple(led for y in range(9) for x in range(13) for led in board.pixel_addrs(x, y))
strip = IS31FL3741_PixelBuf(board, leds, auto_write=False, init=False)
"""
_ANIMATION = """
from adafruit_led_animation.animation.chase import Chase
animation = Chase(strip, speed=0, color=0xFF8000)
def frame(level):
    animation.animate()
"""

ANIMATION = "A step of the Chase animation"  # Its library runs only on CircuitPython.
FRAMES = {
    "117 pixel() calls": (_OUR_CANVAS + _EVERY_PIXEL, _PEER_CANVAS + _EVERY_PIXEL),
    "The same, with gamma and brightness": (
        _OUR_CANVAS + _OUR_CORRECTION + _EVERY_PIXEL,
        _PEER_CANVAS + _PEER_CORRECTION,
    ),
    ANIMATION: (
        _OURS + "strip = board.pixels\n" + _ANIMATION,
        _PEER + _PEER_STRIP + _ANIMATION,
    ),
    "One pixel": (_OUR_CANVAS + _ONE_PIXEL, _PEER_CANVAS + _ONE_PIXEL),
}
"""Each kind of frame, with our program and the peer's."""

_MEASURED = """
from benchmarks.null_bus import NullBus
from benchmarks.stopwatch import milliseconds
{}
print(milliseconds(frame))
"""


def measure(pico: Pico, program: str) -> float:
    """Return the CPU milliseconds of a program's frame."""
    return float(pico.run(_MEASURED.format(program), seconds=600))
