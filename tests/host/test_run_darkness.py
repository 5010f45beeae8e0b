"""is31fl run names the likely cause when no LED was ever lit."""

import sys

import pytest
from commands import script
from rigs import ALL, MODULES

from adafruit_is31fl_multi import _inputs as inputs
from adafruit_is31fl_multi import canvas
from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")
PRELUDE = """
import board
from adafruit_is31fl_multi.basic import is31fl3736a as basic
from adafruit_is31fl_multi.boards.charlie_wing import CharlieWing
from adafruit_is31fl_multi.boards.keybow2040 import Keybow2040
from adafruit_is31fl_multi.is31fl3196 import IS31FL3196
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.rgb import RGBPixels
from adafruit_is31fl_multi.segments import Segments
i2c = board.I2C()
TIMES = dict(rise=1, hold=0, fall=1, off=0)
SQUARES = [level * level / 255 for level in range(256)]
"""


def warnings(code, capsys):
    assert main(["run", script(PRELUDE + code)]) == 0
    return [line for line in capsys.readouterr().err.splitlines() if "warning" in line]


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("CharlieWing(i2c).canvas.scroll_text('Hi')", "update() was never called"),
        ("Keybow2040(i2c).canvas.scroll_text('Hi')", "update() was never called"),
        ("Segments(IS31FL3218(i2c), [range(8)]).scroll('12')", "update() was never called"),
        ("IS31FL3218(i2c).fill(0.4)", "level was 0.4"),
        ("IS31FL3218(i2c)[:2] = 0.2, 0.7", "level was 0.7"),
        ("IS31FL3218(i2c, gamma=SQUARES)[0] = 0.4", "level was 0.4"),
        ("c = CharlieWing(i2c).canvas; c.text('Hi', level=0.5); c.show()", "level was 0.5"),
        ("CharlieWing(i2c).canvas.scroll_text('Hi', level=0.5).update()", "level was 0.5"),
        ("Keybow2040(i2c).pixels.fill((0.9, 0.5, 0))", "level was 0.9"),
        ("IS31FL3218(i2c, current_limit=0.2).fill(255)", "0x54, current_limit is only 0.2 mA"),
        ("with RGBPixels(IS31FL3218(i2c)) as p: p.current_limit = 0.5; p.fill(0xFFFFFF)", "0.5 mA"),
        ("with RGBPixels(IS31FL3218(i2c), brightness=0) as p: p.fill(255)", "brightness of 0 "),
        ("IS31FL3218(i2c, brightness=0.01).fill(20)", "brightness of 0.01"),
        ("IS31FL3218(i2c, gamma=SQUARES).fill(5)", "gamma turns a level as low as 5 into 0"),
        ("c = IS31FL3218(i2c); c.enabled = False; c.fill(9)", "enabled is False"),
        ("c = IS31FL3218(i2c); c.output_enabled[2] = False; c[2] = 9", "output_enabled is False"),
        ("c = basic.IS31FL3736A(i2c); c.global_current = 0; c.fill(9)", "global_current is 0"),
        ("c = IS31FL3196(i2c); c.audio_enabled = True; c.fill(255)", "input is silent"),
        ("c = CharlieWing(i2c); c.audio_enabled = True; c.fill(255)", "input is silent"),
        ("IS31FL3196(i2c).breathe(1, **TIMES)", "0x64, an LED breathes up to its level"),
        ("c = CharlieWing(i2c).canvas; c.pixel(15, 0, 9); c.show()", "x=15, y=0. Its size is 15x7"),
        ("c = CharlieWing(i2c, rotation=90).canvas; c.text('Hi', 8); c.show()", "Its size is 7x15"),
        ("c = CharlieWing(i2c).canvas; c.fill_rect(-5, 0, 3, 3); c.show()", "outside the canvas"),
        ("c = CharlieWing(i2c).canvas; c.image([[9]], y=7); c.show()", "outside the canvas"),
        ("CharlieWing(i2c).canvas.scroll_text('Hi', y=10).step()", "outside the canvas"),
        (
            "c = Keybow2040(i2c).canvas; c.pixel(0, 0, 0); c.pixel(4, 4, (9, 0, 0))",
            "Its size is 4x4",
        ),
        ("IS31FL3736A(i2c).pixel(7, 11, 9)", "outside the IS31FL3736A at 0x50, first at x=7, y=11"),
        ("CharlieWing(i2c).breathing_enabled = True", "0x74, an LED breathes up to its level"),
    ],
)
def test_the_cause_is_named(code, cause, capsys):
    (line,) = warnings(code, capsys)
    assert "no LED was ever lit" in line and cause in line


@pytest.mark.parametrize("part", ALL)
def test_a_brightness_of_0_on_each_part(part, capsys):
    code = f"from adafruit_is31fl_multi.{MODULES[part]} import *\n"
    (line,) = warnings(code + f"IS31FL{part}(i2c, brightness=0).fill(255)", capsys)
    assert f"On the IS31FL{part} at" in line and "brightness" in line


@pytest.mark.parametrize(
    "code",
    [
        "IS31FL3218(i2c).fill(0)",
        "IS31FL3218(i2c, brightness=0, current_limit=0.2, gamma=SQUARES)",
        "c = IS31FL3218(i2c); c.fill(255); c.brightness = 0; c.fill(0.4)",
        "c = IS31FL3218(i2c, brightness=0); c.fill(255); c.brightness = 1",
        "with IS31FL3218(i2c) as c: c.fill(0.5); c.fill(1.5); c.fill(0.5)",
        "IS31FL3218(i2c, brightness=0).fill(9); IS31FL3196(i2c).fill(9)",
        "CharlieWing(i2c).canvas.scroll_text(' ').update()",
        "c = Keybow2040(i2c).canvas; c.pixel(9, 9); c.pixel(9, 9, (0, 0, 0)); c.show()",
        "c = CharlieWing(i2c).canvas; c.text('Hi', -2); c.pixel(99, 0, 9); c.show()",
        "c = CharlieWing(i2c).canvas; c.pixel(99, 0, 9); c.text(' '); c.show()",
        "IS31FL3736A(i2c).breathe(1, [0], **TIMES)",
        "c = IS31FL3196(i2c); c.breathe(1, **TIMES, delay=5); c[0] = 255",
        "c = CharlieWing(i2c, auto_write=False); c.fill(9); c.store_frame(1)",
        "class Mine(IS31FL3218): scaling, gamma = [2], 2.2\nMine(i2c).fill(9)",
    ],
)
def test_a_run_that_had_light_or_wanted_none_gets_no_warning(code, capsys):
    assert warnings(code, capsys) == []


def test_a_missing_show_is_the_only_cause_named(capsys):
    (line,) = warnings("c = CharlieWing(i2c).canvas; c.fill(0.5); c.pixel(0, 0, 9)", capsys)
    assert "show() was never called" in line


def test_hardware_s_light_is_not_guessed_at(hardware, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "board", None)
    code = PRELUDE + "c = IS31FL3218(i2c, brightness=0); c.fill(9); c.brightness = 1"
    assert main(["run", script(code), "--bus", "1"]) == 0
    assert capsys.readouterr().err == ""


def test_the_library_is_left_as_it_was(capsys):
    before = inputs.level_of
    warnings("IS31FL3218(i2c).fill(0.4)", capsys)
    assert canvas.level_of is inputs.level_of is before
