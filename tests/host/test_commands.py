"""The is31fl command. Its "hardware" is the simulator behind a faked /dev/i2c-1."""

import io
import json
import signal
import subprocess
import sys
import time
from types import SimpleNamespace

import pytest
from commands import SCRIPT, script, start
from PIL import Image
from rigs import ALL, PAGED, USUAL, lit, watch

from is31fl_host._cli import main
from is31fl_host.sim import Model3736A
from tools.interpreter import ROOT

pytestmark = pytest.mark.usefixtures("elsewhere")


def test_the_demo_animates_all_four_chips_and_ends():
    out, err = start("demo", "--seconds", "1.6").communicate(timeout=60)
    assert err == "" and "\x1b" not in out
    assert [out.count(f"IS31FL{part} ") for part in USUAL] == [out.count("IS31FL3218")] * 4
    assert out.count("IS31FL3218") >= 3


@pytest.mark.usefixtures("no_waiting")
@pytest.mark.parametrize(
    "options", [*ALL, "3716 --layout 10X1", "3741 --layout 39x2", "is31fl3736a --address 0x5f"]
)
def test_each_chip_s_demo_moves(options, capsys):
    assert main(["demo", "--seconds", "2", "--chip", *options.split()]) == 0
    assert len(set(capsys.readouterr().out.split("\n\n"))) > 3


@pytest.mark.parametrize(("name", "frames"), [("a.gif", 10), ("a.png", 1)])
def test_demo_save(name, frames, capsys):
    assert main(["demo", "--seconds", "0.5", "--save", name]) == 0
    assert capsys.readouterr().out == f"Saved {name}\n"
    with Image.open(name) as picture:
        assert picture.n_frames == frames and picture.convert("L").getextrema()[1] > 200


def test_without_pillow_there_is_a_hint_and_the_rest_works():
    code = "import sys; sys.modules['PIL'] = None; from is31fl_host._cli import main; "
    code += "assert main(['demo', '--seconds', '0']) == 0; sys.exit(main(['demo', '--save=a.gif']))"
    result = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert (result.returncode, result.stderr) == (
        2,
        "is31fl: Pictures need Pillow: pip install pillow\n",
    )


