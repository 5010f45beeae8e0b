"""is31fl run ends, however its script does, and whatever state that leaves the buses in."""

import signal
import subprocess

import pytest
from commands import SCRIPT, finished, script, start
from PIL import Image

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")
PRELUDE = """
import atexit, signal, sys, threading, time
import board, machine, smbus2
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
i2c = board.I2C()
leds = IS31FL3218(i2c)
def use_each_bus():
    smbus2.SMBus(1).write_byte_data(0x54, 0, 1)
    machine.I2C(0).writeto(0x54, b"\\0\\1")
    leds[0] ^= 255
    print("tidied")
"""
# A device is the one place where a test can interrupt a script in the middle of a transfer.
SIGNALLING_DEVICE = """
import signal
from is31fl_host.sim import RegisterDevice
def add_devices(bus):
    bus.attach(RegisterDevice(0x48, {0: lambda: signal.raise_signal(signal.SIGALRM) or 0}))
"""
DISPLAY = """
import smbus2
class Display:
    def __del__(self):
        bus.write_byte_data(0x54, 0, 0)
        print("cleared")
display, bus = Display(), smbus2.SMBus(1)
"""


def ended(code, *options):
    def allow_ctrl_c():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with start("run", script(PRELUDE + code), *options, preexec_fn=allow_ctrl_c) as process:
        try:
            out, err = process.communicate(timeout=60)
        except subprocess.TimeoutExpired:
            process.kill()
            raise
    return process.returncode, out, err


@pytest.mark.parametrize(
    ("ending", "options", "status"),
    [
        ("", (), 0),
        ("sys.exit(3)", (), 3),
        ("1 / 0", (), 1),
        ("time.sleep(900)", ("--seconds", "0.3"), 0),
        ("signal.raise_signal(signal.SIGINT)", (), 130),
    ],
)
def test_an_atexit_handler_can_use_a_bus_that_was_left_locked(ending, options, status):
    code = f"atexit.register(use_each_bus); i2c.try_lock(); {ending}"
    found, out, err = ended(code, *options)
    assert found == status and out.endswith("tidied\n") and "is31fl:" not in err


def test_so_can_a_script_that_is_interrupted():
    code = "try: i2c.try_lock(); signal.raise_signal(signal.SIGINT)\nfinally: use_each_bus()"
    status, out, err = ended(code)
    assert (status, err) == (130, "") and "tidied" in out


def test_so_can_a_signal_handler_in_the_middle_of_a_transfer():
    with open("devices.py", "w") as file:
        file.write(SIGNALLING_DEVICE)
    code = """
bus = smbus2.SMBus(1)
signal.signal(signal.SIGALRM, lambda *_: print("sent", bus.write_byte_data(0x54, 0, 1)))
bus.read_byte_data(0x48, 0)
"""
    status, out, err = ended(code, "--devices", "devices.py")
    assert (status, err) == (0, "") and "sent" in out


def test_a_thread_that_waits_for_the_lock_does_not_stop_the_leds_being_turned_off():
    code = """
def hog():
    while True: i2c.try_lock()
i2c.try_lock()
threading.Thread(target=hog, daemon=True).start()
"""
    status, _, err = ended(code, "--seconds", "0.3")
    assert (status, err) == (0, "")


def test_the_time_limit_stops_a_script_that_ignores_ctrl_c():
    code = "signal.signal(signal.SIGINT, signal.SIG_IGN); time.sleep(900)"
    assert ended(code, "--seconds", "0.5")[0] == 0


@pytest.mark.parametrize(
    ("code", "status"),
    [
        ("threading.Thread(target=time.sleep, args=(900,)).start(); sys.exit(3)", 3),
        ("atexit.register(time.sleep, 900)", 0),
    ],
)
def test_what_does_not_finish_after_the_script_is_stopped(code, status):
    found, _, err = ended(code)
    assert found == status and "a thread or an atexit handler that still ran was stopped" in err


def test_a_finalizer_can_use_the_bus_while_a_daemon_thread_is_in_a_transfer():
    with open("display.py", "w") as file:
        file.write(DISPLAY)
    code = """
import display
def send():
    while True: display.bus.write_i2c_block_data(0x54, 1, [1] * 18)
threading.Thread(target=send, daemon=True).start()
time.sleep(0.1)
"""
    status, out, err = ended(code)
    assert (status, err) == (0, "") and out.endswith("cleared\n")


@pytest.mark.parametrize(
    "ending",
    [
        "time.sleep(1000)",
        "while True: pass",
        "while True:\n try: time.sleep(9)\n except (Exception, KeyboardInterrupt): pass",
        "chip.breathe(1, range(96), rise=0.21, hold=0, fall=0.21, off=0)",
    ],
)
def test_run_for_a_limited_time(ending):
    assert main(["run", script(SCRIPT + ending), "--seconds", "0.6", "--save", "a.gif"]) == 0
    with Image.open("a.gif") as picture:
        assert (picture.n_frames > 1) == ("breathe" in ending)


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


@pytest.mark.parametrize("more", [(), ("--seconds", "0.5")])
def test_a_forgotten_unlock_is_stopped(more):
    code = "import board\nfrom adafruit_is31fl_multi.is31fl3218 import IS31FL3218\n"
    code += "i2c = board.I2C(); i2c.try_lock(); i2c.scan(); IS31FL3218(i2c)"
    status, _, err = finished(script(code), *more)
    assert status == 1 and "call unlock()" in err and "Traceback" not in err


def test_a_thread_does_not_outlive_the_run():
    code = "import threading, time\nthreading.Thread(target=time.sleep, args=(900,)).start()"
    assert finished(script(code), "--seconds", "0.1")[0] == 0


def test_a_chip_that_still_breathes_gets_a_hint(capsys):
    path = script(SCRIPT + "chip.breathe(1, [3], rise=1, hold=0, fall=1, off=0)")
    assert main(["run", path]) == 0 and "--seconds" in capsys.readouterr().err
    assert main(["run", path, "--seconds", "0.1"]) == 0 and not capsys.readouterr().err
