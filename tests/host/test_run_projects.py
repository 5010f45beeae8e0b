"""``is31fl run`` on ordinary projects."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from commands import SCRIPT, finished, script, start
from PIL import Image

from is31fl_host._cli import main
from tools.interpreter import ROOT

pytestmark = pytest.mark.usefixtures("elsewhere")


def test_what_imports_under_blinka_imports_here():
    names = "adafruit_mcp9808, adafruit_tca9548a, adafruit_bus_device.spi_device, displayio, "
    names += "adafruit_is31fl3741, adafruit_register.register_accessor, fourwire, keypad, bitbangio"
    subprocess.run([sys.executable, "-c", f"import {names}"], check=True, capture_output=True)
    assert finished(script(f"import {names}"))[0] == 0


def test_a_micropython_program_with_a_timer(capsys):
    code = """
import threading, time, utime
from machine import Pin, SoftI2C, Timer
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.machine_i2c import MachineI2C
chip = IS31FL3736A(MachineI2C(SoftI2C(scl=Pin(5), sda=Pin(4))), shutdown_pin=Pin(6, Pin.OUT))
threads, once = [], []
def blink(timer):
    threads.append(threading.current_thread())
    chip[0] = len(threads) % 2 * 255
timer = Timer(period=2, callback=blink)
Timer(0).init(mode=Timer.ONE_SHOT, freq=100, callback=once.append)
begun = time.ticks_ms()
while len(threads) < 30 or not once:
    chip.global_current = 255
    chip[95] ^= 255
timer.deinit()
count = len(threads)
utime.sleep_ms(30)
assert time.ticks_diff(time.ticks_ms(), begun) >= 30
assert time.ticks_diff(5, time.ticks_add(5, -9)) == 9
assert (len(threads), len(once), set(threads)) == (count, 1, {threading.main_thread()})
chip[0] = chip[95] = 255
"""
    assert main(["run", script(code)]) == 0
    out, err = capsys.readouterr()
    assert err == "" and out.split("IS31FL3736A")[-1].count("@") == 2


def test_the_script_s_folder_is_the_drive(tmp_path, capsys):
    project = tmp_path / "project"
    (project / "fonts").mkdir(parents=True)
    (project / "fonts/data.txt").write_text("inside")
    (project / "settings.toml").write_text(
        '\ufeffCITY = "Zürich" # Home\r\nSPEED = 20\r\n', "utf-8"
    )
    (project / "way_out").symlink_to(tmp_path)
    (tmp_path / "here.txt").write_text("current")
    (project / "code.py").write_text(f"""
import os, supervisor
assert open("/fonts/data.txt").read() == open("fonts/data.txt").read() == "inside"
assert open("here.txt").read() == open({str(tmp_path / "here.txt")!r}).read() == "current"
assert os.listdir("/fonts") == ["data.txt"] and os.stat("/fonts/data.txt")[6] == 6
assert (os.getenv("CITY"), os.getenv("SPEED"), os.getenv("NONE", 3)) == ("Z\\xfcrich", 20, 3)
assert os.getenv("PATH") == os.environ["PATH"] and 0 <= supervisor.ticks_ms() < 2**29
for name in "/a.log", "b.log", "/../../c.log", {str(tmp_path / "d.log")!r}:
    open(name, "w").close()
try:
    open("/way_out/e.log", "w")
except PermissionError:
    print("refused")
""")
    assert main(["run", "project/code.py"]) == 0
    assert capsys.readouterr().out == "refused\n"
    assert sorted(path.name for path in project.glob("*.log")) == ["a.log", "b.log", "c.log"]
    assert [path.name for path in tmp_path.glob("*.log")] == ["d.log"]
    assert os.getenv("CITY") is None


@pytest.mark.parametrize("data", [b"CITY = Bern", "A = 1".encode("utf-16")])
def test_settings_that_cannot_be_read_get_a_line(data, capsys):
    Path("settings.toml").write_bytes(data)
    assert main(["run", script("pass")]) == 0
    assert capsys.readouterr().err.startswith("is31fl: settings.toml is not used: ")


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


@pytest.mark.parametrize("code", ["RGBPixels(chip)[0] = 'red'", "chip.breathe(1, [0], **BAD)"])
def test_a_driver_s_error_is_one_traceback(code, capsys):
    more = "from adafruit_is31fl_multi.rgb import RGBPixels\n"
    more += "BAD = dict(rise=99, hold=0, fall=1, off=0)\n"
    assert main(["run", script(SCRIPT + more + code)]) == 1
    err = capsys.readouterr().err
    assert err.count("Traceback") == 1 and "is31fl:" not in err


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


@pytest.mark.parametrize(
    "loop",
    [
        "while True:\n try: time.sleep(9)\n except: pass",
        "def f():\n while 1:\n  try: chip[1] ^= 9\n  except: continue\n"
        "while True:\n try: f()\n except BaseException: time.sleep(9)",
    ],
)
def test_seconds_stops_a_bare_except_and_saves(loop):
    assert finished(script(SCRIPT + loop), "--seconds", "0.3", "--save", "a.png")[0] == 0
    with Image.open("a.png") as picture:
        assert picture.convert("L").getextrema()[1] > 150


def test_a_closed_pipe_ends_a_still_picture():
    with start("run", script(SCRIPT + "time.sleep(1000)")) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.wait(30) == 141 and process.stderr.read() == ""


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_a_wide_script_is_refused_by_name(encoding, capsys):
    Path("code.py").write_text("print(1)", encoding)
    assert main(["run", "code.py"]) == 2
    assert encoding[:6].upper() in capsys.readouterr().err


def test_a_place_that_cannot_be_written_is_refused_before_the_run(capsys):
    Path("a.gif").mkdir()
    assert main(["run", script("print('ran')"), "--save", "a.gif"]) == 2
    assert capsys.readouterr().out == ""


def test_a_failed_run_keeps_an_older_recording():
    Path("a.gif").write_text("older")
    assert main(["run", script("def ("), "--save", "a.gif"]) == 1
    assert Path("a.gif").read_text() == "older"


def test_a_chip_that_cannot_be_turned_off_is_reported(hardware, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "board", None)
    monkeypatch.setattr(sys, "cut_the_wire", lambda: hardware.unplug(hardware.chips[3]), False)
    text = SCRIPT.replace("0x54", "0x50").replace(", digitalio", "")
    text += "import sys; sys.cut_the_wire()"
    assert main(["run", script(text), "--bus", "1", "--seconds", "0.2"]) == 2
    assert "could not be turned off" in capsys.readouterr().err
