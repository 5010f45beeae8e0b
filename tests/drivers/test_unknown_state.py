"""Operations on a chip whose state is not what the driver last knew."""

import pytest
from cases import UNDONE, busy, run
from datasheets import assert_agrees
from rigs import ALL, PAGED, PARTS, SCANNING, USUAL, Rig, lit

from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from is31fl_host.sim import Model3196, Model3218, SimulatedBus, SimulatedPin

pytestmark = pytest.mark.usefixtures("no_waiting")


@pytest.mark.parametrize(
    ("part", "code"), [(part, code) for parts, code in UNDONE for part in parts if part in USUAL]
)
def test_every_operation_restores_a_stale_chip_first(part, code):
    rig = busy(part)
    rig.bus.fail(power_loss=True)
    with pytest.raises(OSError):
        rig.chip[0] = 0
    run(rig, code)
    assert_agrees(rig)


def test_a_3716_s_test_column_never_gets_a_new_current():
    for n in range(3, 40):
        rig = Rig("3716")
        rig.bus.fail(n)
        with pytest.raises(OSError):
            rig.chip.find_faults()
        seen = rig.watch("brightness")
        rig.chip.current = 70
        assert max(map(max, seen)) <= 15 / 127 and not any(rig.model.levels)


@pytest.mark.parametrize("part", SCANNING)
def test_a_scan_after_a_power_loss_that_nothing_noticed(part):
    rig = Rig(part, layout=(10, 4)) if part == "3716" else busy(part)
    rig.chip[:2] = 200, 100
    if part == "3716":
        rig.chip.scan_frequency = 500
    before = rig.model.registers
    rig.model.set_fault(39, "open")
    rig.model.power_cycle()
    assert rig.chip.find_faults() == ([39], [])
    assert rig.model.registers == before


def test_two_chips_on_one_shutdown_pin():
    models = Model3218(), Model3196()
    pin = SimulatedPin(True, lambda high: [setattr(model.sdb, "value", high) for model in models])
    bus = SimulatedBus(*models)
    first, second = (PARTS[part][0](bus, shutdown_pin=pin) for part in ("3218", "3196"))
    first.fill(9)
    first.deinit()
    assert second.hardware_shutdown
    second.reset()
    second[0] = 9
    assert pin.value and [lit(model.levels) for model in models] == [[], [0]]


@pytest.mark.parametrize("part", ALL)
def test_a_failed_reset_reports_the_pin_as_it_is(part):
    for n in range(1, 5):
        rig = busy(part, "SDB low")
        rig.bus.fail(n, error=KeyboardInterrupt)
        with pytest.raises(KeyboardInterrupt):
            rig.chip.reset()
            rig.chip.fill(9)
        assert rig.chip.hardware_shutdown is not rig.model.sdb.value


@pytest.mark.parametrize("part", PAGED)
def test_a_new_breath_clears_only_its_own_flag(part):
    rig = Rig(part)
    chip = rig.chip
    chip.interrupt_on_finish = chip.interrupt_on_open = True
    rig.model.set_fault(7, "open")
    chip.find_faults()
    for mode in 1, 2:
        chip.breathe(mode, [mode], rise=0.21, hold=0, fall=0.21, off=0, loops=1)
    rig.bus.clock.advance(1)
    chip.breathe(1, [1], rise=1, hold=0, fall=1, off=0, loops=1)
    assert chip.read_interrupts() == (True, False, (2,))
    rig.bus.clock.advance(3)
    assert 1 in chip.read_interrupts().finished


def test_a_subclass_with_a_pixel_method_is_still_a_3218():
    class Grid(IS31FL3218):
        def pixel(self, x, y, level):
            self[6 * y + x] = level

    model = Model3218()
    grid = Grid(SimulatedBus(model))
    grid.pixel(1, 1, 255)
    assert grid.average_current() == pytest.approx(sum(model.currents)) != 0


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


def test_a_constructor_that_failed_is_not_on_the_pin():
    model = Model3218()
    with pytest.raises(TypeError, match="must be a bus"):
        IS31FL3218(object(), shutdown_pin=model.sdb)
    IS31FL3218(SimulatedBus(model), shutdown_pin=model.sdb).fill(9)
    assert model.levels == [9] * 18


def test_a_sleeping_driver_stays_on_its_pin_while_others_come():
    model, elsewhere = Model3218(), Model3218()
    sleeper = IS31FL3218(SimulatedBus(model), shutdown_pin=model.sdb)
    sleeper.hardware_shutdown = True
    IS31FL3218(SimulatedBus(elsewhere), shutdown_pin=elsewhere.sdb)
    IS31FL3218(SimulatedBus(Model3218()), shutdown_pin=model.sdb)
    sleeper.fill(9)
    assert not sleeper.hardware_shutdown and model.levels == [9] * 18
