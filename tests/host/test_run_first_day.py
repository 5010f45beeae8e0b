"""is31fl run names a first day's mistakes, and runs programs for Pimoroni's libraries."""

import pytest
from commands import finished, script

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
BASIC = "import board\nfrom adafruit_is31fl_multi.basic.is31fl3733 import IS31FL3733B as Driver\n"
FULL_IMPORT = "from adafruit_is31fl_multi.is31fl3733 import IS31FL3733B"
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
        ("RGBPixels([IS31FL3218(i2c), IS31FL3218(busio.I2C(board.SCL, board.SDA))])", "0x54 on"),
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


@pytest.mark.parametrize(
    "code",
    [
        "c = IS31FL3218(i2c); c[0] = 9; board.I2C().deinit(); c[1] = 9",
        "with busio.I2C(board.GP1, board.GP0) as bus: c = IS31FL3218(bus)\nc[0] = 9",
        "i2c.deinit(); IS31FL3218(i2c)",
    ],
)
def test_a_bus_that_is_done_with_raises(code, capsys):
    assert main(["run", script(PRELUDE + code)]) == 1
    err = capsys.readouterr().err
    assert "ValueError: Object has been deinitialized" in err and "turned off" not in err


def test_board_i2c_works_again_after_deinit(capsys):
    assert warnings(PRELUDE + "i2c.deinit(); IS31FL3218(board.I2C())[0] = 9", capsys) == []


def test_programs_for_pimoroni_s_libraries():
    code = """
import scrollphathd, sn3218
scrollphathd.set_pixel(16, 0, 1.0)
scrollphathd.show()
leds = sn3218.SN3218()
leds.enable()
leds.output_raw([0, 255] + [0] * 16)
"""
    status, out, err = finished(script(code))
    assert (status, err) == (0, "")
    assert "Scroll pHAT HD\n" + ". " * 16 + "@\n" in out and "IS31FL3218 at 0x54\n. @ ." in out


def test_the_rest_of_smbus(capsys):
    with open("devices.py", "w") as file:
        file.write("from is31fl_host.sim import RegisterDevice\n")
        file.write("def add_devices(bus): bus.attach(RegisterDevice(0x48))")
    code = """
import smbus
from smbus2 import SMBus, i2c_msg
smbus.SMBus(1).write_word_data(0x48, 1, 0x1234)
with SMBus("/dev/i2c-1") as bus:
    bus.write_quick(0x48)
    bus.write_byte_data(0x48, 3, 0x56)
    bus.write_byte(0x48, 2)
    print(bus.read_byte(0x48), bus.read_word_data(0x48, 2), bus.read_byte_data(0x48, 1))
    answer = i2c_msg.read(0x48, 3)
    bus.i2c_rdwr(i2c_msg.write(0x48, [1]), answer)
    print(list(answer) == bus.read_i2c_block_data(0x48, 1, 3) == [0x34, 0x12, 0x56])
    bus.write_block_data(0x48, 8, [7, 7])
    assert bus.read_i2c_block_data(0x48, 8, 3) == [2, 7, 7]
    bus.write_i2c_block_data(0x48, 0, [0] * 33)
"""
    assert main(["run", script(code), "--devices", "devices.py"]) == 1
    out, err = capsys.readouterr()
    assert out == f"{0x12} {0x5612} {0x34}\nTrue\n" and "at most 32 bytes" in err


def test_a_long_press(capsys):
    code = """
import board, keypad, time
keys = keypad.Keys([board.GP2], value_when_pressed=False)
time.sleep(1.2)
down, up = keys.events.get(), keys.events.get()
print(round(up.timestamp - down.timestamp, -2), keys.events.get())
"""
    assert main(["run", script(code), "--press=GP2@0.3+0.7", "--press=GP2@0.4"]) == 0
    assert capsys.readouterr().out == "700 None\n"


def test_a_firmware_s_module_that_fails_under_blinka_gets_the_usual_hint():
    status, _, err = finished(script("import analogio"))
    assert status == 1 and "analogio belongs to a board's firmware" in err.splitlines()[-1]
