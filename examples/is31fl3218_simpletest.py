"""Runs a light along the 18 outputs of an IS31FL3218."""

import time

import board

from adafruit_is31fl_multi.is31fl3218 import IS31FL3218

leds = IS31FL3218(board.I2C())

while True:
    for index in range(len(leds)):
        leds[index] = 255
        time.sleep(0.1)
        leds[index] = 0
