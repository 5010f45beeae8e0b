"""The backlight and the bar graph of a Display-o-Tron 3000, at the levels that Pimoroni uses."""

import time

import board

from adafruit_is31fl_multi.boards.display_o_tron_3000 import DisplayOTron3000

dot3k = DisplayOTron3000(board.I2C())
dot3k.backlight.white_balance = 177 / 255, 155 / 255, 249 / 255
dot3k.backlight.fill(0xFFFFFF)

while True:
    for step in range(21):
        dot3k.bar_graph(step / 20, level=10)
        time.sleep(0.1)
