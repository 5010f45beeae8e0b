"""is31fl run: no error stays hidden, everyday board code works, and buttons can be pressed."""

import pytest
from commands import SCRIPT, finished, script
from rigs import ALL, MODULES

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


@pytest.mark.parametrize("more", [(), ("--seconds", "0.5")])
def test_a_forgotten_unlock_is_stopped(more):
    code = "import board\nfrom adafruit_is31fl_multi.is31fl3218 import IS31FL3218\n"
    code += "i2c = board.I2C(); i2c.try_lock(); i2c.scan(); IS31FL3218(i2c)"
    status, _, err = finished(script(code), *more)
    assert status == 1 and "call unlock()" in err and "Traceback" not in err


def test_stray_attributes_get_a_warning(capsys):
    code = """
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.segments import Segments
chip.enable = False
chip.auto_write = chip.enabled = True
chip.mode(1).raise_ = 1
Segments(chip, [range(8)]).blink_rate = 2
Canvas(chip).scroll_text("a").sped = 2
class Mine(Canvas): pass
Mine(chip).mine = 1
"""
    assert main(["run", script(SCRIPT + code)]) == 0
    lines = capsys.readouterr().err.splitlines()
    assert [line.split("'")[1::2] for line in lines] == [
        ["enable", "enabled"],
        ["raise_", "rise"],
        ["blink_rate"],
        ["sped", "speed"],
    ]


def test_a_thread_does_not_outlive_the_run():
    code = "import threading, time\nthreading.Thread(target=time.sleep, args=(900,)).start()"
    assert finished(script(code), "--seconds", "0.1")[0] == 0


def test_everyday_code(capsys):
    code = """
import gc, machine, uasyncio, ujson, urandom, ustruct
uasyncio.run(uasyncio.sleep_ms(const(1)))
machine.freq(48_000_000)
print(ujson.dumps([gc.mem_free() > 0, gc.mem_alloc() > 0, machine.freq(), urandom.randint(3, 3)]))
"""
    assert main(["run", script(code)]) == 0
    assert capsys.readouterr().out == "[true, true, 48000000, 3]\n"


POLL = """
seen = [read()]
for _ in range(130):
    time.sleep(0.01)
    seen += [now] if (now := read()) != seen[-1] else []
print(*map(int, seen))
"""
DIGITAL = "from digitalio import *\np = DigitalInOut(board.GP2); read = lambda: p.value\n"
MACHINE = "from machine import Pin\np = read = Pin(2, Pin.IN, Pin.PULL_UP)\n"
EVENTS = "\ntime.sleep(1.3)\nwhile e := k.events.get(): print(e.key_number, +e.pressed, end=' ')"


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (DIGITAL + "p.pull = Pull.UP" + POLL, "1 0 1 0 1"),
        (DIGITAL + "p.switch_to_input(Pull.DOWN)" + POLL, "0 1 0 1 0"),
        (MACHINE + POLL, "1 0 1 0 1"),
        (MACHINE + "p.irq(lambda p: print(p()), Pin.IRQ_FALLING); time.sleep(1.3)", "0 0"),
        ("k = keypad.Keys([board.GP1, board.GP2], value_when_pressed=0)" + EVENTS, "1 1 1 0 " * 2),
        ("k = keypad.KeyMatrix([board.A, board.GP2], [board.B, board.GP3])" + EVENTS, "3 1 3 0"),
    ],
)
def test_presses(code, expected, capsys):
    presses = [f"--press={press}" for press in ("GP2@0.4", "GP2@0.9", "GP3@0.9", "GP9@0")]
    assert main(["run", script("import board, keypad, time\n" + code), *presses]) == 0
    out, err = capsys.readouterr()
    assert out.split() == expected.split() and "GP9 did nothing" in err and "GP2" not in err


def test_a_script_that_fails_before_it_makes_its_pin_ends_with_advice_on_the_error(capsys):
    assert main(["run", script("import adafruit_absent"), "--press=GP2@1"]) == 1
    assert "pip install" in capsys.readouterr().err.splitlines()[-1]


@pytest.mark.parametrize("press", ["GP2", "@1", "GP2@soon", "GP2@-1", "GP2@1+", "GP2@1+0"])
def test_a_bad_press_is_refused(press, capsys):
    assert main(["run", script("pass"), f"--press={press}"]) == 2
    assert "--press: give" in capsys.readouterr().err


def test_a_chip_that_still_breathes_gets_a_hint(capsys):
    path = script(SCRIPT + "chip.breathe(1, [3], rise=1, hold=0, fall=1, off=0)")
    assert main(["run", path]) == 0 and "--seconds" in capsys.readouterr().err
    assert main(["run", path, "--seconds", "0.1"]) == 0 and not capsys.readouterr().err


@pytest.mark.parametrize("part", ALL)
def test_a_basic_driver_is_drawn_like_the_full_one(part, capsys):
    drawn = []
    for tier in "", "basic.":
        code = f"import board\nfrom adafruit_is31fl_multi.{tier}{MODULES[part]} import *\n"
        assert main(["run", script(code + f"IS31FL{part}(board.I2C())[2] = 255")]) == 0
        drawn.append(capsys.readouterr().out.split(f"IS31FL{part} ")[1:][-1])
    assert drawn[0] == drawn[1]
