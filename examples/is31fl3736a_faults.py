"""Lists the open and shorted LEDs of an IS31FL3736A. An IS31FL3716 has the same call."""

import board

from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
matrix = IS31FL3736A(i2c)
matrix.fill(64)

opens, shorts = matrix.find_faults()
for fault, indices in ("open", opens), ("shorted", shorts):
    for index in indices:
        print(fault, "at x =", index % matrix.width, "y =", index // matrix.width)
print(len(opens) + len(shorts), "faults")
