"""An IS31FL3218 on MicroPython, with no Blinka. The pins are those of a Raspberry Pi Pico."""

from machine import I2C, Pin

from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.machine_i2c import MachineI2C

i2c = MachineI2C(I2C(0, scl=Pin(5), sda=Pin(4)))
leds = IS31FL3218(i2c, shutdown_pin=Pin(6))
leds[:] = range(0, 252, 14)
