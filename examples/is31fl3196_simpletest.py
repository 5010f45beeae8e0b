"""Fades each of the six outputs of an IS31FL3196 up in turn."""

import time

import board

from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.is31fl3196 import IS31FL3196

leds = IS31FL3196(board.I2C(), current=15)

while True:
    for index in range(len(leds)):
        for level in gamma.STEPS_32:
            leds[index] = level
            time.sleep(0.02)
    leds.fill(0)
