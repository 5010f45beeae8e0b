"""is31fl run draws a basic driver, and says when a script needs the full one."""

import pytest
from commands import script
from rigs import ALL, MODULES

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")
BASIC = "import board\nfrom adafruit_is31fl_multi.basic.is31fl3733 import IS31FL3733B as Driver\n"
FULL_IMPORT = "from adafruit_is31fl_multi.is31fl3733 import IS31FL3733B"


@pytest.mark.parametrize("part", ALL)
def test_a_basic_driver_is_drawn_like_the_full_one(part, capsys):
    drawn = []
    for tier in "", "basic.":
        code = f"import board\nfrom adafruit_is31fl_multi.{tier}{MODULES[part]} import *\n"
        assert main(["run", script(code + f"IS31FL{part}(board.I2C())[2] = 255")]) == 0
        drawn.append(capsys.readouterr().out.split(f"IS31FL{part} ")[1:][-1])
    assert drawn[0] == drawn[1]


@pytest.mark.parametrize(
    ("code", "status"),
    [
        ("Driver(board.I2C()).brightness = 0.5", 0),
        ("Driver(board.I2C()).breathe(1, [0])", 1),
        ("Driver(board.I2C(), current_limit=50)", 1),
        ("Driver(board.I2C())[:2] = 1, 2", 1),
        ("Driver(board.I2C()).fill(255 / 2)", 1),
    ],
)
def test_a_basic_driver_points_to_the_full_one(code, status, capsys):
    assert main(["run", script(BASIC + code)]) == status
    assert capsys.readouterr().err.splitlines()[-1].endswith(FULL_IMPORT)


@pytest.mark.parametrize("code", [".breath", ".fill('a')", ".gama = 1"])
def test_but_not_for_what_neither_has(code, capsys):
    main(["run", script(f"{BASIC}Driver(board.I2C()){code}")])
    err = capsys.readouterr().err
    assert err and FULL_IMPORT not in err


VIEWS = """
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import RGBPixels
chip = Driver(board.I2C())
"""


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("Canvas(chip).text('Hi')", "show() was never called"),
        ("Canvas(chip).scroll_text('Hi')", "update() was never called"),
        ("RGBPixels(chip).fill((0.5, 0, 0))", "level was 0.5"),
        ("c = Canvas(chip); c.text('Hi', y=16); c.show()", "outside the canvas"),
        ("chip.global_current = 0; RGBPixels(chip).fill(255)", "global_current is 0"),
        ("RGBPixels(chip).brightness = 0.5", FULL_IMPORT),
        ("Canvas(chip).current_limit = 100", FULL_IMPORT),
    ],
)
def test_a_mistake_with_a_view_of_a_basic_driver_is_named(code, words, capsys):
    main(["run", script(BASIC + VIEWS + code)])
    assert words in capsys.readouterr().err.splitlines()[-1]
