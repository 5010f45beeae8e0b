"""is31fl run warns of mistakes that raise no error, either here or on a board."""

import pytest
from commands import SCRIPT, script

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")
PRELUDE = """
import board, busio
from adafruit_is31fl_multi.basic import is31fl3196
from adafruit_is31fl_multi.boards.charlie_wing import CharlieWing
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.rgb import RGBPixels
i2c = board.I2C()
"""
BREATH = "c = IS31FL3736A(i2c); c.led_mode[0] = 1; c.breathing_enabled = True"
GROUP = "c = is31fl3196.IS31FL3196(i2c); c.group(2).breathing = True"


def warnings(code, capsys):
    assert main(["run", script(code)]) == 0
    return [line for line in capsys.readouterr().err.splitlines() if "warning" in line]


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("Canvas(IS31FL3736A(i2c)).text('Hi')", "IS31FL3736A at 0x50, but show() was never"),
        ("c = Canvas(IS31FL3736A(i2c)); c.show(); c.fill(9)", "show() was never"),
        ("with is31fl3196.IS31FL3196(i2c, auto_write=False) as c: c[0] = 9", "show() was never"),
        ("RGBPixels(IS31FL3218(i2c), auto_write=False).fill(9)", "show() was never"),
        ("Canvas([IS31FL3736A(i2c), IS31FL3736A(i2c)])", "have address 0x50 on the same bus"),
        ("RGBPixels([IS31FL3218(i2c), IS31FL3218(board.STEMMA_I2C())])", "0x54 on"),
        ("c = IS31FL3736A(i2c); c[0] = 1; c[0] = 0; Canvas(c).fill(9)", "show() was never"),
        (
            "import time; c = Canvas(IS31FL3736A(i2c)); c.fill(9); time.sleep(1); c.fill(0)",
            "show()",
        ),
        (BREATH, "update_times() was never called"),
        (GROUP, "IS31FL3196 at 0x64, but update_times()"),
        ("w = CharlieWing(i2c); w.pixel(1, 2, 9); w.pixel(2, 2, 9)", "CharlieWing.pixel() goes"),
        ("class Mine(CharlieWing): pass\nMine(i2c).pixel(1, 2)", "Draw with .canvas.pixel()"),
    ],
)
def test_each_mistake_gets_one_warning(code, words, capsys):
    (line,) = warnings(PRELUDE + code, capsys)
    assert words in line


@pytest.mark.parametrize(
    "code",
    [
        "c = Canvas(IS31FL3736A(i2c)); c.fill(9); c.show(); c.fill(8)",
        "IS31FL3736A(i2c).pixel(1, 2, 9)",
        "c = CharlieWing(i2c).canvas; c.pixel(1, 2, 9); c.show()",
        "class Mine(CharlieWing):\n def pixel(self, x, y): pass\nMine(i2c).pixel(1, 2)",
        "from adafruit_register.register_bits import RWBits\n"
        "class Mine(IS31FL3218): field = RWBits(1, 0, 0)\nMine(i2c)",
        "IS31FL3218(i2c)[0] = 9; IS31FL3736A(i2c, auto_write=False)",
        "w = CharlieWing(i2c); w.canvas.fill(9); w.store_frame(1); w.breathing_enabled = True",
        "RGBPixels([IS31FL3218(i2c), IS31FL3218(busio.I2C(board.GP1, board.GP0))])",
        "IS31FL3736A(i2c).breathe(1, [0], rise=1, hold=1, fall=1, off=1)",
        BREATH + "; c.update_times()",
        GROUP + "; c[3] = 255; c.update_times()",
    ],
)
def test_a_sound_program_gets_none(code, capsys):
    assert warnings(PRELUDE + code, capsys) == []


