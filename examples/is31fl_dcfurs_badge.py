"""A chase on the RGB LEDs of the DEF CON Furs 2024 badge, under MicroPython."""

import time

from machine import I2C, Pin

from adafruit_is31fl_multi.is31fl3737 import IS31FL3737
from adafruit_is31fl_multi.machine_i2c import MachineI2C
from adafruit_is31fl_multi.rgb import RGBPixels

chip = IS31FL3737(MachineI2C(I2C(0, scl=Pin(1), sda=Pin(0))), shutdown_pin=Pin(3))

# Each LED has one CS line, and three SW lines in a row: blue, green and red.
blues = [12 * (n % 12) + 3 * (n // 12) for n in range(48)]
pixels = RGBPixels(chip, [(blue + 2, blue + 1, blue) for blue in blues], brightness=0.5)

while True:
    for first in range(3):
        pixels[:] = [0xFF0080 if n % 3 == first else 0x001020 for n in range(48)]
        time.sleep_ms(150)