@pytest.mark.usefixtures("no_waiting")
@pytest.mark.parametrize(
    ("n", "last"),
    [
        (0, "17  OUT18"),
        (1, " 5  OUT6"),
        (2, "55  CS8 SW7   x=7 y=6"),
        (3, "95  SW12 CS8  x=11 y=7"),
    ],
)
def test_walk_lights_each_led_of_just_its_chip(hardware, n, last, capsys):
    model = hardware.chips[n]
    seen = watch(model)
    assert main(["walk", "--bus", "1", "--chip", ALL[n]]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert (len(lines), lines[-1]) == (len(model), last)
    alone = [lit(levels)[0] for levels in seen if len(lit(levels)) == 1]
    assert list(dict.fromkeys(alone)) == list(range(len(model)))
    assert {transaction.address for transaction in hardware.log} == {model.address}
    assert not model.awake


def test_walk_by_steps(monkeypatch, capsys):
    monkeypatch.setattr(sys, "stdin", io.StringIO("\n\n"))
    assert main(["walk", "--step"]) == 0
    assert capsys.readouterr().out.splitlines()[2:] == [" 2  SW3 CS1   x=2 y=0"]


def test_walk_draws_the_simulator(capsys):
    assert main(["walk", "--chip", "3196", "--delay", "0"]) == 0
    assert " 1  OUT2\nIS31FL3196 at 0x64\n. % . . . .\n" in capsys.readouterr().out


@pytest.mark.parametrize("part", PAGED)
def test_faults_on_each_matrix(part, capsys):
    assert main(["faults", "--chip", part, "--open", "95"]) == 1
    assert capsys.readouterr().out.endswith("95  open  SW12 CS8  x=11 y=7\n")


def test_faults_on_a_3741(capsys):
    assert main(["faults", "--chip", "3741", "--open", "350", "--short", "40"]) == 1
    assert capsys.readouterr().out.splitlines()[-2:] == [
        " 40  short CS2 SW2   x=1 y=1",
        "350  open  CS39 SW9  x=38 y=8",
    ]


def test_faults_map(capsys):
    arguments = "faults --chip 3716 --layout 10x2 --open 0,3 --open 4 --short 19"
    assert main(arguments.split()) == 1
    assert capsys.readouterr().out.splitlines() == [
        "IS31FL3716 at 0x5A (simulated)",
        "y\\x  0  1  2  3  4  5  6  7  8  9",
        "  0  O  .  .  O  O  .  .  .  .  .",
        "  1  .  .  .  .  .  .  .  .  .  S",
        "",
        "3 open (O), 1 shorted (S)",
        " 0  open  CS1 SW1   x=0 y=0",
        " 3  open  CS4 SW1   x=3 y=0",
        " 4  open  CS5 SW1   x=4 y=0",
        "19  short CS10 SW2  x=9 y=1",
    ]
    assert main(["faults"]) == 0


def test_faults_json_through_board_i2c(simulated_bus, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "board", SimpleNamespace(I2C=lambda: simulated_bus))
    simulated_bus.attach(Model3736A(0x51)).set_fault(7, "short")
    assert main(["faults", "--board", "--chip", "3736A", "--address", "0x51", "--json"]) == 1
    assert json.loads(capsys.readouterr().out) == {
        **{"chip": "IS31FL3736A", "address": 0x51, "simulated": False},
        **{"width": 12, "height": 8, "open": [], "short": [7]},
    }
    assert {transaction.address for transaction in simulated_bus.log} == {0x51}


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ("", "is31fl --help"),
        ("demo --chip 3742", "3218"),
        ("demo --chip 3741 --layout 8x7", "39x9, 39x8"),
        ("demo --chip 3716 --layout 39x9", "8x7, 9x6"),
        ("demo --seconds -1", "0 or more seconds"),
        ("demo --seconds nan", "0 or more seconds"),
        ("demo --bus 1", "say which chip"),
        ("walk --board", "say which chip"),
        ("demo --bus 1 --board", "not allowed with"),
        ("demo --bus 7 --chip 3218", "/dev/i2c-7: enable I2C"),
        ("demo --bus 2 --chip 3218", "usermod"),
        ("demo --board --chip 3218", "--bus N"),
        ("demo --bus 1 --chip 3196 --address 0x65", "No IS31FL3196 answers at address 0x65 .* SDA"),
        ("demo --chip 3218 --address 0xA8", "use 0x54"),
        ("demo --address 0x50", "--chip"),
        ("demo --chip 3736A --address 50", "write 0x50"),
        ("demo --chip 3236 --address 3c", "write 0x3c"),
        ("run code.py --bus 1 --lenient", "for the simulator"),
        ("demo --chip 3218 --address fifty", "0x50"),
        ("demo --layout 9x6", "--chip 3716"),
        ("demo --save a.jpg", ".gif or .png"),
        ("demo --save no/a.gif", "make the folder"),
        ("demo --save a.gif --bus 1 --chip 3218", "leave out"),
        ("faults --chip 3218", "is31fl walk"),
        ("faults --open 96", "0 to 95"),
        ("faults --open 1 --short 1", "not to both"),
        ("faults --bus 1 --chip 3716 --open 1", "for the simulator"),
        ("run missing.py", "no file missing.py"),
    ],
)
def test_one_line_that_says_what_to_do(hardware, monkeypatch, arguments, advice, capsys):
    monkeypatch.setitem(sys.modules, "board", None)
    assert main(arguments.split()) == 2
    out, err = capsys.readouterr()
    assert out == "" and err.count("\n") == 1
    assert all(part in err for part in advice.split(" .* "))
    assert not any(transaction.written for transaction in hardware.log)


