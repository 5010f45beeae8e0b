"""Draws a graph on a Scroll pHAT HD. Each new reading comes in at the right."""

import math
import time

import board

from adafruit_is31fl_multi.boards.scroll_phat_hd import ScrollPhatHD

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
canvas = ScrollPhatHD(i2c).canvas
right = canvas.width - 1

step = 0
while True:
    reading = 0.55 + 0.3 * math.sin(step / 3) + 0.15 * math.sin(step)  # Put your own here, 0 to 1.
    bar = round(reading * canvas.height)
    top = canvas.height - bar

    canvas.scroll(-1, 0)
    canvas.fill_rect(right, top, 1, bar, 20)
    canvas.pixel(right, top, 200)
    canvas.show()
    step += 1
    time.sleep(0.1)
