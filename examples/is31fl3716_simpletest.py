"""Swaps the squares of a chequerboard on an IS31FL3716."""

import time

import board

from adafruit_is31fl_multi.is31fl3716 import IS31FL3716

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
matrix = IS31FL3716(i2c, layout=(8, 7), auto_write=False)

while True:
    for phase in 0, 1:
        for y in range(matrix.height):
            for x in range(matrix.width):
                matrix.pixel(x, y, (x + y + phase) % 2)
        matrix.show()
        time.sleep(0.5)
