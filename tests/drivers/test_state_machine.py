"""Operations, bad input and faults in any order."""

from functools import partial
from operator import methodcaller

import pytest
from datasheets import FIELDS, assert_agrees, report
from hypothesis import HealthCheck, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule, run_state_machine_as_test
from rigs import (
    ADJUSTABLE,
    ALL,
    DIVIDED,
    MATRICES,
    PAGED,
    PARTS,
    PWM,
    SCALED,
    SCANNING,
    SWITCHED,
    Rig,
)

from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.rgb import MonoPixels
from is31fl_host.sim import SimulatedBus

pytestmark = pytest.mark.usefixtures("no_waiting")
TABLE = gamma.table()
# Each range reaches a little into bad input.
LEVELS = st.integers(-1, 257)
SECONDS = st.sampled_from([0.3, 1, 2, 2, 500])
FAILURES = st.fixed_dictionaries(
    {
        "n": st.integers(1, 4) | st.integers(1, 40),
        "after": st.none() | st.integers(0, 30),
        "error": st.sampled_from([OSError, RuntimeError, KeyboardInterrupt]),
        "power_loss": st.booleans(),
    }
)


def any_of(*values):
    return st.sampled_from(values)


def call(function, *arguments):
    """Draw ``function(*arguments, chip)``, ready for its chip. The arguments are strategies."""
    return st.builds(partial, st.just(function), *arguments)


def method(name, *arguments, **keywords):
    return st.builds(methodcaller, st.just(name), *arguments, **keywords)


def setting(name, values):
    return method("__setattr__", st.just(name), values)


def set_item(name, index, value, chip):
    getattr(chip, name)[index] = value


def item(name, indices, values):
    return call(set_item, st.just(name), indices, values)


def set_the_rest(name, first, value, chip):
    getattr(chip, name)[first:] = [value] * (len(chip) - first)


def light_only(leds, chip):
    chip[:] = [255 if led in leds else 0 for led in range(len(chip))]


def find_no_faults(chip):
    assert chip.find_faults() == ([], [])


def breathe(number, leds, ramp, pause, chip):
    chip.breathe(number, *leds, rise=ramp, hold=pause, fall=ramp, off=pause)


def any_operation(part, count):
    index = st.integers(-2, count)
    two_leds, two_levels = index.map(lambda led: slice(led, led + 2)), st.tuples(LEVELS, LEVELS)
    found = [
        method("__setitem__", index, LEVELS),
        method("__setitem__", two_leds, two_levels),
        method("fill", LEVELS),
        item("buffer", st.integers(0, count - 1), st.integers(0, 255)),
        setting("brightness", st.floats(-0.1, 1.1)),
        method("__setattr__", any_of("auto_write", "hardware_shutdown"), st.booleans()),
        st.builds(methodcaller, any_of("show", "restore", "reset", "deinit")),
        st.sampled_from(
            [
                methodcaller("__setattr__", name, value)
                for name, (_, _, _, codes) in FIELDS[part].items()
                for value in [*list(codes)[:8], "bad"]
            ]
        ),
    ]
    if part in SWITCHED:
        found.append(item("output_enabled", index, st.booleans()))
    if part in SCALED:
        found.append(item("scaling", index, LEVELS))
        found.append(item("scaling", two_leds, two_levels))
        found.append(setting("fault_test", any_of(None, "open", "short", 1)))
    if part in PWM:
        found.append(setting("gamma", any_of(None, TABLE, TABLE[1:])))
    if part in MATRICES:
        found.append(method("pixel", st.integers(-1, 12), st.integers(-1, 8), LEVELS))
    if part == "3731":
        frames = st.integers(0, 8)
        found.append(method("store_frame", frames))
        found.append(method("play", frames, frames, delay=SECONDS))
        found.append(method("stop") | method("read_frame_state"))
    if part in SCANNING:
        found.append(setting("current", st.floats(-1, 75)))
        found.append(call(find_no_faults))
    if part == "3196":
        found.append(call(breathe, st.integers(1, 3), st.just(()), SECONDS, SECONDS))
    if part in PAGED:
        leds = st.tuples(st.lists(index, max_size=5))
        found.append(call(breathe, st.integers(1, 4), leds, SECONDS, SECONDS))
        found.append(method("read_interrupts"))
    if part in ("3196", *PAGED):
        found.append(method("stop_breathing", any_of(None, 1, 2, 9)))
    return st.one_of(found)


