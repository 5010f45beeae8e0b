"""One limit over two chips, with silent chips, failures, a shared pin and a kept picture."""

import contextlib
import random
import sys
from operator import setitem

import pytest
from rigs import Ammeter, Rig, matrices, watch

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.segments import Segments
from is31fl_host.sim import Model3736A, SimulatedBus, SimulatedPin

pytestmark = pytest.mark.usefixtures("no_waiting")
TIMES = {"rise": 1, "hold": 1, "fall": 1, "off": 1, "start": "hold"}


class Pair:
    def __init__(self, limit, pin=False, **options):
        self.models = [Model3736A(0x50), Model3736A(0x51)]
        self.bus = SimulatedBus(*self.models, logging=False)
        if pin:
            options["shutdown_pin"] = SimulatedPin(True, self._edge)
        self.a, self.b = (IS31FL3736A(self.bus, each.address, **options) for each in self.models)
        self.canvas = Canvas([self.a, self.b])
        self.canvas.current_limit = limit
        self.meter = Ammeter(*self.models)

    def _edge(self, high):
        for model in self.models:
            model.sdb.value = high

    def silence_b(self):
        self.bus.unplug(self.models[1])


@pytest.mark.parametrize("new", [None, 100, 10])
def test_what_the_limit_reads_holds(new):
    pair = Pair(40)
    pair.a.fill(255)
    pair.b.fill(255)
    pair.silence_b()
    with contextlib.suppress(OSError):
        pair.canvas.current_limit = new
    assert pair.canvas.current_limit == (40 if new == 10 else new)
    assert pair.meter.read() <= (pair.canvas.current_limit or 1000)


def assert_b_keeps_its_share(pair):
    pair.silence_b()
    with contextlib.suppress(OSError):
        pair.a.fill(255)
    assert 35 < pair.meter.most <= 40


def test_a_chip_whose_reset_failed_counts_with_the_most_that_it_may_show():
    pair = Pair(40)
    pair.b.fill(255)
    pair.silence_b()
    with pytest.raises(OSError):
        pair.b.reset()
    assert_b_keeps_its_share(pair)


@pytest.mark.parametrize("n", range(1, 4))
def test_a_chip_whose_current_may_have_arrived_counts_with_the_most_that_it_may_show(n):
    pair = Pair(40)
    pair.b.fill(255)
    pair.bus.fail(n, after=None)
    with pytest.raises(OSError):
        pair.b.current = 42
    assert_b_keeps_its_share(pair)


def test_a_silent_neighbour_does_not_hold_up_a_setting():
    pair = Pair(1000)
    pair.silence_b()
    pair.canvas.fill(9)
    with pytest.raises(OSError):
        pair.canvas.show()
    pair.a.current = 2
    assert pair.models[0].peak_current == pytest.approx(2, abs=0.2)


@pytest.mark.parametrize("n", range(1, 12))
def test_a_setting_raises_and_is_unchanged_or_succeeds(n):
    pair = Pair(40)
    pair.a.fill(255)
    pair.b.fill(255)
    pair.bus.fail(n)
    try:
        pair.a.current, expected = 5, 5
    except OSError:
        expected = 21
    assert pair.a.current == pytest.approx(expected, abs=0.2) and pair.meter.most <= 40


def test_swapping_the_brightness_of_breathing_chips():
    pair = Pair(None, dimming="current", auto_write=False)
    for chip, brightness in (pair.a, 1), (pair.b, 0.1):
        chip.brightness = brightness
        chip.show()
        chip.breathe(1, range(96), **TIMES)
    pair.canvas.current_limit = 180
    pair.a.brightness, pair.b.brightness = 0.1, 1
    with contextlib.suppress(ValueError):
        pair.b.show()
    assert 150 < pair.meter.most <= 180


def test_every_chip_on_a_pin_wakes_with_its_new_frame():
    pair = Pair(40, pin=True)
    pair.b.fill(255)
    pair.a.hardware_shutdown = True
    pair.b.fill(0)
    pair.a.fill(255)
    pair.a.hardware_shutdown = False
    assert not any(pair.models[1].levels) and 38 < pair.meter.most <= 40


def test_no_dark_moment_over_a_kept_picture():
    rig = Rig("3736A", current_limit=40)
    rig.chip.fill(255)
    seen = watch(rig.model)
    IS31FL3736A(rig.bus, current_limit=40, clear=False).fill(255)
    assert seen and all(map(all, seen))


@pytest.mark.parametrize(("level", "goes_dark"), [(20, False), (255, True)])
def test_a_chip_in_doubt_goes_dark_only_if_its_limit_needs_the_room(level, goes_dark):
    rig = Rig("3736A", current_limit=40)
    rig.chip.fill(level)
    seen = watch(rig.model)
    rig.bus.fail()
    with pytest.raises(OSError):
        rig.chip[0] = level // 2
    rig.chip.show()
    assert seen and all(map(all, seen)) is not goes_dark
    assert sum(rig.model.currents) == pytest.approx(rig.chip.average_current())


