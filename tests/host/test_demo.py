"""is31fl demo animates each chip, on the terminal or into a file."""

import subprocess
import sys
import time

import pytest
from commands import start
from PIL import Image
from rigs import ALL, USUAL

from is31fl_host._cli import main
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


def test_a_slow_bus_does_not_lengthen_the_demo(hardware, monkeypatch):
    monkeypatch.setattr(time, "monotonic", lambda: len(hardware.log))  # A second a transaction.
    assert main(["demo", "--bus", "1", "--chip", "3218", "--seconds", "5"]) == 0
    assert len(hardware.log) < 20
