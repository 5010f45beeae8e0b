"""The buses that a script finds under is31fl run, and what answers on them."""

import sys
from pathlib import Path

import pytest
from commands import SCRIPT, finished, script

from is31fl_host._cli import main
from tools.interpreter import ROOT

pytestmark = pytest.mark.usefixtures("elsewhere")
PRELUDE = """
import board, busio
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
i2c = board.I2C()
"""


def test_run_shows_the_chips_that_a_script_makes(capsys):
    with open("helper.py", "w") as file:
        file.write("LEVEL = 255")
    more = """
import helper
from adafruit_is31fl_multi.is31fl3196 import IS31FL3196
pin = digitalio.DigitalInOut(board.D5)
pin.direction = digitalio.Direction.OUTPUT
IS31FL3196(board.STEMMA_I2C(), 0x67, shutdown_pin=pin, current=40)[5] = helper.LEVEL
assert __name__ == "__main__" and pin.value
print("done")
"""
    before = sys.modules["busio"], list(sys.path)
    assert main(["run", script(SCRIPT + more)]) == 0
    title, first_row = capsys.readouterr().out.split("done\n")[1].splitlines()[:2]
    assert title.split() == ["IS31FL3736A", "at", "0x54", "IS31FL3196", "at", "0x67"]
    assert first_row.split() == ["%"] + ["."] * 16 + ["@"]
    assert (sys.modules["busio"], sys.path) == before


def test_run_with_a_chip_has_only_that_chip(capsys):
    assert main(["run", script(SCRIPT), "--chip", "3736A", "--address", "0x51"]) == 1
    err = capsys.readouterr().err
    assert "No IS31FL3736A answers at address 0x54" in err and '"code.py", line 5' in err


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
    assert main(["run", script(PRELUDE + "i2c.deinit(); IS31FL3218(board.I2C())[0] = 9")]) == 0
    assert "warning" not in capsys.readouterr().err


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


def test_stand_in_devices(capsys):
    code = "import adafruit_mcp9808 as m, board, busio\n"
    code += (
        "for i2c in board.I2C(), busio.I2C(1, 0): print(round(m.MCP9808(i2c).temperature - 0.25))"
    )
    status, out, _ = finished(script(code), "--devices", str(ROOT / "examples/devices/mcp9808.py"))
    assert status == 0 and set(out.split()) <= {"21", "22"} and len(out.split()) == 2
    for text, advice in ("x = 1", "must define add_devices"), ("\n1 / 0", "line 2: ZeroDivision"):
        Path("devices.py").write_text(text)
        assert main(["run", "code.py", "--devices", "devices.py"]) == 2
        assert advice in capsys.readouterr().err


def test_lenient(capsys):
    code = "from machine import I2C\n"
    code += "for data in b'\\0\\1', b'\\7\\377\\377', b'\\20\\0': I2C(0).writeto(0x64, data)"
    assert main(["run", script(code), "--lenient"]) == 0
    out, err = capsys.readouterr()
    assert "% % . . . ." in out and err.count("\n") == 1 and "burst" in err
