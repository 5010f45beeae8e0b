"""Every chip that has a resistor takes it as ``r_ext``."""

import pytest
from rigs import DIVIDED, PAGED, PARTS, SCALED, Rig

from is31fl_host.sim import SimulatedBus


@pytest.mark.parametrize("part", ["3218", "3731", *DIVIDED, *PAGED, *SCALED])
def test_the_driver_and_the_model_take_r_ext(part):
    driver, model = PARTS[part][0], PARTS[part][1](r_ext=40_000)
    chip = driver(SimulatedBus(model), r_ext=40_000)
    assert chip.current == pytest.approx(model.peak_current)
    assert chip.current == pytest.approx(Rig(part, r_ext=20_000).chip.current / 2)


@pytest.mark.parametrize("part", PAGED)
@pytest.mark.parametrize("name", ["r_ext", "r_iset"])
def test_the_3736a_s_family_takes_either_name(part, name):
    """Formula (3) gives 840 / 40 mA at full scale, and a driver starts at half of that."""
    assert Rig(part, **{name: 40_000}).chip.current == 10.5
    with pytest.raises(ValueError, match=f"{name} must be a number"):
        Rig(part, **{name: 0})


@pytest.mark.parametrize("part", PAGED)
def test_both_names_at_once_are_refused(part):
    driver, model = PARTS[part]
    bus = SimulatedBus(model())
    with pytest.raises(ValueError, match="r_ext or r_iset, not both"):
        driver(bus, r_ext=20_000, r_iset=20_000)
    assert bus.log == []
    with pytest.raises(ValueError, match="r_ext or r_iset, not both"):
        model(r_ext=20_000, r_iset=20_000)
