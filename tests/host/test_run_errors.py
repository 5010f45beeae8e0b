"""is31fl run shows each of a script's errors once, and passes on its status."""

import pytest
from commands import SCRIPT, finished, script

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")
KEYS = "import board, keypad, time\nwith keypad.Keys([board.GP2], value_when_pressed=False):\n "


@pytest.mark.parametrize(
    "code",
    [
        KEYS + "1 / 0",
        "from machine import Timer\nTimer(period=5, callback=lambda _: 1 / 0)",
        "from machine import Pin\nPin(2, Pin.IN).irq(lambda _: 1 / 0)",
        "import threading\nthreading.Thread(target=lambda: 1 / 0).start()",
        "import asyncio\nasync def f(): 1 / 0\n"
        "async def g(): asyncio.create_task(f()); await asyncio.sleep(9)\nasyncio.run(g())",
        "import time\nclass A:\n def __enter__(s): pass\n def __exit__(*_): time.sleep(9)\n"
        "with A(): 1 / 0",
    ],
)
def test_an_error_anywhere_is_shown_and_fails_the_run(code):
    status, _, err = finished(script(code), "--seconds", "0.7", "--press", "2@0.3")
    assert status == 1 and "ZeroDivisionError" in err


@pytest.mark.parametrize("code", ["RGBPixels(chip)[0] = 'red'", "chip.breathe(1, [0], **BAD)"])
def test_a_driver_s_error_is_one_traceback(code, capsys):
    more = "from adafruit_is31fl_multi.rgb import RGBPixels\n"
    more += "BAD = dict(rise=99, hold=0, fall=1, off=0)\n"
    assert main(["run", script(SCRIPT + more + code)]) == 1
    err = capsys.readouterr().err
    assert err.count("Traceback") == 1 and "is31fl:" not in err


def test_run_passes_on_the_script_s_status(capsys):
    assert main(["run", script("raise SystemExit(7)")]) == 7
    assert main(["run", script("def ("), "--save", "a.png"]) == 1
    assert "SyntaxError" in capsys.readouterr().err
    assert main(["run", script("pass"), "--save", "a.png"]) == 2
