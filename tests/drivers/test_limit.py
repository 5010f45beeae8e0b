"""The current limit, held against what the models draw after every register write."""

import random
import sys
from contextlib import contextmanager
from functools import partial
from operator import setitem

import pytest
from pytest import approx
from rigs import (
    ADJUSTABLE,
    ALL,
    DIVIDED,
    PAGED,
    PARTS,
    PWM,
    SCALED,
    SWITCHED,
    Ammeter,
    Rig,
    matrices,
)

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import MonoPixels
from is31fl_host.sim import SimulatedBus

pytestmark = pytest.mark.usefixtures("no_waiting")
TIMES = {"rise": 1, "hold": 1, "fall": 1, "off": 1}


@pytest.mark.parametrize("part", ALL)
def test_a_frame_is_dimmed_evenly_and_just_enough(part):
    rig, free = Rig(part, current_limit=30), Rig(part)
    rig.chip[0] = free.chip[0] = 200
    assert rig.model.currents == free.model.currents
    picture = [128 if index % 2 else 255 for index in range(len(rig.chip))]
    rig.chip[:] = free.chip[:] = picture
    drawn = sum(rig.model.currents)
    assert 27 < drawn <= 30 and rig.chip.average_current() == approx(drawn)
    assert rig.chip[:] == picture and rig.chip.current_limit == 30
    share = drawn / sum(free.model.currents)
    assert rig.model.currents == approx([each * share for each in free.model.currents], rel=0.07)
    rig.chip.current_limit = None
    assert rig.model.currents == free.model.currents


def assign(sequence, values):
    sequence[:] = values


def any_operation(part, chip, chance):
    """Return one of the chip's operations, ready to call."""
    leds, half = range(len(chip)), len(chip) // 2

    def light_only_the_first():
        chip.fill(0)
        chip[0] = 255

    found = [
        partial(assign, chip, [255] * half + [0] * half),
        partial(assign, chip, [0] * half + [255] * half),
        partial(assign, chip, [chance.choice([0, 9, 255]) for _ in leds]),
        partial(setitem, chip, chance.choice(leds), 255),
        light_only_the_first,
        partial(setattr, chip, "brightness", chance.random()),
        partial(setattr, chip, "enabled", not chip.enabled),
        chip.restore,
    ]
    if part in PWM:
        found.append(partial(assign, chip.output_enabled, [chance.random() < 0.5 for _ in leds]))
        found.append(partial(setattr, chip, "calibration", [chance.random()] * len(chip)))
    if part in ADJUSTABLE:
        found.append(partial(setattr, chip, "current", chance.uniform(5, 40)))
    if part in DIVIDED:
        found.append(partial(assign, chip.current_divider, [chance.randint(1, 4) for _ in leds]))
    if part in PAGED:
        found.append(partial(chip.breathe, 1, [chance.randrange(9)], start="hold", **TIMES))
        found.append(chip.stop_breathing)
    if part in [*PAGED, "3716"]:
        found.append(chip.find_faults)
    return chance.choice(found)


@pytest.mark.parametrize("part", ["3218", "3196", "3716", "3736A", "3236", "3731"])
@pytest.mark.parametrize("dimming", [{}, {"dimming": "current"}])
@pytest.mark.parametrize("failures", [False, True])
def test_the_limit_holds_at_every_moment(part, dimming, failures):
    rig = Rig(part, current_limit=35, **(dimming if part not in ("3218", "3716", "3731") else {}))
    meter, chance = Ammeter(rig.model), random.Random(part)
    for _ in range(40 if part in ("3736A", "3731") else 200):
        operation = any_operation(part, rig.chip, chance)
        if failures and chance.random() < 0.3:
            rig.bus.fail(chance.randint(1, 4), after=chance.choice([None, 0, 5, 20]))
        try:
            operation()
            if not failures and not getattr(rig.chip, "breathing", None):
                assert rig.chip.average_current() == approx(meter.read()), operation
        except OSError:
            assert failures
        rig.bus.clear_failures()
        assert meter.most <= 35, operation
    assert meter.most > 30


