"""is31fl faults maps the open and the shorted LEDs."""

import json
import sys
from types import SimpleNamespace

import pytest
from rigs import PAGED, SCANNING, Rig

from is31fl_host._cli import main
from is31fl_host.sim import Model3736A

pytestmark = pytest.mark.usefixtures("elsewhere")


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


def test_ignored_places_are_left_out_of_the_map(capsys):
    arguments = "faults --chip 3716 --layout 10x2 --open 0,17-18 --short 19 --ignore 16-17,19"
    assert main(arguments.split()) == 1
    assert capsys.readouterr().out.splitlines()[2:] == [
        "  0  O  .  .  .  .  .  .  .  .  .",
        "  1  .  .  .  .  .  .  -  -  O  -",
        "",
        "2 open (O), 0 shorted (S), 3 ignored (-)",
        " 0  open  CS1 SW1   x=0 y=0",
        "18  open  CS9 SW2   x=8 y=1",
    ]


@pytest.mark.parametrize(
    ("ignored", "left", "status"),
    [("90-92,95", [], 0), ("90-92 --ignore 0x5F", [], 0), ("91-91,95", [90, 92], 1)],
)
def test_a_real_board_with_empty_places_can_pass(hardware, ignored, left, status, capsys):
    for index in 90, 91, 92, 95:
        hardware.chips[3].set_fault(index, "open")
    assert main(f"faults --bus 1 --chip 3736A --json --ignore {ignored}".split()) == status
    assert json.loads(capsys.readouterr().out)["open"] == left


@pytest.mark.parametrize("part", SCANNING)
def test_each_chip_s_last_place_can_be_ignored_but_none_beyond(part):
    last = len(Rig(part).chip) - 1
    assert main(["faults", "--chip", part, f"--open={last}", f"--ignore={last}"]) == 0
    assert main(["faults", "--chip", part, f"--ignore={last + 1}"]) == 2
