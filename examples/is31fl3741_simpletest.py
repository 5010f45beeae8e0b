"""Sweeps a bar of light across the 39 columns of an IS31FL3741."""

import time

import board

from adafruit_is31fl_multi.is31fl3741 import IS31FL3741

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
matrix = IS31FL3741(i2c, auto_write=False)
matrix.global_current = 20  # This is low enough for Adafruit's boards too.

while True:
    for x in range(matrix.width):
        matrix.fill(0)
        for y in range(matrix.height):
            matrix.pixel(x, y, 255)
        matrix.show()
        time.sleep(0.05)
