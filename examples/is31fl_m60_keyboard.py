"""A rainbow on the 64 RGB LEDs of a Makerdiary M60 keyboard, under CircuitPython."""

import time

import board
import busio
import digitalio
from rainbowio import colorwheel

from adafruit_is31fl_multi.is31fl3733 import IS31FL3733
from adafruit_is31fl_multi.rgb import RGBPixels

power = digitalio.DigitalInOut(board.RGB_POWER)
power.switch_to_output(value=True)
time.sleep(0.01)
chip = IS31FL3733(busio.I2C(board.SCL, board.SDA), current_limit=250)

# Each LED has one CS line, and three SW lines in a row: green, red and blue.
greens = [12 * (n % 16) + 3 * (n // 16) for n in range(64)]
keys = RGBPixels(chip, [(green + 1, green, green + 2) for green in greens])

while True:
    for shift in range(0, 256, 4):
        keys[:] = [colorwheel((4 * n + shift) % 256) for n in range(64)]
        time.sleep(0.03)
