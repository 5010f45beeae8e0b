"""The ``simulated_bus`` fixture."""

import pytest
from rigs import ALL, TIERS, driver_of, lit

from is31fl_host.sim import Model3736A, SimulatedBus


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("tier", TIERS)
def test_each_driver_finds_its_own_part(simulated_bus, part, tier):
    before = list(simulated_bus.chips)
    chip = driver_of(part, tier)(simulated_bus)
    chip[-1] = 255
    (model,) = [each for each in simulated_bus.chips if any(each.levels)]
    assert (model.part, lit(model.levels)) == (f"IS31FL{part}", [len(chip) - 1])
    assert model.clock is simulated_bus.clock
    for old, new in zip(before, simulated_bus.chips):
        assert old is new or (old.address == model.address and old.part != model.part)


def test_a_second_driver_finds_the_same_model(simulated_bus):
    driver = driver_of("3733", "full")
    driver(simulated_bus, 0x55)[0] = 9
    driver(simulated_bus, 0x55, clear=False)
    assert len(simulated_bus.chips) == 5 and simulated_bus.chips[4].levels[0] == 9


def test_a_test_s_own_models_and_buses_stay_as_they_are(simulated_bus):
    own = simulated_bus.attach(Model3736A(0x51, strict=False))
    driver_of("3733", "full")(simulated_bus, 0x51)
    assert simulated_bus.chips[4:] == [own]
    simulated_bus.unplug(simulated_bus.chips[3])
    for bus in simulated_bus, SimulatedBus():
        with pytest.raises(ValueError, match="No IS31FL3733 answers"):
            driver_of("3733", "full")(bus)
