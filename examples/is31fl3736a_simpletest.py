"""Slides a gradient across an IS31FL3736A."""

import time

import board

from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
matrix = IS31FL3736A(i2c, auto_write=False, gamma=gamma.table())

while True:
    for shift in range(16):
        for y in range(matrix.height):
            for x in range(matrix.width):
                matrix.pixel(x, y, (x + y + shift) % 16 * 17)
        matrix.show()
        time.sleep(0.05)
