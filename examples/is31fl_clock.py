"""A clock on four seven-segment digits. Each digit is one row of an IS31FL3716."""

import time

import board

from adafruit_is31fl_multi.is31fl3716 import IS31FL3716
from adafruit_is31fl_multi.segments import Segments

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
chip = IS31FL3716(i2c, current=40)
# CS1 to CS7 are segments a to g, and CS8 is the point. The colon has two LEDs of the fifth row.
display = Segments(chip, [range(8 * row, 8 * row + 8) for row in range(4)], colon=(32, 33))

while True:
    hour, minute, second = time.localtime()[3:6]
    colon = "" if second % 2 else ":"
    display.print(f"{hour}{colon}{minute:02}")
    time.sleep(0.1)
