"""is31fl run goes on where CircuitPython would stop, and warns with the line and the error."""

import sys
from pathlib import Path

import pytest
from commands import script
from strict_firmware import REFUSED, SOUND, last_line, name_of

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")


def warnings(path, capsys, *options):
    assert main(["run", path, *options]) == 0
    return capsys.readouterr().err.splitlines()


@pytest.mark.parametrize(("program", "error"), REFUSED, ids=name_of)
def test_each_error_is_foreseen(program, error, capsys):
    (line,) = warnings(script(program), capsys)
    assert f'code.py, line {last_line(program)}: CircuitPython would raise "{error}"' in line


@pytest.mark.parametrize("program", SOUND, ids=name_of)
def test_a_sound_program_gets_no_warning(program, capsys):
    assert warnings(script(program), capsys) == []


def test_the_default_bus_takes_its_pins_and_the_warning_says_where(capsys):
    code = "import board, busio\nboard.I2C()\nboard.I2C()\nbusio.I2C(board.SCL, board.SDA)"
    (line,) = warnings(script(code), capsys)
    assert "line 4: " in line and "SCL in use" in line and "taken at code.py, line 2" in line


def test_the_line_is_the_user_s_own_and_not_a_library_s(capsys):
    Path("leds.py").write_text("""import board, digitalio
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
with digitalio.DigitalInOut(board.GP7) as pin: pass
IS31FL3218(board.I2C(), shutdown_pin=pin)
""")
    (line,) = warnings(script("import leds"), capsys)
    del sys.modules["leds"]
    assert "leds.py, line 4: " in line and "deinitialized" in line


def test_boot_py_may_change_the_usb_devices(capsys):
    Path("boot.py").write_text("import usb_hid; usb_hid.enable(())")
    assert warnings("boot.py", capsys) == []


@pytest.mark.parametrize(
    ("boot", "count"),
    [
        ("import usb_cdc\nif True: usb_cdc.enable(console=True, data=True)", 0),
        ("from usb_cdc import enable; enable(data=1)", 0),
        ("import usb_cdc; usb_cdc.enable(console=True, data=False)", 1),
        ("import usb_cdc  # usb_cdc.enable(data=True)", 1),
        ("usb_cdc.enable(data=True", 1),
    ],
)
def test_the_data_port_needs_boot_py(boot, count, capsys):
    Path("boot.py").write_text(boot)
    assert len(warnings(script("import usb_cdc; usb_cdc.data.in_waiting"), capsys)) == count


def test_a_program_for_both_firmwares_gets_no_warning(capsys):
    code = "import time\ntry: import board\nexcept ImportError: time.sleep_ms(1)"
    assert warnings(script(code), capsys) == []


def test_a_real_bus_is_blinka_s_and_gets_no_warning(hardware, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "board", None)
    code = "import board, busio; busio.I2C(board.SCL, board.SDA, 400_000)"
    assert warnings(script(code), capsys, "--bus", "1") == []