def turn_most_off(chip):
    chip.output_enabled[2:] = [False] * (len(chip) - 2)


def scale_down(chip):
    chip.scaling[:] = [40] * len(chip)


def divide_the_current(chip):
    chip.current_divider[:] = [4] * len(chip)


def lower_the_current(chip):
    chip.current = 5


@pytest.mark.parametrize(
    ("part", "change"),
    [(part, turn_most_off) for part in SWITCHED]
    + [(part, scale_down) for part in SCALED]
    + [(part, divide_the_current) for part in DIVIDED]
    + [(part, lower_the_current) for part in ADJUSTABLE],
)
def test_a_setting_that_fails_twice_leaves_the_limit(part, change):
    rig = Rig(part, current_limit=30)
    rig.chip.fill(255)
    before, meter = rig.model.currents, Ammeter(rig.model)
    rig.bus.unplug(rig.model)
    for _ in range(2):
        with pytest.raises(OSError):
            change(rig.chip)
    rig.bus.plug(rig.model)
    rig.chip.show()
    assert meter.most <= 30 and rig.model.currents == before


@pytest.mark.parametrize("higher", [None, 100])
def test_a_higher_limit_stays_if_ctrl_c_cuts_it_short(higher):
    rig = Rig("3218", current_limit=30)
    rig.chip.fill(255)
    rig.bus.fail(after=None, error=KeyboardInterrupt)
    with pytest.raises(KeyboardInterrupt):
        rig.chip.current_limit = higher
    assert sum(rig.model.currents) > 30 and rig.chip.current_limit == higher


def test_a_first_limit_that_fails_leaves_no_chip_dimmed():
    bus, chips, models = matrices(2)
    canvas = Canvas(chips)
    canvas.fill(255)
    canvas.show()
    bus.unplug(models[1])
    with pytest.raises(OSError):
        canvas.current_limit = 50
    bus.plug(models[1])
    canvas.show()
    assert canvas.current_limit is None and set(models[0].levels + models[1].levels) == {255}


def test_a_canvas_has_one_limit_and_one_factor():
    _, chips, models = matrices(2)
    canvas, meter = Canvas(chips), Ammeter(*models)
    canvas.current_limit = 50
    for bright in 0, 1, 0:
        chips[bright].buffer[:] = b"\xff" * 96
        chips[1 - bright].buffer[:] = b"\xff" + bytes(95)
        canvas.show()
        assert models[0].levels[0] == models[1].levels[0] < 255
    chips[0].current = 42
    chips[1].fill(255)  # A chip's own calls keep the canvas's limit too.
    assert models[0].levels == models[1].levels and 48 < meter.most <= 50
    assert sum(chip.average_current() for chip in chips) == approx(meter.read())
    chips[0].fill(0)
    assert 48 < meter.read() <= 50
    canvas.current_limit = None
    assert set(models[1].levels) == {255} and canvas.current_limit is None


def test_a_strip_of_unlike_chips():
    models = [PARTS[part][1]() for part in ("3218", "3196", "3716")]
    bus = SimulatedBus(*models)
    chips = [PARTS[part][0](bus) for part in ("3218", "3196", "3716")]
    strip, meter = MonoPixels(chips), Ammeter(*models)
    strip.current_limit = 200
    strip.fill(0xFF)
    assert models[0].levels[0] == models[1].levels[0] and 190 < meter.most <= 200
    assert models[2].peak_current / 20 == approx(models[0].levels[0] / 255, abs=0.02)
    chips[1].current_limit = 10
    assert sum(models[1].currents) <= 10


def test_a_dead_chip_still_counts():
    bus, chips, models = matrices(2)
    canvas, meter = Canvas(chips), Ammeter(*models)
    canvas.current_limit = 50
    chips[0].fill(255)
    bus.unplug(models[0])
    chips[0].buffer[:], chips[1].buffer[:] = bytes(96), b"\xff" * 96
    with pytest.raises(OSError):
        canvas.show()
    bus.plug(models[0])
    canvas.show()
    assert meter.most <= 50 and sum(models[1].currents) > 48


