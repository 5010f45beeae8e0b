"""Moves stripes of colour across the keys of a Keybow 2040."""

import time

import board

from adafruit_is31fl_multi.boards.keybow2040 import Keybow2040

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
keys = Keybow2040(i2c, rotation=90, brightness=0.5).canvas  # The USB socket is at the top.
COLORS = (0xFF0000, 0xFF6000, 0x00FF00, 0x0040FF)

while True:
    for shift in range(4):
        for y in range(4):
            for x in range(4):
                keys.pixel(x, y, COLORS[(x + y + shift) % 4])
        keys.show()
        time.sleep(0.2)
