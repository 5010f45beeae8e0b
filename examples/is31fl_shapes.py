"""Lines and circles on a canvas. Needs adafruit_gfx."""

import board
from adafruit_gfx.gfx import GFX

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
canvas = Canvas(IS31FL3736A(i2c))
gfx = GFX(canvas.width, canvas.height, canvas.pixel)

gfx.circle(3, 3, 3, 255)
gfx.line(7, 7, 11, 0, 64)
canvas.show()
