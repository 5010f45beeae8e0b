"""Turning off turns nothing on, and a chip wakes with its own picture."""

import pytest
from datasheets import assert_agrees, report
from rigs import (
    ALL,
    DIVIDED,
    PAGED,
    SCALED,
    SCANNING,
    SWITCHED,
    Ammeter,
    Rig,
    lit,
    patched_sleep,
    watch,
)

from adafruit_is31fl_multi.is31fl3731 import IS31FL3731
from is31fl_host.sim import Model3731, SimulatedBus, SimulatedPin

pytestmark = pytest.mark.usefixtures("no_waiting")
limits = pytest.mark.parametrize("limit", [None, 20])


def disable(chip):
    chip.enabled = False


def lower_sdb(chip):
    chip.hardware_shutdown = True


def deinit(chip):
    chip.deinit()


def dim_to_nothing(chip):
    chip.brightness = 0


def scale_to_nothing(chip):
    chip.scaling[:] = bytes(len(chip))


def switch_every_output_off(chip):
    chip.output_enabled[:] = [False] * len(chip)


def cut_the_current(chip):
    chip.current = 0


def blank(chip):
    chip.blanked = True


TURNING_OFF = [
    (ALL, disable),
    (ALL, lower_sdb),
    (ALL, deinit),
    (ALL, dim_to_nothing),
    (SCALED, scale_to_nothing),
    (SWITCHED, switch_every_output_off),
    (SCANNING, cut_the_current),
    (DIVIDED, blank),
]
turning_off = pytest.mark.parametrize(
    ("part", "turn_off"), [(part, turn_off) for parts, turn_off in TURNING_OFF for part in parts]
)


def failing(rig):
    """Make the next transaction fail, and expect its error in a ``with`` block."""
    rig.bus.fail()
    return pytest.raises(OSError)


@limits
@turning_off
def test_turning_off_after_a_failed_frame_lights_nothing(part, turn_off, limit):
    rig = Rig(part, pin=True, current_limit=limit)
    with failing(rig):
        rig.chip.fill(255)
    meter = Ammeter(rig.model)
    turn_off(rig.chip)
    rig.chip.show()
    assert meter.most == 0
    assert rig.chip[:] == [255] * len(rig.chip)


@turning_off
def test_turning_off_after_two_failed_frames_under_a_limit_lights_neither(part, turn_off):
    rig = Rig(part, pin=True, current_limit=20)
    rig.chip[0] = 255
    with failing(rig):
        rig.chip[:3] = 0, 9, 0
    with failing(rig):
        rig.chip[1:] = [255] * (len(rig.chip) - 1)
    seen = rig.watch("currents")
    turn_off(rig.chip)
    assert not any(any(currents[1:]) for currents in seen)


@turning_off
def test_turning_off_that_fails_too_changes_no_setting(part, turn_off):
    rig = Rig(part, pin=True)
    with failing(rig):
        rig.chip.fill(255)
    before = report(rig)
    with failing(rig):
        turn_off(rig.chip)
    rig.chip.hardware_shutdown = False
    rig.chip.show()
    assert report(rig) == before
    assert_agrees(rig)


@pytest.mark.parametrize("part", SWITCHED)
def test_outputs_that_swap_show_neither_the_stale_picture_nor_the_new_one_wrongly(part):
    rig = Rig(part)
    rig.chip.output_enabled[0] = False
    rig.chip[0] = 255
    with failing(rig):
        rig.chip[:2] = 0, 255
    meter = Ammeter(rig.model)
    rig.chip.output_enabled[:2] = True, False
    assert meter.most == 0
    assert_agrees(rig)


@limits
@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("draws_before", [False, True])
@pytest.mark.parametrize("disables_again", [False, True])
def test_a_chip_that_lost_power_in_shutdown_wakes_with_its_picture(
    part, limit, draws_before, disables_again
):
    rig = Rig(part, current_limit=limit)
    rig.chip[0] = 50
    rig.chip.enabled = False
    if draws_before:
        rig.chip[1] = 9
        rig.chip[1] = 0
    rig.model.power_cycle()
    seen = rig.watch()
    rig.chip[5] = 99
    if disables_again:
        rig.chip.enabled = False
    assert not any(map(any, seen))
    rig.chip.enabled = True
    assert {tuple(lit(levels)) for levels in seen} == {(), (0, 5)}
    assert sum(rig.model.currents) == pytest.approx(rig.chip.average_current())


@pytest.mark.parametrize("part", PAGED)
def test_a_setting_in_shutdown_finds_its_page_after_a_power_loss(part):
    rig = Rig(part)
    rig.chip.enabled = False
    rig.model.power_cycle()
    rig.chip.global_current = 200
    assert rig.model.registers[3, 0x01] == 200


@pytest.mark.parametrize("part", PAGED)
def test_waking_does_not_start_a_breath_that_has_ended(part):
    rig = Rig(part)
    rig.chip.breathe(1, [0], rise=0.21, hold=0.21, fall=0.21, off=0, loops=1)
    rig.at(2)
    rig.chip.enabled = False
    rig.chip.enabled = True
    assert not any(rig.at(2.3))


def left_lit_with_sdb_low(*addresses):
    models = [Model3731(address) for address in addresses]
    bus = SimulatedBus(*models)
    for model in models:
        IS31FL3731(bus, model.address).fill(255)
        model.sdb.value = False
    bus.log.clear()
    return bus, models


def test_a_3731_is_shut_down_at_once_when_its_pin_rises():
    bus, (model,) = left_lit_with_sdb_low(0x74)
    seen = watch(model)
    waits = []
    with patched_sleep(waits.append):
        IS31FL3731(bus, shutdown_pin=model.sdb)
    assert [each.written.hex() for each in bus.log[:2]] == ["fd0b", "0a00"]
    assert not any(map(any, seen[2:])) and waits == []


def test_a_3731_that_was_left_in_software_shutdown_does_not_flash():
    """This is the manual's way to avoid the flash."""
    bus, (model,) = left_lit_with_sdb_low(0x74)
    IS31FL3731(bus, shutdown_pin=model.sdb).fill(255)
    IS31FL3731(bus, shutdown_pin=model.sdb, clear=False).deinit()
    seen = watch(model)
    IS31FL3731(bus, shutdown_pin=model.sdb)
    assert seen and not any(map(any, seen))


def test_every_3731_on_a_pin_is_shut_down_before_any_is_cleared():
    bus, models = left_lit_with_sdb_low(0x74, 0x75)
    pin = SimulatedPin(False, lambda high: [setattr(each.sdb, "value", high) for each in models])
    chips = [IS31FL3731(bus, model.address, shutdown_pin=pin) for model in models]
    for chip, model in zip(chips, models):
        chip.fill(255)
        bus.unplug(model)
    with pytest.raises(OSError):
        chips[0].deinit()
    for model in models:
        bus.plug(model)
    bus.log.clear()
    chips[0].reset()
    assert [each.written.hex() for each in bus.log[:4]] == ["fd0b", "0a00"] * 2
