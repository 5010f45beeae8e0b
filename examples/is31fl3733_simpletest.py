"""Sweeps a bar down an IS31FL3733. For an IS31FL3733B, import that class."""

import time

import board

from adafruit_is31fl_multi.is31fl3733 import IS31FL3733

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
matrix = IS31FL3733(i2c, auto_write=False)

while True:
    for y in range(matrix.height):
        matrix.fill(0)
        for x in range(matrix.width):
            matrix.pixel(x, y, 255)
        matrix.show()
        time.sleep(0.05)
