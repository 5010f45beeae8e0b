"""Shows colours and text on four boards that share one bus."""

import time

import board

from adafruit_is31fl_multi.boards.keybow2040 import Keybow2040
from adafruit_is31fl_multi.boards.led_shim import LEDShim
from adafruit_is31fl_multi.boards.matrix_11x7 import Matrix11x7
from adafruit_is31fl_multi.boards.rgb_matrix_5x5 import RGBMatrix5x5

COLORS = (0xFF0000, 0xFF4000, 0xFFC000, 0x00FF00, 0x00C0FF, 0x0010FF, 0xA000FF)

i2c = board.I2C()  # On a Pico: import busio, and use busio.I2C(board.GP5, board.GP4)
keys = Keybow2040(i2c, rotation=90).canvas
letters = RGBMatrix5x5(i2c, 0x77).canvas.scroll_text("RAINBOW")
words = Matrix11x7(i2c, 0x76).canvas.scroll_text("Hello!")
shim = LEDShim(i2c, auto_write=False).pixels

while True:
    for step in range(28):
        for y in range(4):
            for x in range(4):
                keys.pixel(x, y, COLORS[(x + y + step // 2) % 7])
        keys.show()
        shim[:] = [COLORS[(pixel + step) // 4 % 7] for pixel in range(28)]
        shim.show()
        letters.color = COLORS[step // 4]
        letters.step()
        words.step()
        time.sleep(0.1)
