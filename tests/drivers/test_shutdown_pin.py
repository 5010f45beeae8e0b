"""Hardware shutdown, by the pin that is wired to SDB."""

import gc
import weakref

import pytest
from cases import busy
from datasheets import assert_agrees
from rigs import ADJUSTABLE, ALL, MATRICES, PARTS, SCANNING, Ammeter, Rig, lit

from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from is31fl_host.sim import Model3196, Model3218, SimulatedBus, SimulatedPin

pytestmark = pytest.mark.usefixtures("no_waiting")
MAYBE_DEAF = [part for part in ALL if part not in MATRICES]


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("power_lost", [False, True])
def test_changes_wait_for_the_waking(part, power_lost):
    rig = Rig(part, pin=True)
    rig.chip[0] = 255
    rig.chip.hardware_shutdown = True
    assert not rig.model.sdb.value and rig.chip.enabled and rig.chip.average_current() == 0
    rig.bus.log.clear()
    rig.chip[:2] = 0, 255
    if part in ADJUSTABLE:
        rig.chip.current = 10
    rig.chip.restore()
    assert rig.bus.log == []
    if power_lost:
        rig.model.power_cycle()
    seen = rig.watch()
    rig.chip.hardware_shutdown = False
    assert_agrees(rig)
    assert lit(rig.model.levels) == [1] and not any(levels[0] for levels in seen)
    assert rig.model.warnings == []


def test_3716_de_ghosting_is_off_while_sdb_is_low():
    rig = Rig("3716", pin=True)
    rig.chip.hardware_shutdown = True
    assert rig.model.registers[0x0C] == 0x09 and rig.chip.deghost_enabled
    rig.chip.hardware_shutdown = False
    assert rig.model.registers[0x0C] == 0x01


@pytest.mark.parametrize("part", SCANNING)
def test_registers_are_written_again_before_sdb_rises(part):
    rig = Rig(part, pin=True, current=10)
    rig.chip.hardware_shutdown = True
    rig.model.power_cycle()
    seen = []
    rig.model.on_change = lambda: seen.append((rig.model.sdb.value, rig.model.peak_current))
    rig.chip.hardware_shutdown = False
    assert next(peak for high, peak in seen if high) == pytest.approx(rig.chip.current)


def times_with_sdb_high(model):
    """Return a list that gains the time at which SDB rises, and that of each write after it."""
    times = []

    def note():
        if model.sdb.value:
            times.append(model.clock.stopwatch)

    model.on_change = note
    return times


def wake(rig):
    rig.chip.hardware_shutdown = False


def reset(rig):
    rig.chip.reset()


def make_a_new_driver(rig):
    rig.driver(rig.bus, shutdown_pin=rig.model.sdb)


@pytest.mark.parametrize("part", [part for part in ALL if part != "3731"])
@pytest.mark.parametrize("raise_sdb", [wake, reset, make_a_new_driver])
def test_the_bus_is_left_alone_just_after_sdb_rises(part, raise_sdb):
    """The edge resets a chip's I2C. With no_waiting, time passes only while the driver sleeps."""
    rig = Rig(part, pin=True)
    rig.chip.hardware_shutdown = True
    times = times_with_sdb_high(rig.model)
    raise_sdb(rig)
    edge, first_write = times[:2]
    assert first_write > edge


def test_a_3731_waits_after_sdb_rises_for_another_chip_on_its_pin():
    other = Rig("3741", pin=True)
    chip = Rig("3731", shutdown_pin=other.model.sdb).chip
    chip.hardware_shutdown = True
    times = times_with_sdb_high(other.model)
    chip.hardware_shutdown = False
    edge, first_write = times[:2]
    assert first_write > edge


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("dead_bus", [False, True])
def test_deinit_pulls_the_pin_low(part, dead_bus):
    rig = Rig(part, pin=True)
    rig.chip.fill(255)
    if dead_bus:
        rig.bus.unplug(rig.model)
        with pytest.raises(OSError):
            rig.chip.deinit()
        rig.bus.plug(rig.model)
    else:
        rig.chip.deinit()
    assert not rig.model.sdb.value and rig.chip.hardware_shutdown
    rig.chip.reset()
    assert rig.model.awake and not any(rig.model.levels)


@pytest.mark.parametrize("part", MAYBE_DEAF)
def test_a_chip_that_is_deaf_while_sdb_is_low_still_starts(part):
    driver, kind = PARTS[part]
    model = kind()
    model.sdb.value = False
    bus = SimulatedBus(model)
    bus.unplug(model)
    model.on_change = lambda: bus.plug(model)
    driver(bus, shutdown_pin=model.sdb)[0] = 1
    assert lit(model.levels) == [0]


@pytest.mark.parametrize("part", MAYBE_DEAF)
def test_waking_goes_on_if_the_write_before_sdb_rises_is_not_answered(part):
    rig = Rig(part, pin=True)
    rig.chip[0] = 255
    rig.bus.fail(n=1, after=0)
    with pytest.raises(OSError):
        rig.chip.deinit()
    rig.bus.log.clear()
    rig.bus.fail(n=1, after=0)
    rig.chip.hardware_shutdown = False
    assert rig.bus.log[0].failed and rig.model.sdb.value
    assert_agrees(rig)
    assert lit(rig.model.levels) == [0]  # A deinit() that failed has changed no setting.


def test_drivers_that_are_done_with_are_not_kept():
    drivers = weakref.WeakSet()
    for _ in range(5):
        with Rig("3218", pin=True).chip as chip:
            drivers.add(chip)
    gc.collect()
    assert list(drivers) == [chip]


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


@pytest.mark.parametrize("part", ALL)
def test_a_limit_can_be_removed_and_set_again_meanwhile(part):
    rig = Rig(part, pin=True, current_limit=10)
    rig.chip.fill(255)
    rig.chip.hardware_shutdown = True
    rig.chip.current_limit = None
    rig.chip.current_limit = 10
    meter = Ammeter(rig.model)
    rig.chip.hardware_shutdown = False
    assert 5 < meter.most <= 10
