"""Lights the rings of a PiGlow from the inside out."""

import time

import board

from adafruit_is31fl_multi.boards.piglow import PiGlow

with PiGlow(board.I2C(), brightness=0.5) as piglow:
    while True:
        for color in "white", "blue", "green", "yellow", "orange", "red":
            piglow.ring(color, 255)
            time.sleep(0.15)
            piglow.ring(color, 0)
