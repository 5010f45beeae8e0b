"""Shows moving colours on Adafruit's 13x9 RGB matrix with the basic driver, which fits a SAMD21."""

import time

import board

from adafruit_is31fl_multi.basic.is31fl3741 import IS31FL3741

ROWS = (8, 5, 4, 3, 2, 1, 0, 7, 6)  # The chip's row for each of the board's, from the top.

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
matrix = IS31FL3741(i2c, auto_write=False)
matrix.global_current = 20  # The first value, 128, is too much for this board.


def pixel(x: int, y: int, red: int, green: int, blue: int) -> None:
    first = 39 * ROWS[y] + 3 * x
    if x % 2 == 0 and x != 12:  # The board's columns are wired in two different orders.
        matrix.buffer[first : first + 3] = bytes((blue, green, red))
    else:
        matrix.buffer[first : first + 3] = bytes((green, red, blue))


while True:
    for shift in range(13):
        for y in range(9):
            for x in range(13):
                red = (x + shift) % 13 * 21
                pixel(x, y, red, y * 31, 255 - red)
        matrix.show()
        time.sleep(0.05)
