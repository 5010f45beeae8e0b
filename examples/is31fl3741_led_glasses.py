"""Runs a NeoPixel animation around each ring of Adafruit's LED glasses, while text scrolls."""

import time

import board
from adafruit_led_animation.animation.comet import Comet

from adafruit_is31fl_multi.boards.led_glasses import LEDGlasses

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
glasses = LEDGlasses(i2c, separate_rings=True)  # The text then leaves the rings alone.
words = glasses.canvas.scroll_text("HELLO!", speed=10, color=0xFF8000)
left = Comet(glasses.left_ring, speed=0.05, color=0x00C0FF, tail_length=10, ring=True)
right = Comet(glasses.right_ring, speed=0.05, color=0xFF00C0, tail_length=10, ring=True)

while True:
    words.update()
    left.animate()
    right.animate()
    time.sleep(0.02)
