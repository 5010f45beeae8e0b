"""The costs that are exact: bus traffic and allocation."""

import json

import pytest

from benchmarks import bus_cost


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


def test_a_frame_allocates_nothing(micropython):
    allocated = json.loads(micropython.run("-m", "benchmarks.allocation"))
    assert allocated.pop("control") > 0
    assert len(allocated) > 100 and {name for name in allocated if allocated[name]} == set()
