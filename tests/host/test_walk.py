"""is31fl walk lights each LED in turn, and names it."""

import io
import sys

import pytest
from rigs import ALL, lit, watch

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")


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
