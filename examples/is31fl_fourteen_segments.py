"""A word, and then a scrolling text, on four fourteen-segment digits."""

import time

import board

from adafruit_is31fl_multi.is31fl3716 import IS31FL3716
from adafruit_is31fl_multi.segments import Segments

chip = IS31FL3716(board.I2C(), current=40)
# Four digits with no points take all of the chip's 56 LEDs.
display = Segments(chip, [range(first, first + 14) for first in (0, 14, 28, 42)])

display.print("WAKE")
time.sleep(2)

scroller = display.scroll("IT IS 21°C OUTSIDE")
while True:
    scroller.update()
    time.sleep(0.05)
