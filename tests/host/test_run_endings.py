"""is31fl run ends, however its script does, and whatever state that leaves the buses in."""

import signal
import subprocess

import pytest
from commands import script, start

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
