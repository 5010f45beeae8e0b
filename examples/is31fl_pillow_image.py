"""A Pillow picture on a canvas. For computers, since boards have no Pillow."""

import board
from PIL import Image

from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A

canvas = Canvas(IS31FL3736A(board.I2C(), gamma=gamma.table()))
canvas.image(Image.radial_gradient("L").resize((canvas.width, canvas.height)))
canvas.show()
