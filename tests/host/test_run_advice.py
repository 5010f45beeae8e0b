"""is31fl run says how to mend a script's imports and addresses."""

import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from commands import finished, script
from rigs import ALL, MODULES, PARTS

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")
LIBRARY = "adafruit_is31fl_multi"
OWN_DRIVER = """
import board
from adafruit_bus_device.i2c_device import I2CDevice
I2CDevice(board.I2C(), {})
"""


def advice(code, capsys, *options):
    assert main(["run", script(code), *options]) == 1
    return capsys.readouterr().err.splitlines()[-1]


@pytest.mark.parametrize(
    ("code", "module", "name"),
    [
        ("from {}.boards import Keybow2040", "boards.keybow2040", "Keybow2040"),
        ("from {} import RGBCanvas", "rgb_canvas", "RGBCanvas"),
        ("from {}.canvas import RGBPixels", "rgb", "RGBPixels"),
        ("from {}.basic import Canvas", "canvas", "Canvas"),
        ("from {}.boards.led_shim import LedShim", "boards.led_shim", "LEDShim"),
        ("from {}.charlie_wing import CharlieWing", "boards.charlie_wing", "CharlieWing"),
        ("from {}.is31fl3236a import IS31FL3236A", "is31fl3236", "IS31FL3236A"),
        ("import {} as library; library.IS31FL3218", "is31fl3218", "IS31FL3218"),
    ],
)
def test_the_right_import_is_given(code, module, name, capsys):
    assert advice(code.format(LIBRARY), capsys).endswith(f": from {LIBRARY}.{module} import {name}")


@pytest.mark.parametrize("package", [LIBRARY, f"{LIBRARY}.basic"])
@pytest.mark.parametrize("part", ALL)
def test_each_driver_s_import_is_given(package, part, capsys):
    line = advice(f"from {package} import IS31FL{part}", capsys)
    assert line.endswith(f": from {package}.{MODULES[part]} import IS31FL{part}")


@pytest.mark.parametrize("code", ["from {} import IS31FL9999", "import {}.IS31FL9999"])
def test_no_import_is_guessed(code, capsys):
    assert "API reference" in advice(code.format(LIBRARY), capsys)


@pytest.mark.parametrize(
    ("address", "options"), [(0x74, "--chip 3731."), (0x75, "--chip 3731, with --address 0x75.")]
)
def test_an_own_driver_is_told_its_chip(address, options, capsys):
    assert f"give {options}" in advice(OWN_DRIVER.format(address), capsys)


@pytest.mark.parametrize("part", ALL)
def test_each_chip_is_named_for_its_address_and_answers_there(part, capsys):
    code = OWN_DRIVER.format(PARTS[part][1]().address)
    other_chip = "3196" if part == "3731" else "3731"
    assert f"--chip {part}" in advice(code, capsys, "--chip", other_chip)
    assert main(["run", "code.py", "--chip", part]) == 0


@pytest.mark.parametrize("python", ["/clone/.venv/bin/python", "/my clone/.venv/bin/python"])
def test_pip_is_that_of_the_environment_in_use(python, monkeypatch, capsys):
    monkeypatch.setattr(sys, "executable", python)
    command = advice("import adafruit_no_such", capsys).partition("installed: ")[2]
    assert shlex.split(command) == [
        python,
        "-m",
        "pip",
        "install",
        "adafruit-circuitpython-no-such",
    ]


def test_an_active_environment_needs_only_pip(monkeypatch, capsys):
    monkeypatch.setattr("shutil.which", lambda name: str(Path(sys.executable).with_name(name)))
    line = advice("import adafruit_no_such", capsys)
    assert line.endswith("installed: pip install adafruit-circuitpython-no-such")


def test_what_imports_under_blinka_imports_here():
    names = "adafruit_mcp9808, adafruit_tca9548a, adafruit_bus_device.spi_device, displayio, "
    names += "adafruit_is31fl3741, adafruit_register.register_accessor, fourwire, keypad, bitbangio"
    subprocess.run([sys.executable, "-c", f"import {names}"], check=True, capture_output=True)
    assert finished(script(f"import {names}"))[0] == 0


@pytest.mark.parametrize(
    ("code", "advice"),
    [
        ("import wifi", "wifi belongs to a board's firmware, and is not simulated: leave that"),
        ("import adafruit_no_such.x", "pip install adafruit-circuitpython-no-such"),
        ("import secrets_of_mine", "not found: put it, or a stand-in secrets_of_mine.py"),
        ("import compiled", "compiled is here only as .mpy"),
        ("from package import thing", "package is here only as .mpy"),
        ("import package.part", "package.part is here only as .mpy"),
        ("import board; board.SPI()", "busio.SPI is not simulated"),
        ("from machine import ADC; ADC(26)", "machine.ADC is not simulated"),
        ("from machine import I2S", "that part of machine is not simulated"),
        ("import adafruit_mcp9808 as m, board; m.MCP9808(board.I2C())", "0x18: put a stand-in"),
        ("from machine import I2C; I2C(0).writeto(0x64, b'\\7\\1\\2')", "try --lenient"),
    ],
)
def test_one_line_after_one_traceback_says_what_to_do(code, advice):
    Path("lib/package").mkdir(parents=True)
    for name in "compiled.mpy", "package/__init__.mpy", "package/part.mpy":
        Path("lib", name).write_bytes(b"C\x06")
    status, _, err = finished(script(code))
    assert status == 1 and err.count("Traceback") == 1
    assert err.splitlines()[-1].startswith("is31fl: ") and advice in err.splitlines()[-1]


def test_a_firmware_s_module_that_fails_under_blinka_gets_the_usual_hint():
    status, _, err = finished(script("import analogio"))
    assert status == 1 and "analogio belongs to a board's firmware" in err.splitlines()[-1]


@pytest.mark.parametrize("tier", ["", "basic."])
@pytest.mark.parametrize(
    ("part", "use", "view"),
    [
        ("3736A", "text('Hi')", "Canvas(chip), from"),
        ("3736A", "canvas", "Canvas(chip), from"),
        ("3716", "scroll_text('Hi')", "Canvas(chip), from"),
        ("3731", "fill_rect(0, 0, 1, 1)", "Canvas(chip), from"),
        ("3741", "image([[1]])", "Canvas(chip), from"),
        ("3218", "canvas", "Canvas(chip, mapping=...)"),
        ("3218", "pixels", "RGBPixels(chip)"),
    ],
)
def test_a_bare_chip_points_to_its_view(tier, part, use, view, capsys):
    code = f"import board; from {LIBRARY}.{tier}{MODULES[part]} import IS31FL{part}\n"
    assert view in advice(code + f"IS31FL{part}(board.I2C()).{use}", capsys)


def test_a_ready_made_board_points_to_its_own_canvas(capsys):
    code = f"import board; from {LIBRARY}.boards.charlie_wing import CharlieWing\n"
    assert "use .canvas.text_width" in advice(code + "CharlieWing(board.I2C()).text_width", capsys)
