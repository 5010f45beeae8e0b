"""Scrolls text across two IS31FL3736A side by side."""

import time

import board

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
canvas = Canvas([[IS31FL3736A(i2c, 0x50), IS31FL3736A(i2c, 0x51)]])
scroller = canvas.scroll_text("Hello, world!", speed=20, y=1)

while True:
    scroller.update()
    time.sleep(0.01)  # Other work goes here.