def test_a_setting_is_sent_at_once_over_a_kept_picture():
    rig = Rig("3736A")
    IS31FL3736A(rig.bus, current_limit=40, clear=False).current = 2
    assert rig.model.peak_current == pytest.approx(2, abs=0.2)


def test_the_work_of_a_brightness_grows_with_the_chips_and_no_faster():
    def calls(count):
        canvas = Canvas([matrices(1)[1][0] for _ in range(count)])
        canvas.current_limit, made = 40, []
        sys.setprofile(lambda *_: made.append(1))
        canvas.brightness = 0.5
        sys.setprofile(None)
        return len(made)

    assert calls(40) <= 10 * calls(4)


@pytest.mark.parametrize("view", [Canvas, lambda chip: Segments(chip, [range(8)])])
def test_a_view_gives_up_its_limit(view):
    rig = Rig("3736A")
    with view(rig.chip) as made:
        made.current_limit = 1
        rig.chip.fill(255)
    assert rig.model.levels[:8] == [0] * 8
    rig.chip.fill(255)
    assert set(rig.model.levels) == {255}


def random_operations(pair, chance):
    """Return operations that each take one of the pair's chips, and draw their own values."""

    def fill_the_canvas(chip):
        pair.canvas.fill(chance.choice([0, 30, 255]))
        pair.canvas.show()

    def switch_the_outputs(chip):
        chip.output_enabled[:] = [chance.random() < 0.7 for _ in range(96)]

    def plug_both(chip):
        for model in pair.models:
            pair.bus.plug(model)

    return [
        lambda chip: chip.fill(chance.choice([0, 30, 255])),
        lambda chip: setitem(chip, chance.randrange(96), 255),
        fill_the_canvas,
        lambda chip: setattr(chip, "brightness", chance.random()),
        lambda chip: setattr(pair.canvas, "brightness", chance.random()),
        lambda chip: setattr(chip, "current", chance.uniform(1, 42)),
        lambda chip: setattr(chip, "enabled", not chip.enabled),
        switch_the_outputs,
        lambda chip: chip.breathe(1, range(chance.randrange(30)), **TIMES),
        lambda chip: setitem(chip.led_mode, chance.randrange(96), 2),
        lambda chip: setattr(chip, "breathing_enabled", not chip.breathing_enabled),
        lambda chip: chip.stop_breathing(),
        lambda chip: chip.find_faults(),
        lambda chip: chip.restore(),
        lambda chip: chip.reset(),
        lambda chip: chip.deinit(),
        lambda chip: setattr(chip, "hardware_shutdown", chance.random() < 0.4),
        lambda chip: setattr(chip, "current_limit", chance.choice([None, 15])),
        lambda chip: setattr(chip, "auto_write", not chip.auto_write),
        lambda chip: pair.bus.unplug(chance.choice(pair.models)),
        *[plug_both] * 3,  # More often than unplugging, so that outages are short.
    ]


@pytest.mark.parametrize("seed", range(40))
def test_the_limit_holds_after_every_transaction(seed):
    chance = random.Random(seed)
    pair = Pair(40, pin=seed & 1, dimming="current" if seed & 2 else "pwm")
    for model in pair.models:  # Once a transaction, which is many times quicker than once a byte.
        model.on_change = None
        model.write = lambda data, write=model.write: (write(data), pair.meter.read())
    operations = random_operations(pair, chance)
    for step in range(150):
        operation, chip = chance.choice(operations), chance.choice([pair.a, pair.b])
        if chance.random() < 0.25:
            pair.bus.fail(chance.randint(1, 6), after=chance.choice([None, 0, 1, 40]))
        with contextlib.suppress(OSError, ValueError):
            operation(chip)
        pair.bus.clear_failures()
        pair.meter.read()
        assert pair.meter.most <= 40, f"step {step}, line {operation.__code__.co_firstlineno}"
    assert pair.meter.most > 10


@pytest.mark.parametrize("n", range(1, 18))
def test_a_chip_that_failed_to_wake_holds_up_nothing(n):
    pair = Pair(40, pin=True)
    pair.a.output_enabled[:48] = [False] * 48
    pair.a.fill(255)
    pair.a.hardware_shutdown = True
    pair.bus.fail(n)
    with contextlib.suppress(OSError):
        pair.a.hardware_shutdown = False
    pair.a.output_enabled[:] = [True] * 96
    pair.b.fill(0)
    pair.b.fill(255)
    pair.a.hardware_shutdown = False
    assert pair.models[0].levels == pair.models[1].levels and 38 < pair.meter.most <= 40


@pytest.mark.parametrize("n", range(1, 11))
@pytest.mark.parametrize("half_off", [False, True])
def test_a_chip_whose_reset_failed_lights_only_once_there_is_room(n, half_off):
    pair = Pair(120)
    if half_off:
        pair.b.output_enabled[:48] = [False] * 48
        pair.b.fill(100)
    pair.a.fill(255)
    pair.bus.fail(n)
    with pytest.raises(OSError):
        pair.b.reset()
    pair.b.fill(223)
    assert pair.meter.read() > 115 and pair.meter.most <= 120
