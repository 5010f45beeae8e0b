"""Runs a light along the 18 outputs of an IS31FL3218."""

import time

import board

from adafruit_is31fl_multi.is31fl3218 import IS31FL3218

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
leds = IS31FL3218(i2c)

while True:
    for index in range(len(leds)):
        leds[index] = 255
        time.sleep(0.1)
        leds[index] = 0
