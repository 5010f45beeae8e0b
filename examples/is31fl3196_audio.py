"""The LEDs of an IS31FL3196 follow the sound on its IN pin."""

import time

import board

from adafruit_is31fl_multi.is31fl3196 import IS31FL3196

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
leds = IS31FL3196(i2c)
leds.fill(255)
time.sleep(1)  # Steady at first, to show that the LEDs work.

leds.audio_gain = 12
leds.agc_enabled = True
leds.agc_speed = "slow"
leds.audio_enabled = True
