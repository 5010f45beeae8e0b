"""The calls of views and boards work the first time from eight calls deep, although their modules
load then."""

import pytest

from is31fl_host.sim import Model3218, Model3731, Model3736A, Model3741

from .twins import on_firmware

pytestmark = pytest.mark.circuitpython  # Only there is the stack this short.

EVERY_VIEW = [
    "view.fill(1); view.show()",
    "view.brightness = 0.5",
    "view.current_limit = 3",
    "view.deinit()",
]
STRIP = [
    *EVERY_VIEW,
    "view[0] = 0xFF8000",
    "view[-1] = 9.5, 300, 0",
    "view[:] = 9, 8, 7, 6",
    "view[:2] = [[1, 2, 3], 9]",
    "view.fill([9.5, 0, 0])",
    "repr(view), list(view), view[-1]",
]
CANVAS = [
    *EVERY_VIEW,
    "view.pixel(0.5, 1, True); view.pixel(0, 1)",
    "view.clear(); view.fill_rect(0, 0, 2, 2); view.scroll(1, 1)",
    "view.text('Hi')",
    "view.text('\\xe9\\u2026\\u0151')",
    "view.text(b'12:30', font=5, tabular=True)",
    "view.text_width(21.5)",
    "view.scroll_text('Hi \\xe9\\u2026', speed=1000).update()",
    "view.scroll_text(21.5, tabular=True, direction='right').step()",
    "view.image([[1, (1, 2, 3)]])",
    "view.image([[(1, 2, 3, 4)]], overlay=True)",
    "import displayio; view.image(displayio.Bitmap(2, 2, 2), [(1, 2, 3, 4)], overlay=True)",
]
DIGITS = [
    *EVERY_VIEW,
    "view.print(1.5)",
    "view.scroll('Hi').update()",
    "view.colon = True; view.level = 9; view[0] = 1",
]
COLOR_STRIP = [*STRIP, "view.white_balance = 1, 0.5, 0.5"]

# The model, the driver, what makes the view, and its calls. A board's own calls have no view.
MATRIX = Model3736A, "is31fl3736a import IS31FL3736A"
WING = Model3731, "boards.charlie_wing import CharlieWing"
KEYBOW = Model3731, "boards.keybow2040 import Keybow2040"
GLASSES = Model3741, "boards.led_glasses import LEDGlasses"
DOT = Model3218, "boards.display_o_tron_3000 import DisplayOTron3000"
CASES = [
    (*MATRIX, "RGBPixels(chip)", COLOR_STRIP),
    (*MATRIX, "RGBPixels(chip, [(0, 1, 2, 3), None], brightness=0.5)", COLOR_STRIP),
    (*MATRIX, "RGBPixels(chip, white_balance=(1, 0.5, 0.5))", EVERY_VIEW),
    (*MATRIX, "MonoPixels(chip, [0, 1])", STRIP),
    (*MATRIX, "Canvas([[chip]], mapping=[[0, 1], [2, None]], rotation=90)", CANVAS),
    (*MATRIX, "RGBCanvas(RGBPixels(chip), 4)", CANVAS),
    (*MATRIX, "Segments(chip, [range(8), range(8, 16)])", DIGITS),
    (*WING, "chip.canvas", CANVAS),
    (*WING, "chip.pixels", STRIP),
    (*WING, "Canvas([chip])", EVERY_VIEW),
    (*KEYBOW, "chip.canvas", CANVAS),
    (*KEYBOW, "chip.pixels", COLOR_STRIP),
    (*KEYBOW, "RGBCanvas([chip])", EVERY_VIEW),
    (*KEYBOW, "None", ["chip.fill(9)", "chip.pixel(0, 0, 9)", "chip.output_enabled[:2] = 1, 1"]),
    (*GLASSES, "chip.canvas", EVERY_VIEW),
    (*GLASSES, "chip.left_ring", COLOR_STRIP),
    (*GLASSES, "None", ["chip.find_faults()", "chip.reset()"]),
    (*DOT, "chip.backlight", COLOR_STRIP),
    (*DOT, "None", ["chip.bar_graph(0.5)", "chip['bar0'] = 9"]),
    (Model3218, "boards.piglow import PiGlow", "None", ["chip.ring('red', 9)", "chip.leg(0, 9)"]),
]
MODULES = {
    "Canvas": "canvas",
    "MonoPixels": "rgb",
    "RGBCanvas": "rgb_canvas",
    "RGBPixels": "rgb",
    "Segments": "segments",
}

PRELUDE = """
from adafruit_is31fl_multi.{driver} as Driver
def deep(depth, call):
    return deep(depth - 1, call) if depth > 1 else call()
"""
SCRIPT = """
chip = Driver(bus, {options})
def make():
    global view
    view = {view}
def call():
    {code}
deep(7, make)
deep(7, call)
print("done")
"""


def prelude_for(driver, view):
    prelude = PRELUDE.format(driver=driver)
    for name in set(view.split("(")) & set(MODULES):
        prelude += f"from adafruit_is31fl_multi.{MODULES[name]} import {name}\n"
    return prelude


@pytest.mark.parametrize(("model", "driver", "view", "calls"), CASES)
def test_every_call_works_from_eight_calls_deep(pico, model, driver, view, calls):
    prelude = prelude_for(driver, view)
    # A limit makes every call deeper, except the one that would have had to load it.
    limited = [(code, 900) for code in calls] + [("(view or chip).current_limit = 3", None)]
    for code, limit in limited:  # Each has a fresh interpreter.
        script = prelude + SCRIPT.format(options=f"current_limit={limit}", view=view, code=code)
        assert on_firmware(pico, script, [model()], None) == "done\n"


@pytest.mark.parametrize(
    ("view", "code"),
    [
        ("RGBPixels(chip, brightness=1.0)", "view[0] = 9; view.deinit()"),
        ("RGBCanvas(RGBPixels(chip), 4)", "view.brightness = 1; view.scroll_text('Hi').update()"),
        ("Segments(chip, [range(8)])", "view.print(1); view.brightness = 1"),
    ],
)
def test_a_basic_driver_s_views_work_from_eight_calls_deep(pico, view, code):
    script = prelude_for("basic.is31fl3736a import IS31FL3736A", view)
    script += SCRIPT.format(options="", view=view, code=code)
    assert on_firmware(pico, script, [Model3736A()], None) == "done\n"


@pytest.mark.parametrize("limit", [None, 900])
@pytest.mark.parametrize(("model", "driver"), [WING, KEYBOW, GLASSES, DOT])
def test_a_board_is_made_from_eight_calls_deep(pico, model, driver, limit):
    """A board's constructor lies on top of its driver's, which is deepest when it sets a limit."""
    script = PRELUDE.format(driver=driver)
    script += f"print(len(deep(7, lambda: Driver(bus, current_limit={limit}))))"
    assert int(on_firmware(pico, script, [model()], None)) == len(model())
