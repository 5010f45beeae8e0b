"""is31fl run gives a script its arguments, and says how to mend its imports and addresses."""

import shlex
import sys
from pathlib import Path

import pytest
from commands import script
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
    ("command", "given"),
    [
        ("run code.py", []),
        ("run code.py --", []),
        ("run code.py -- a b", ["a", "b"]),
        ("run --lenient code.py --chip 3218 -- --seconds x -- -h", ["--seconds", "x", "--", "-h"]),
        ("run -- code.py", []),
        ("run --lenient -- code.py a -b", ["a", "-b"]),
    ],
)
def test_the_script_s_arguments(command, given, capsys):
    script("import sys; print(sys.argv)")
    assert main(command.split()) == 0
    assert capsys.readouterr().out.splitlines()[0] == str(["code.py", *given])


def test_arguments_without_the_dashes_are_refused(capsys):
    assert main(["run", script("print('ran')"), "a"]) == 2
    out, err = capsys.readouterr()
    assert out == "" and "go after --" in err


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
