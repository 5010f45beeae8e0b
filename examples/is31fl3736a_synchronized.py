"""Two IS31FL3736A with their SYNC pins joined breathe on one clock."""

import board

from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
leader = IS31FL3736A(i2c, IS31FL3736A.address_for(addr1="GND", addr2="GND"))
follower = IS31FL3736A(i2c, IS31FL3736A.address_for(addr1="VCC", addr2="GND"))

leader.synchronize([follower])
for chip in leader, follower:
    chip.breathe(1, range(96), rise=0.84, hold=0.42, fall=0.84, off=0.42, start="hold")
