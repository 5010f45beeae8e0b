"""An IS31FL3736A breathes its border for ever, and blinks its middle three times."""

import time

import board

from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
matrix = IS31FL3736A(i2c)
border = [index for index in range(96) if index % 12 in (0, 11) or index // 12 in (0, 7)]

matrix.interrupt_on_finish = True
matrix.breathe(1, border, rise=0.84, hold=0.21, fall=0.84, off=0.42)
matrix.breathe(2, [41, 42, 53, 54], rise=0.21, hold=0, fall=0.21, off=0.21, loops=3, end_on=True)

while 2 not in matrix.read_interrupts().finished:
    time.sleep(0.1)
print("The middle has finished, and stays lit.")
