"""Draws the two diagonals of an IS31FL3737, and fades them."""

import time

import board

from adafruit_is31fl_multi.is31fl3737 import IS31FL3737

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
matrix = IS31FL3737(i2c, IS31FL3737.address_for("GND"))
for n in range(12):
    matrix.pixel(n, n, 255)
    matrix.pixel(11 - n, n, 255)

while True:
    for step in range(20, 0, -1):
        matrix.brightness = step / 20
        time.sleep(0.05)
