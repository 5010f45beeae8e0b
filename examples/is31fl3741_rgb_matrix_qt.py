"""Scrolls text across Adafruit's 13x9 RGB matrix, between two moving rainbows."""

import time

import board

from adafruit_is31fl_multi.boards.rgb_matrix_qt import RGBMatrixQT

COLORS = (0xFF0000, 0xFF4000, 0xFFC000, 0x00FF00, 0x00C0FF, 0x0010FF, 0xA000FF)

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
canvas = RGBMatrixQT(i2c).canvas
words = canvas.scroll_text("Hello!", y=2, font=5, color=0xFFFFFF)

step = 0
while True:
    for x in range(canvas.width):
        canvas.pixel(x, 0, COLORS[(x + step) % len(COLORS)])
        canvas.pixel(x, canvas.height - 1, COLORS[(x - step) % len(COLORS)])
    words.step()  # This moves the text by one column, and shows the whole picture.
    step += 1
    time.sleep(0.1)
