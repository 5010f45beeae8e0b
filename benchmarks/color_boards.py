"""Colour frames on the 13x9 RGB matrix and the LED glasses, by this library and by Adafruit's.

Adafruit's driver allocates, which is slower the more the heap holds. So each program runs on a
fresh interpreter, with only its own library loaded. It is given ``bus``, and defines
``frame(level)``.
"""

from __future__ import annotations

from typing import NamedTuple

from tools.rp2040 import Pico

_OURS = """
from adafruit_is31fl_multi.boards.rgb_matrix_qt import RGBMatrixQT
board = RGBMatrixQT(bus, auto_write=False)
"""
_PEER = """
from adafruit_is31fl3741 import MUST_BUFFER
from adafruit_is31fl3741.adafruit_rgbmatrixqt import Adafruit_RGBMatrixQT
board = Adafruit_RGBMatrixQT(bus, allocate=MUST_BUFFER)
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
_SHEET = """
import displayio
from rainbowio import colorwheel
sheet, palette = displayio.Bitmap(26, 9, 16), displayio.Palette(16)
for index in range(16):
    palette[index] = colorwheel(16 * index)
for y in range(9):
    for x in range(26):
        sheet[x, y] = (x + y) % 16
"""
_OUR_SPRITE = """
def frame(level):
    screen.image(sheet, palette, x=-13 * (level % 2))
    screen.show()
"""
_PEER_SPRITE = """
def frame(level):
    left = 13 * (level % 2)
    for y in range(9):
        for x in range(13):
            screen.pixel(x, y, palette[sheet[left + x, y]])
    screen.show()
"""
_READING = """
def frame(level):
    for y in range(9):
        for x in range(13):
            screen.pixel(x, y)
    screen.show()
"""
_OUR_GLASSES = """
from adafruit_is31fl_multi.boards.led_glasses import LEDGlasses
glasses = LEDGlasses(bus, auto_write=False)
"""
_PEER_GLASSES = """
from adafruit_is31fl3741 import MUST_BUFFER
from adafruit_is31fl3741.adafruit_ledglasses import LED_Glasses
glasses = LED_Glasses(bus, allocate=MUST_BUFFER)
"""
_RINGS = """
from rainbowio import colorwheel
def frame(level):
    for i in range(24):
        color = colorwheel(i * 256 // 24 + level)
        glasses.left_ring[i] = color
        glasses.right_ring[23 - i] = color
    glasses.show()
"""

FRAMES = {
    "117 pixel() calls": (_OUR_CANVAS + _EVERY_PIXEL, _PEER_CANVAS + _EVERY_PIXEL),
    "The same, with gamma and brightness": (
        _OUR_CANVAS + _OUR_CORRECTION + _EVERY_PIXEL,
        _PEER_CANVAS + _PEER_CORRECTION,
    ),
    "One pixel": (_OUR_CANVAS + _ONE_PIXEL, _PEER_CANVAS + _ONE_PIXEL),
    "Reading all 117 pixels": (_OUR_CANVAS + _READING, _PEER_CANVAS + _READING),
}
"""Each kind of frame, with our program and the peer's."""

CIRCUITPYTHON_FRAMES = {
    "A frame of a sprite sheet": (
        _OUR_CANVAS + _SHEET + _OUR_SPRITE,
        _PEER_CANVAS + _SHEET + _PEER_SPRITE,
    ),
    "A step of the Chase animation": (
        _OURS + "strip = board.pixels\n" + _ANIMATION,
        _PEER + _PEER_STRIP + _ANIMATION,
    ),
    "colorwheel() on the glasses' rings": (_OUR_GLASSES + _RINGS, _PEER_GLASSES + _RINGS),
}
"""Those that need libraries which MicroPython lacks."""

_TIMED = """
from benchmarks.null_bus import NullBus
from benchmarks.stopwatch import milliseconds
bus = NullBus()
{}
print(milliseconds(frame))
"""
_METERED = """
from benchmarks.meter import Meter
bus = Meter()
{}
frame(200)
bus.clear()
frame(99)
frame(200)
print(bus.clocks / 2)
"""
_CLOCKS_PER_MILLISECOND = 400


class Milliseconds(NamedTuple):
    """The time of one frame: the processor's, and the wire's at 400 kHz."""

    cpu: float
    wire: float


def measure(pico: Pico, program: str) -> Milliseconds:
    """Run a program twice, since counting its bytes would add to the processor's time."""
    cpu = float(pico.run(_TIMED.format(program), seconds=600))
    clocks = float(pico.run(_METERED.format(program)))
    return Milliseconds(cpu, clocks / _CLOCKS_PER_MILLISECOND)
