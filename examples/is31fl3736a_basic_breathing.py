"""The basic IS31FL3736A driver breathes two sets of LEDs, by the datasheet's fields alone."""

import time

import board

from adafruit_is31fl_multi.basic.is31fl3736a import IS31FL3736A

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
matrix = IS31FL3736A(i2c)

for number, start in (1, "rise"), (2, "fall"):
    mode = matrix.mode(number)
    mode.rise = mode.fall = 0.84
    mode.start = start
for index in range(len(matrix)):
    matrix.led_mode[index] = 1 + (index % 12 // 2 + index // 24) % 2
matrix.breathing_enabled = True
matrix.update_times()

while True:
    time.sleep(0.5)  # The bus is idle from here on.
