"""The pairs of calls in docs/migrating.rst: theirs and ours must light the same LEDs."""

import atexit
import sys
from unittest import mock

import pytest
from adafruit_led_animation.helper import PixelMap
from scripts import workbench

from adafruit_is31fl_multi.boards.led_glasses import LEDGlasses
from is31fl_host.sim import Model3741, SimulatedBus

START = """
import board
from PIL import Image
from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.canvas import Canvas

i2c = board.I2C()
picture = Image.linear_gradient("L").resize((15, 7))
"""


def light(*lines, reading="levels"):
    """Return the levels, or another reading, that a program leaves on its chip."""
    # Pimoroni's module keeps its chip, and would clear that as the tests end.
    with mock.patch.object(atexit, "register"), workbench() as (bench, _):
        try:
            exec("\n".join([START, *lines]), {})
        finally:
            for name in [name for name in sys.modules if name.startswith("scrollphathd")]:
                del sys.modules[name]
    (model,) = bench.target.models
    return list(getattr(model, reading))


def on_our_board(module, name, options, calls, reading="levels"):
    return light(
        f"from adafruit_is31fl_multi.boards.{module} import {name}",
        f"display = {name}(i2c, {options})",
        "canvas = display.canvas",
        calls,
        "canvas.show()",
        reading=reading,
    )


@pytest.mark.parametrize(
    ("theirs", "options", "ours"),
    [
        ("display.fill(9); display.sleep(True)", "", "canvas.fill(9); display.enabled = False"),
        ("display.pixel(1, 2, 9)", "", "canvas.pixel(1, 2, 9)"),
        ("display.pixel(1, 2, 9, rotate=90)", "rotation=270", "canvas.pixel(1, 2, 9)"),
        ("display.image(picture)", "", "canvas.image(picture)"),
        (
            "display.frame(3, show=False); display.pixel(1, 2, 9); display.frame(3)",
            "",
            "canvas.pixel(1, 2, 9); display.store_frame(3); canvas.clear()\n"
            "display.picture_frame = 3",
        ),
    ],
)
def test_adafruit_s_is31fl3731_library(theirs, options, ours):
    start = "from adafruit_is31fl3731.charlie_wing import CharlieWing\ndisplay = CharlieWing(i2c)"
    assert on_our_board("charlie_wing", "CharlieWing", options, ours) == light(start, theirs)


def test_adafruit_s_5x5_has_x_and_y_swapped():
    theirs = light(
        "from adafruit_is31fl3731.rgbmatrix5x5 import RGBmatrix5x5",
        "RGBmatrix5x5(i2c).pixelrgb(2, 1, 7, 8, 9)",
    )
    ours = on_our_board("rgb_matrix_5x5", "RGBMatrix5x5", "", "canvas.pixel(1, 2, (7, 8, 9))")
    assert ours == theirs


def test_adafruit_s_13x9_matrix():
    theirs = light(
        "from adafruit_is31fl3741 import IS3741_RBG, PREFER_BUFFER",
        "from adafruit_is31fl3741.adafruit_rgbmatrixqt import Adafruit_RGBMatrixQT",
        "display = Adafruit_RGBMatrixQT(i2c, allocate=PREFER_BUFFER, order=IS3741_RBG)",
        "display.set_led_scaling(128); display.global_current = 10; display.enable = True",
        "display.fill(0x010203); display.pixel(3, 2, 0xFF8000); display.show()",
        reading="brightness",
    )
    ours = on_our_board(
        "rgb_matrix_qt",
        "RGBMatrixQT",
        "order='RBG'",
        "display.scaling[:] = [128] * 351; display.global_current = 10\n"
        "canvas.fill(0x010203); canvas.pixel(3, 2, 0xFF8000)",
        reading="brightness",
    )
    assert any(theirs) and ours == theirs


def test_adafruit_s_glasses():
    rings = "display.left_ring[3] = 0x010203; display.right_ring[20] = 0x040506"
    theirs = light(
        "from adafruit_is31fl3741.adafruit_ledglasses import LED_Glasses",
        "display = LED_Glasses(i2c)",
        f"{rings}; display.pixel(3, 2, 0xFF8000)",
    )
    ours = on_our_board("led_glasses", "LEDGlasses", "", f"{rings}; canvas.pixel(3, 2, 0xFF8000)")
    assert any(theirs) and ours == theirs


@pytest.mark.parametrize(("shows", "is_lit"), [("", False), ("display.show()", True)])
def test_auto_write_off_waits_for_show_as_adafruit_s_buffer_does(shows, is_lit):
    theirs = light(
        "from adafruit_is31fl3741 import PREFER_BUFFER",
        "from adafruit_is31fl3741.adafruit_ledglasses import LED_Glasses",
        "display = LED_Glasses(i2c, allocate=PREFER_BUFFER)",
        f"display.left_ring[3] = 0x010203; {shows}",
    )
    ours = light(
        "from adafruit_is31fl_multi.boards.led_glasses import LEDGlasses",
        "display = LEDGlasses(i2c, auto_write=False)",
        f"display.left_ring[3] = 0x010203; {shows}",
    )
    assert any(theirs) == is_lit and ours == theirs


def test_the_animation_library_s_pixel_map_takes_our_strips():
    ring = LEDGlasses(SimulatedBus(Model3741())).left_ring
    halves = PixelMap(ring, [(0, 12), (12, 24)])
    halves[1] = 0x010203
    assert ring[:] == [(0, 0, 0)] * 12 + [(1, 2, 3)] * 12


@pytest.mark.parametrize(
    ("theirs", "options", "ours"),
    [
        ("set_pixel(1, 2, 0.5)", "", "canvas.pixel(1, 2, 128)"),
        ("fill(0.5, 1, 2, 3, 4)", "", "canvas.fill_rect(1, 2, 3, 4, 128)"),
        ("fill(1); set_brightness(0.5)", "", "canvas.fill(255); canvas.brightness = 0.5**2.2"),
        ("set_pixel(3, 2, 1); scroll(1, 0)", "", "canvas.pixel(3, 2, 255); canvas.scroll(-1, 0)"),
        ("rotate(90); set_pixel(1, 2, 1)", "rotation=90", "canvas.pixel(1, 2, 255)"),
        (
            "flip(x=True); set_pixel(1, 2, 1)",
            "",
            "canvas = Canvas(display, flip_x=True); canvas.pixel(1, 2, 255)",
        ),
    ],
)
def test_pimoroni_s_scrollphathd(theirs, options, ours):
    expected = light("from scrollphathd import *", theirs, "show()")
    options = f"gamma=gamma.table(2.2), {options}"
    found = on_our_board("scroll_phat_hd", "ScrollPhatHD", options, ours)
    assert any(expected)
    assert found == pytest.approx(expected, abs=2)  # Their gamma table is not quite a power law.