def run(machine, examples, steps):
    quick = settings(
        max_examples=examples,
        stateful_step_count=steps,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(seed(3736)(machine), settings=quick)


@pytest.mark.parametrize("part", ALL)
def test_the_driver_and_the_model_agree(part):
    outcomes = set()

    class Machine(RuleBasedStateMachine):
        def __init__(self):
            super().__init__()
            self.rig = Rig(part, pin=True)

        @rule(
            operation=any_operation(part, len(Rig(part).chip)),
            failure=st.none() | FAILURES,
            show=st.booleans(),
        )
        def operate(self, operation, failure, show):
            rig = self.rig
            before = report(rig)
            # While SDB is low, the matrices are known to answer or are sent nothing.
            excused = int(rig.chip.hardware_shutdown and part not in MATRICES)
            rig.bus.log.clear()
            if failure:
                rig.bus.fail(**failure)
            try:
                operation(rig.chip)
                outcomes.add("done")
                assert not any(transaction.failed for transaction in rig.bus.log[excused:])
            except (ValueError, TypeError, IndexError):
                outcomes.add("refused")
                assert report(rig) == before and rig.bus.log == []
            except (OSError, RuntimeError, KeyboardInterrupt) as error:
                outcomes.add("failed")
                assert type(error) is failure["error"]
                if "reset" not in repr(operation) and "deinit" not in repr(operation):
                    assert {**report(rig), "picture": 0} == {**before, "picture": 0}
            rig.bus.clear_failures()
            assert not rig.bus.locked
            if show:
                rig.chip.show()
                assert_agrees(rig)

        @rule(seconds=st.floats(0, 5))
        def lose_power_and_restore(self, seconds):
            self.rig.bus.clock.advance(seconds)
            self.rig.model.power_cycle()
            self.rig.chip.restore()

        def teardown(self):
            self.rig.chip.hardware_shutdown = False
            self.rig.chip.show()
            assert_agrees(self.rig)

    run(Machine, examples=60, steps=40)
    assert outcomes == {"done", "refused", "failed"}


def change_of_load(part, count):
    """Draw an operation that can change much of what a chip draws."""
    first = any_of(0, 2, count // 2)
    found = [
        call(light_only, any_of(range(count), range(count // 2), range(count // 2, count), [0])),
        setting("brightness", any_of(1, 0.3, 0)),
        setting("enabled", st.booleans()),
        setting("hardware_shutdown", st.booleans()),
        st.builds(methodcaller, any_of("show", "restore", "reset")),
    ]
    if part in SWITCHED:
        found.append(call(set_the_rest, st.just("output_enabled"), first, st.booleans()))
    if part in SCALED:
        found.append(call(set_the_rest, st.just("scaling"), first, any_of(40, 255, 0)))
    if part in DIVIDED:
        found.append(call(set_the_rest, st.just("current_divider"), first, any_of(4, 1)))
    if part in ADJUSTABLE:
        found.append(setting("current", any_of(5, 35)))
    if part in SCANNING:
        found.append(call(find_no_faults))
    if part in PAGED:
        leds = st.tuples(any_of(range(4), range(30)))
        found.append(call(breathe, st.just(1), leds, st.just(1), st.just(1)))
        found.append(method("stop_breathing"))
    return st.one_of(found)


class LimitedPair:
    """Two lit chips and a strip of both. Each of the three can have a limit."""

    def __init__(self, parts, own, shared, dimming):
        self.models = [PARTS[part][1]() for part in parts]
        self.bus = SimulatedBus(*self.models, logging=False)
        self.chips = []
        for part, model in zip(parts, self.models):
            options = {"dimming": dimming} if part not in ("3218", "3716", "3731") else {}
            driver = PARTS[part][0]
            self.chips.append(
                driver(self.bus, shutdown_pin=model.sdb, current_limit=own, **options)
            )
        self.strip = MonoPixels(self.chips)
        self.strip.current_limit = shared
        self.strip.fill(0xFFFFFF)
        self.readings = []
        for model in self.models:
            model.write = partial(self._write_and_measure, model.write)

    def _write_and_measure(self, write, data):
        write(data)
        self.readings.append(self.drawn())

    def drawn(self):
        each = [sum(model.currents) for model in self.models]
        return [*each, sum(each)]

    def limits(self):
        found = [owner.current_limit for owner in (*self.chips, self.strip)]
        return [float("inf") if limit is None else limit + 1e-6 for limit in found]

    def attempt(self, operation, target, fault):
        """Make a call with a fault or with None, check the limits, and return how it ended.

        A fault is the number of a chip to unplug, or the arguments of ``bus.fail()``.
        """
        before = self.limits()
        self.readings.clear()
        if isinstance(fault, dict):
            self.bus.fail(**fault)
        elif fault is not None:
            self.bus.unplug(self.models[fault])
        try:
            operation(target)
            outcome = "done"
        except ValueError:
            outcome = "refused"
        except (OSError, RuntimeError, KeyboardInterrupt):
            assert fault is not None
            outcome = "failed"
        self.bus.clear_failures()
        for model in self.models:
            self.bus.plug(model)
        after = self.limits()
        for reading in self.readings:  # While a limit changes, the higher value counts.
            assert all(now <= max(old, new) for now, old, new in zip(reading, before, after))
        assert all(now <= limit for now, limit in zip(self.drawn(), after))
        return outcome


@pytest.mark.parametrize("part", ["3218", "3196", "3716", "3736A", "3236", "3731", "3741"])
def test_limits_hold_through_outages(part):
    parts = part, "3218" if part == "3196" else "3196"
    changes = [change_of_load(each, len(Rig(each).chip)) for each in parts]
    outages = st.just([0, 0]) | st.lists(any_of(0, 1) | FAILURES, max_size=4)
    outcomes = set()

    class Machine(RuleBasedStateMachine):
        @initialize(
            limits=any_of((30, None), (None, 40), (30, 40)), dimming=any_of("pwm", "current")
        )
        def build(self, limits, dimming):
            self.pair = LimitedPair(parts, *limits, dimming)

        def retry(self, operation, target, outage):
            """Try a call with each fault in turn, until it no longer fails."""
            for fault in outage:
                outcome = self.pair.attempt(operation, target, fault)
                outcomes.add(outcome)
                if outcome != "failed":
                    return

        @rule(operation=changes[0], outage=outages, then=any_of("retry", "show", "nothing"))
        def use_the_chip(self, operation, outage, then):
            chip = self.pair.chips[0]
            self.retry(operation, chip, [*outage, None] if then == "retry" else outage)
            if then == "show":
                self.pair.attempt(methodcaller("show"), chip, None)

        @rule(operation=changes[1], outage=outages)
        def use_its_neighbour(self, operation, outage):
            self.retry(operation, self.pair.chips[1], [*outage, None])

        @rule(operation=setting("current_limit", any_of(40, 60, None)), outage=outages)
        def change_the_shared_limit(self, operation, outage):
            self.retry(operation, self.pair.strip, outage)

        def teardown(self):
            if not hasattr(self, "pair"):
                return
            pair = self.pair
            for chip in pair.chips:
                pair.attempt(methodcaller("__setattr__", "hardware_shutdown", False), chip, None)
            if part in PAGED:  # The estimate is for a breath's peak.
                pair.attempt(methodcaller("stop_breathing"), pair.chips[0], None)
            assert pair.attempt(methodcaller("show"), pair.strip, None) == "done"
            assert [chip.average_current() for chip in pair.chips] == pytest.approx(
                pair.drawn()[:2]
            )

    run(Machine, examples=80, steps=20)
    assert outcomes >= {"done", "failed"}
