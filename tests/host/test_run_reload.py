"""supervisor.reload() starts a script again under is31fl run, as it does on a board."""

from pathlib import Path

import pytest
from commands import finished, script

pytestmark = pytest.mark.usefixtures("elsewhere")


def test_the_script_and_its_modules_start_again_with_their_pins_and_bus_free():
    Path("wiring.py").write_text("""
import board, busio, digitalio
i2c, pin = busio.I2C(board.GP5, board.GP4), digitalio.DigitalInOut(board.GP2)
print("wired")
""")
    code = """
import os
from supervisor import reload
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from wiring import i2c
leds = IS31FL3218(i2c)
if "started" not in os.listdir("."):
    os.mkdir("started")
    i2c.try_lock()
    try: reload()
    except Exception: print("caught")
leds[1] = 255
"""
    status, out, err = finished(script(code))
    assert (status, err) == (0, "is31fl: supervisor.reload() starts the script again\n")
    assert out.count("wired") == 2 and "caught" not in out and "\n. @ . " in out


def test_the_time_limit_ends_endless_reloads():
    assert finished(script("import supervisor; supervisor.reload()"), "--seconds", "0.5")[0] == 0
