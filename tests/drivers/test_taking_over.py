"""A quiet start, with clear=False: the earlier program's picture stays until the first frame."""

import pytest
from datasheets import assert_agrees
from rigs import ALL, PARTS, SCANNING, Rig, lit, watch

from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from is31fl_host.sim import Model3218, SimulatedBus

pytestmark = pytest.mark.usefixtures("no_waiting")


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("options", [{}, {"current_limit": 900}, {"pin": True}])
def test_a_quiet_start(part, options):
    rig = Rig(part)
    rig.chip[:3] = 200, 200, 0
    before, seen = rig.model.levels, rig.watch()
    options = {"shutdown_pin": rig.model.sdb} if "pin" in options else options
    rig.chip = rig.driver(rig.bus, clear=False, **options)
    rig.chip.brightness = 1
    assert rig.model.levels == before
    rig.chip[:3] = 200, 0, 200
    assert lit(rig.model.levels) == [0, 2] and {levels[0] for levels in seen} == {before[0]}
    assert_agrees(rig)


@pytest.mark.parametrize("part", ALL)
def test_a_quiet_start_s_first_show_may_be_dark(part):
    rig = Rig(part)
    rig.chip.fill(9)
    rig.driver(rig.bus, clear=False).show()
    assert not any(rig.model.levels)


@pytest.mark.parametrize("part", ALL)
def test_a_quiet_start_on_a_fresh_chip_and_on_none(part):
    driver, kind = PARTS[part]
    model = kind()
    seen = watch(model)
    driver(SimulatedBus(model), clear=False)[1] = 255
    assert {tuple(lit(levels)) for levels in seen} <= {(), (1,)} and lit(model.levels) == [1]
    with pytest.raises(ValueError, match=f"No IS31FL{part} answers"):
        driver(SimulatedBus(), clear=False)


@pytest.mark.parametrize("part", SCANNING)
def test_a_matrix_s_first_frame_never_has_the_earlier_program_s_higher_current(part):
    rig = Rig(part, current=35)
    seen = rig.watch("currents")
    rig.driver(rig.bus, clear=False, current=5).fill(255)
    assert max(map(max, seen)) == max(rig.model.currents) > 0


@pytest.mark.parametrize("limit", [None, 500])
def test_a_failed_setting_over_an_earlier_picture_never_arrives(limit):
    model = Model3218()
    bus = SimulatedBus(model)
    IS31FL3218(bus).fill(99)
    chip = IS31FL3218(bus, clear=False, current_limit=limit)
    bus.fail()
    with pytest.raises(OSError):
        chip.output_enabled[17] = False
    chip.output_enabled[0] = False
    assert model.levels == [0] + [99] * 17


@pytest.mark.parametrize("part", ALL)
def test_a_setting_mends_a_first_frame_that_failed(part):
    rig = Rig(part)
    rig.chip[0] = 255
    chip = rig.driver(rig.bus, clear=False)
    rig.bus.fail()
    with pytest.raises(OSError):
        chip[1] = 255
    chip.enabled = True
    assert lit(rig.model.levels) == [1]
