"""The LEDs of an IS31FL3196 follow the sound on its IN pin."""

import time

import board

from adafruit_is31fl_multi.is31fl3196 import IS31FL3196

leds = IS31FL3196(board.I2C())
leds.fill(255)
time.sleep(1)  # Steady at first, to show that the LEDs work.

leds.audio_gain = 12
leds.agc_enabled = True
leds.agc_speed = "slow"
leds.audio_enabled = True
