"""An IS31FL3196 cycles one RGB LED through its colours and breathes another, by itself."""

import time

import board

from adafruit_is31fl_multi.is31fl3196 import IS31FL3196

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
leds = IS31FL3196(i2c)
leds[:] = [255, 255, 255, 255, 80, 0]  # The peak of each breath.

# Each colour starts a third of the 3.12 s cycle after the one before.
print(leds.breathe(1, rise=1, hold=0, fall=1, off=1, delay=(0, 1, 2)))
print(leds.breathe(2, rise=0.5, hold=0.25, fall=1, off=0.5))

while True:
    time.sleep(1)  # The bus is idle from here on.
