"""The costs that are exact: bus traffic, allocation and heap."""

import json

import pytest

from benchmarks import bus_cost, programs
from benchmarks.budgets import BUDGETS
from tools.interpreter import BOARD_LIBRARIES, Board, older_micropython


@pytest.mark.parametrize("name", bus_cost.PARTS)
def test_every_frame_costs_the_least_possible(name):
    part = bus_cost.PARTS[name]
    for changed in {2, *bus_cost.sizes(part).values()}:
        for meter, least in bus_cost.trials(part, changed, 50):
            assert meter.cost == least


def test_the_least_cost_by_hand():
    assert bus_cost.least_cost(bus_cost.PARTS["IS31FL3218"], [0]) == 2 * (3 + 4)
    assert bus_cost.least_cost(bus_cost.PARTS["IS31FL3716"], [0, 1, 9]) == 4 + 4
    assert bus_cost.least_cost(bus_cost.PARTS["IS31FL3736A"], [0, 36]) == 9 + 4
    assert bus_cost.least_cost(bus_cost.PARTS["IS31FL3741"], [224, 234]) == 7 + 2 * 7 + 7


@pytest.mark.parametrize("version", ["newest", "1.25.0"])
def test_a_frame_allocates_nothing(micropython, version, tmp_path):
    if version == "1.25.0":
        if not older_micropython():
            pytest.skip("no MicroPython 1.25.0: 'run.py test' needs npm")
        micropython = Board(tmp_path, *BOARD_LIBRARIES, "benchmarks", command=older_micropython())
    allocated = json.loads(micropython.run("-m", "benchmarks.allocation"))
    assert allocated["control"] > 0
    assert (
        len(allocated["plain"]) > 150 and {k for k, v in allocated["plain"].items() if v} == set()
    )
    most = {
        "list of tuples": 128,
        "global_current": 448,
        "bytes": 192,
        "estimate": 1664,
        "image": 512,
    }
    assert {k: v for k, v in allocated["everyday"].items() if v > most.get(k, 0)} == {}


@pytest.mark.parametrize("name", [name for name in programs.PROGRAMS if "Adafruit" not in name])
def test_a_program_keeps_to_its_heap_budget(micropython, name):
    if micropython.run("-c", "import sys; print(sys.maxsize > 2**32)") != "True\n":
        pytest.skip("the budgets are for a 64-bit build")
    held = programs.measure(micropython, programs.PROGRAMS[name]).held
    assert 0.8 * BUDGETS[name] < held <= BUDGETS[name]