def breathe_40_leds(chip):
    chip.breathe(2, range(40), **TIMES)


def raise_the_current(chip):
    chip.current = 42


def halve_the_limit(chip):
    chip.current_limit /= 2


@pytest.mark.parametrize("part", PAGED)
@pytest.mark.parametrize("change", [breathe_40_leds, raise_the_current, halve_the_limit])
def test_breathing_that_cannot_keep_the_limit_is_refused(part, change):
    rig = Rig(part, current_limit=20)
    rig.chip.fill(255)
    rig.chip.breathe(1, range(10), start="hold", **TIMES)
    assert 18 < sum(rig.model.currents) <= 20
    rig.bus.log.clear()
    with pytest.raises(ValueError, match="current_limit cannot be kept"):
        change(rig.chip)
    rig.chip.show()
    assert rig.bus.log == [] and rig.chip.breathing == {1: list(range(10))}
    assert (rig.chip.current, rig.chip.current_limit) == (21, 20)


@pytest.mark.parametrize("part", ALL)
def test_a_new_limit_acts_at_once_on_the_frame_shown(part):
    rig = Rig(part)
    rig.chip.fill(255)
    rig.chip.auto_write = False
    rig.chip.fill(0)
    rig.chip.current_limit = 40
    assert 35 < sum(rig.model.currents) <= 40
    rig.chip.current_limit = 0
    assert sum(rig.model.currents) == 0
    rig.chip.reset()
    assert rig.chip.current_limit is None


@pytest.mark.parametrize("part", PAGED)
def test_a_fault_scan_needs_no_room_beside_the_breathing_that_it_stops(part):
    rig = Rig(part, current_limit=50)
    meter = Ammeter(rig.model)
    rig.chip.breathe(1, range(30), start="hold", **TIMES)
    rig.model.set_fault(40, "open")
    assert rig.chip.find_faults() == ([40], [])
    assert 49 < meter.most <= 50 and rig.model.breathing == {1: list(range(30))}


class TestNothingIsAcceptedThatTheNextShowWouldRefuse:
    """With auto_write off a brightness waits for show(), and yet the limit counts it at once."""

    @pytest.fixture
    def chip(self):
        options = {"dimming": "current", "auto_write": False, "brightness": 0.05}
        return Rig("3736A", current_limit=5, **options).chip

    @contextmanager
    def refused(self, chip):
        with pytest.raises(ValueError, match="current_limit cannot be kept"):
            yield
        chip.fill(255)
        chip.show()
        assert 4 < chip.average_current() <= 5

    def test_a_breath_after_a_brightness(self, chip):
        chip.brightness = 0.5
        with self.refused(chip):
            chip.breathe(1, range(20), **TIMES)

    def test_a_brightness_after_a_breath(self, chip):
        chip.breathe(1, range(20), **TIMES)
        with self.refused(chip):
            chip.brightness = 0.5

    def test_a_breath_by_fields(self, chip):
        chip.brightness = 0.5
        chip.led_mode[:20] = [1] * 20
        with self.refused(chip):
            chip.breathing_enabled = True

    @pytest.mark.parametrize(("name", "value"), [("current", 42), ("current_limit", 2)])
    def test_a_setting_after_both(self, chip, name, value):
        chip.brightness = 0.1
        chip.breathe(1, range(20), **TIMES)
        with self.refused(chip):
            setattr(chip, name, value)


def set_a_pull_up(chip):
    chip.pull_up = 4000


def disable(chip):
    chip.enabled = False


def read_interrupts(chip):
    chip.read_interrupts()


@pytest.mark.parametrize("operation", [set_a_pull_up, disable, read_interrupts])
def test_what_cannot_change_the_light_does_not_enter_the_limiter(operation):
    rig, modules = Rig("3736A", current_limit=40), set()
    rig.chip.fill(255)
    sys.setprofile(lambda frame, *_: modules.add(frame.f_globals.get("__name__", "")))
    try:
        operation(rig.chip)
    finally:
        sys.setprofile(None)
    assert any("_core" in name for name in modules)
    assert [name for name in modules if "_power" in name] == []
