"""Runs a light along an IS31FL3236. For an IS31FL3236A, import that class."""

import time

import board

from adafruit_is31fl_multi.is31fl3236 import IS31FL3236

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
leds = IS31FL3236(i2c)
leds.current_divider[18:] = [4] * 18  # The second half gets a quarter of the current.

while True:
    for index in range(len(leds)):
        leds[index] = 255
        time.sleep(0.05)
        leds[index] = 0
