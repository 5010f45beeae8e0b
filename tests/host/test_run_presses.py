"""is31fl run --press reaches a script's pins and keys."""

import pytest
from commands import script

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")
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


def test_a_long_press(capsys):
    code = """
import board, keypad, time
keys = keypad.Keys([board.GP2], value_when_pressed=False)
time.sleep(1.2)
down, up = keys.events.get(), keys.events.get()
print(round(up.timestamp - down.timestamp, -2), keys.events.get())
"""
    assert main(["run", script(code), "--press=GP2@0.3+0.7", "--press=GP2@0.4"]) == 0
    assert capsys.readouterr().out == "700 None\n"


def test_a_script_that_fails_before_it_makes_its_pin_ends_with_advice_on_the_error(capsys):
    assert main(["run", script("import adafruit_absent"), "--press=GP2@1"]) == 1
    assert "pip install" in capsys.readouterr().err.splitlines()[-1]


@pytest.mark.parametrize("press", ["GP2", "@1", "GP2@soon", "GP2@-1", "GP2@1+", "GP2@1+0"])
def test_a_bad_press_is_refused(press, capsys):
    assert main(["run", script("pass"), f"--press={press}"]) == 2
    assert "--press: give" in capsys.readouterr().err
