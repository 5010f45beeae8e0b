"""A clock with a blinking colon, on two IS31FL3736A side by side."""

import time

import board

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
canvas = Canvas([IS31FL3736A(i2c, 0x50), IS31FL3736A(i2c, 0x51)])

while True:
    hour, minute, second = time.localtime()[3:6]
    colon = " " if second % 2 else ":"
    canvas.fill(0)
    canvas.text(f"{hour:02}{colon}{minute:02}", 1, 1, tabular=True)  # The digits stay in place.
    canvas.show()
    time.sleep(0.1)
