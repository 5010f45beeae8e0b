"""Fades each of the six outputs of an IS31FL3196 up in turn."""

import time

import board

from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.is31fl3196 import IS31FL3196

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
leds = IS31FL3196(i2c, current=15)

while True:
    for index in range(len(leds)):
        for level in gamma.STEPS_32:
            leds[index] = level
            time.sleep(0.02)
    leds.fill(0)
