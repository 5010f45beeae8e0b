"""Lights the rings of a PiGlow from the inside out."""

import time

import board

from adafruit_is31fl_multi.boards.piglow import PiGlow

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
with PiGlow(i2c) as piglow:
    while True:
        for color in "white", "blue", "green", "yellow", "orange", "red":
            piglow.ring(color, 32)  # These LEDs are very bright at 255.
            time.sleep(0.15)
            piglow.ring(color, 0)
