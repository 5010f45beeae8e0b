"""A thermometer: an MCP9808 and three IS31FL3736A side by side. Needs adafruit_mcp9808.

To try it with no hardware:
    pip install adafruit-circuitpython-mcp9808
    is31fl run is31fl_thermometer.py --devices devices/mcp9808.py
"""

import time

import board
from adafruit_mcp9808 import MCP9808

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
canvas = Canvas([IS31FL3736A(i2c, address) for address in (0x50, 0x51, 0x52)])

while True:
    try:
        reading = f"{MCP9808(i2c).temperature:.1f}°C"
    except (OSError, ValueError):  # The sensor is not plugged in.
        reading = "--.-°C"
    canvas.fill(0)
    width = canvas.text_width(reading, tabular=True)  # So that a 1 does not move the rest.
    canvas.text(reading, (canvas.width - width) / 2, 1, tabular=True)
    canvas.show()
    time.sleep(1)
