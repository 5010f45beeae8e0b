"""Stock NeoPixel animations on RGB LEDs and on single-colour ones. Needs adafruit_led_animation."""

import time

import board
from adafruit_led_animation.animation.comet import Comet
from adafruit_led_animation.animation.rainbow import Rainbow

from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
rainbow = Rainbow(RGBPixels(IS31FL3218(i2c)), speed=0.02, period=3, step=16)
comet = Comet(MonoPixels(IS31FL3736A(i2c)), speed=0.02, color=0xFFFFFF, tail_length=20)

while True:
    rainbow.animate()
    comet.animate()
    time.sleep(0.01)