@pytest.mark.parametrize("driver", ["CharlieWing", "is31fl3196.IS31FL3196"])
@pytest.mark.parametrize(
    "descriptor",
    [
        "i2c_bit.ROBit(0, 0)",
        "i2c_bits.RWBits(3, 0x0B, 0)",
        "i2c_struct.UnaryStruct(0, 'B')",
        "i2c_struct_array.StructArray(0, 'B', 2)",
        "i2c_bcd_datetime.BCDDateTimeRegister(0)",
        "type('Own', (i2c_bit.RWBit,), {'__module__': 'own'})(0, 0)",
    ],
)
def test_a_descriptor_of_the_older_kind_gets_a_warning(driver, descriptor, capsys):
    code = f"""
from adafruit_register import i2c_bcd_datetime, i2c_bit, i2c_bits, i2c_struct, i2c_struct_array
class Fields: gain = {descriptor}
class Mine(Fields, {driver}): pass
Mine(i2c), Mine(i2c)
"""
    (line,) = warnings(PRELUDE + code, capsys)
    assert "Mine.gain comes from an i2c_ module" in line and "register_bits" in line


def test_a_board_s_pixel_that_raises_gets_only_its_error(capsys):
    assert main(["run", script(PRELUDE + "CharlieWing(i2c).pixel(1, 2, 0xFF8000)")]) == 1
    assert capsys.readouterr().err.splitlines()[-1].startswith("ValueError")


def test_a_script_that_failed_on_its_way_to_show_gets_only_its_error(capsys):
    assert main(["run", script(PRELUDE + "Canvas(IS31FL3736A(i2c)).fill(9); 1 / 0")]) == 1
    assert capsys.readouterr().err.splitlines()[-1].startswith("ZeroDivisionError")


def test_stray_attributes_get_a_warning(capsys):
    code = """
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.segments import Segments
chip.enable = False
chip.auto_write = chip.enabled = True
chip.mode(1).raise_ = 1
Segments(chip, [range(8)]).blink_rate = 2
Canvas(chip).scroll_text("a").sped = 2
class Mine(Canvas): pass
Mine(chip).mine = 1
"""
    assert main(["run", script(SCRIPT + code)]) == 0
    lines = capsys.readouterr().err.splitlines()
    assert [line.split("'")[1::2] for line in lines] == [
        ["enable", "enabled"],
        ["raise_", "rise"],
        ["blink_rate"],
        ["sped", "speed"],
    ]


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("CharlieWing(i2c).rotation = 180", "constructor: CharlieWing(..., rotation=180)"),
        ("IS31FL3736A(i2c).rotation = 90", "constructor: Canvas(chip, rotation=90)"),
        ("Canvas(IS31FL3736A(i2c)).flip_x = True", "constructor: Canvas(..., flip_x=True)"),
        ("RGBPixels(IS31FL3218(i2c)).order = 'GRB'", "constructor: RGBPixels(..., order='GRB')"),
        ("IS31FL3218(i2c).global_current = 9", "no 'global_current', so setting it did nothing"),
        ("Canvas(IS31FL3736A(i2c)).auto_write = True", "no 'auto_write', so setting it did"),
        ("CharlieWing(i2c).bright = 1", "Did you mean 'brightness'?"),
    ],
)
def test_a_setting_that_does_nothing_says_what_to_do(code, words, capsys):
    (line,) = warnings(PRELUDE + code, capsys)
    assert words in line


@pytest.mark.parametrize("canvas", ["CharlieWing(i2c).canvas", "Canvas(IS31FL3736A(i2c))"])
def test_a_canvas_s_rotation_points_to_the_constructor(canvas, capsys):
    assert main(["run", script(f"{PRELUDE}{canvas}.rotation = 180")]) == 1
    assert capsys.readouterr().err.endswith("constructor: Canvas(..., rotation=180)\n")


@pytest.mark.parametrize(
    "name", ["name", "label", "index", "side", "last_update", "x", "i2c", "_level"]
)
def test_a_script_may_keep_its_own_attributes_on_a_board_or_a_view(name, capsys):
    code = (
        f"wing = CharlieWing(i2c); wing.{name} = wing.canvas.{name} = wing.pixels.{name} = 'left'"
    )
    assert warnings(PRELUDE + code, capsys) == []
