"""Each key of a Keybow 2040 types a letter, and turns orange while it is held down."""

import time

import board
import keypad
import usb_hid
from adafruit_hid.keyboard import Keyboard
from adafruit_hid.keycode import Keycode

from adafruit_is31fl_multi.boards.keybow2040 import Keybow2040

BLUE, ORANGE = 0x000040, 0xFF6000

# Key 0 has the pin board.SW0 and the light lights[0], and so on up to key 15.
pins = [getattr(board, f"SW{number}") for number in range(16)]
keys = keypad.Keys(pins, value_when_pressed=False)
lights = Keybow2040(board.I2C()).pixels
keyboard = Keyboard(usb_hid.devices)

lights.fill(BLUE)
while True:
    event = keys.events.get()
    if event:
        letter = Keycode.A + event.key_number  # From A to P.
        if event.pressed:
            keyboard.press(letter)
            lights[event.key_number] = ORANGE
        else:
            keyboard.release(letter)
            lights[event.key_number] = BLUE
    time.sleep(0.01)
