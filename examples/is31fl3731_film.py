"""Stores seven frames of a wave in a Scroll pHAT HD, which then plays them by itself."""

import time

import board

from adafruit_is31fl_multi.boards.scroll_phat_hd import ScrollPhatHD

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
display = ScrollPhatHD(i2c)
canvas = display.canvas
TOPS = (0, 1, 4, 6, 6, 4, 1)

for frame in range(7):
    canvas.clear()
    for x in range(canvas.width):
        canvas.fill_rect(x, TOPS[(x + frame) % 7], 1, canvas.height, 128)
    display.store_frame(1 + frame)
display.play(1, 7, delay=0.11)

while True:
    time.sleep(0.1)  # The bus is idle, and other work goes here.
