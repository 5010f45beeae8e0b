"""The same programs on the firmware and under ``is31fl run``, which must foresee each error."""

import re

import pytest
from commands import script
from strict_firmware import REFUSED, SOUND, name_of

from is31fl_host._cli import main
from is31fl_host.sim import Model3218, SimulatedBus
from tools.rp2040 import ScriptError
from tools.rp2040.wiring import Wiring

pytestmark = [pytest.mark.circuitpython, pytest.mark.usefixtures("elsewhere")]


def raised(pico, program):
    """Return the line and the error that stop the firmware, in a list that may be empty."""
    try:
        pico.run(program, Wiring(SimulatedBus(Model3218())))
    except ScriptError as failure:
        return re.findall(r'File "<stdin>", line (\d+), in <module>\n(.+)', str(failure))
    return []


def foreseen(program, capsys):
    assert main(["run", script(program)]) == 0
    return re.findall(r'line (\d+): CircuitPython would raise "(.+)"', capsys.readouterr().err)


@pytest.mark.parametrize("program", [program for program, _ in REFUSED], ids=name_of)
def test_the_warning_has_the_firmware_s_line_and_error(pico, program, capsys):
    (error,) = raised(pico, program)
    assert foreseen(program, capsys) == [error]


@pytest.mark.parametrize("program", SOUND, ids=name_of)
def test_what_the_firmware_runs_gets_no_warning(pico, program, capsys):
    pico.run(program, Wiring(SimulatedBus(Model3218())))
    assert foreseen(program, capsys) == []