@pytest.mark.parametrize("command", ["demo", "walk --delay 0", "faults"])
@pytest.mark.parametrize(("error", "status"), [(KeyboardInterrupt, 130), (OSError, 2)])
def test_ctrl_c_or_a_failure_leaves_the_leds_dark(hardware, command, error, status, capsys):
    hardware.fail(15, after=5, error=error)
    assert main([*command.split(), "--bus", "1", "--chip", "3736A"]) == status
    assert not hardware.chips[3].awake
    assert capsys.readouterr().err.count("\n") == (error is OSError)


@pytest.mark.parametrize("command", ["demo --seconds 100", "run code.py"])
def test_a_real_ctrl_c(command):
    script(SCRIPT + "time.sleep(100)")
    process = start(*command.split(), preexec_fn=lambda: signal.signal(2, signal.SIG_DFL))
    assert "IS31FL" in process.stdout.readline()
    process.send_signal(signal.SIGINT)
    assert process.communicate(timeout=30)[1] == "" and process.returncode == 130


@pytest.mark.parametrize("command", ["demo --seconds 100", "run code.py"])
def test_a_reader_that_leaves(command):
    script(SCRIPT + "while True:\n chip[1] ^= 255\n time.sleep(0.13)")
    with start(*command.split()) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == "" and process.wait(30) == 141


def test_run_shows_the_chips_that_a_script_makes(capsys):
    with open("helper.py", "w") as file:
        file.write("LEVEL = 255")
    more = """
import helper
from adafruit_is31fl_multi.is31fl3196 import IS31FL3196
pin = digitalio.DigitalInOut(board.D5)
pin.direction = digitalio.Direction.OUTPUT
IS31FL3196(board.STEMMA_I2C(), 0x67, shutdown_pin=pin, current=40)[5] = helper.LEVEL
assert __name__ == "__main__" and pin.value
print("done")
"""
    before = sys.modules["busio"], list(sys.path)
    assert main(["run", script(SCRIPT + more)]) == 0
    title, first_row = capsys.readouterr().out.split("done\n")[1].splitlines()[:2]
    assert title.split() == ["IS31FL3736A", "at", "0x54", "IS31FL3196", "at", "0x67"]
    assert first_row.split() == ["%"] + ["."] * 16 + ["@"]
    assert (sys.modules["busio"], sys.path) == before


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


def test_run_with_a_chip_has_only_that_chip(capsys):
    assert main(["run", script(SCRIPT), "--chip", "3736A", "--address", "0x51"]) == 1
    err = capsys.readouterr().err
    assert "No IS31FL3736A answers at address 0x54" in err and '"code.py", line 5' in err


def test_run_passes_on_the_script_s_status(capsys):
    assert main(["run", script("raise SystemExit(7)")]) == 7
    assert main(["run", script("def ("), "--save", "a.png"]) == 1
    assert "SyntaxError" in capsys.readouterr().err
    assert main(["run", script("pass"), "--save", "a.png"]) == 2


@pytest.mark.parametrize(
    ("ending", "status", "stays_lit"),
    [
        ("", 0, True),
        ("os.kill(os.getpid(), 2); time.sleep(5)", 130, False),
        ("try: os.kill(os.getpid(), 2); time.sleep(5)\nexcept KeyboardInterrupt: pass", 130, False),
        ("raise KeyboardInterrupt", 130, False),
        ("1 / 0", 1, False),
    ],
)
def test_run_on_hardware(hardware, monkeypatch, ending, status, stays_lit):
    monkeypatch.setitem(sys.modules, "board", None)
    text = "import os\n" + SCRIPT.replace("0x54", "0x50").replace(", digitalio", "") + ending
    assert main(["run", script(text), "--bus", "1"]) == status
    assert lit(hardware.chips[3].levels) == ([0] if stays_lit else [])
    assert {transaction.address for transaction in hardware.log} == {0x50}


def test_a_slow_bus_does_not_lengthen_the_demo(hardware, monkeypatch):
    monkeypatch.setattr(time, "monotonic", lambda: len(hardware.log))  # A second a transaction.
    assert main(["demo", "--bus", "1", "--chip", "3218", "--seconds", "5"]) == 0
    assert len(hardware.log) < 20
