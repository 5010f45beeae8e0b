"""is31fl run on a real bus, which here is the simulator behind a faked /dev/i2c-1."""

import sys

import pytest
from commands import SCRIPT, script
from rigs import lit

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")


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


def test_a_chip_that_cannot_be_turned_off_is_reported(hardware, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "board", None)
    monkeypatch.setattr(sys, "cut_the_wire", lambda: hardware.unplug(hardware.chips[3]), False)
    text = SCRIPT.replace("0x54", "0x50").replace(", digitalio", "")
    text += "import sys; sys.cut_the_wire()"
    assert main(["run", script(text), "--bus", "1", "--seconds", "0.2"]) == 2
    assert "could not be turned off" in capsys.readouterr().err
