"""Operations, bad input and faults in any order."""

import pytest
from datasheets import FIELDS, assert_agrees, report
from hypothesis import HealthCheck, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, rule, run_state_machine_as_test
from rigs import ALL, MATRICES, PAGED, PWM, SCALED, SCANNING, SWITCHED, Rig

from adafruit_is31fl_multi import gamma

TABLE = gamma.table()
# Each range reaches a little into bad input.
LEVELS = st.integers(-1, 257)
SECONDS = st.sampled_from([0.3, 1, 2, 2, 500])
FAILURES = st.none() | st.fixed_dictionaries(
    {
        "n": st.integers(1, 4) | st.integers(1, 40),
        "after": st.none() | st.integers(0, 30),
        "error": st.sampled_from([OSError, RuntimeError, KeyboardInterrupt]),
        "power_loss": st.booleans(),
    }
)


def operations(part, count):
    index = st.integers(-2, count)

    def code(template, *parts):
        return st.builds(template.format, *parts)

    found = [
        code("chip[{}] = {}", index, LEVELS),
        code("chip[{0}:{0} + 2] = {1}, {2}", index, LEVELS, LEVELS),
        code("chip.fill({})", LEVELS),
        code("chip.buffer[{}] = {}", st.integers(0, count - 1), st.integers(0, 255)),
        code("chip.brightness = {}", st.floats(-0.1, 1.1)),
        code("chip.{} = {}", st.sampled_from(["auto_write", "hardware_shutdown"]), st.booleans()),
        code("chip.{}()", st.sampled_from(["show", "restore", "reset", "deinit"])),
        st.sampled_from(
            [
                f"chip.{name} = {value!r}"
                for name, (_, _, _, codes) in FIELDS[part].items()
                for value in [*list(codes)[:8], "bad"]
            ]
        ),
    ]
    if part in SWITCHED:
        found.append(code("chip.output_enabled[{}] = {}", index, st.booleans()))
    if part in SCALED:
        found.append(code("chip.scaling[{}] = {}", index, LEVELS))
        found.append(code("chip.scaling[{0}:{0} + 2] = {1}, {2}", index, LEVELS, LEVELS))
        found.append(code("chip.fault_test = {!r}", st.sampled_from([None, "open", "short", 1])))
    if part in PWM:
        found.append(code("chip.gamma = {}", st.sampled_from(["None", "TABLE", "TABLE[1:]"])))
    if part in MATRICES:
        found.append(
            code("chip.pixel({}, {}, {})", st.integers(-1, 12), st.integers(-1, 8), LEVELS)
        )
    if part == "3731":
        frames = st.integers(0, 8)
        found.append(code("chip.store_frame({})", frames))
        found.append(code("chip.play({}, {}, delay={})", frames, frames, SECONDS))
        found.append(st.sampled_from(["chip.stop()", "chip.read_frame_state()"]))
    if part in SCANNING:
        found.append(code("chip.current = {}", st.floats(-1, 75)))
        found.append(st.just("assert chip.find_faults() == ([], [])"))
    times = "rise={1}, hold={2}, fall={1}, off={2}"
    if part == "3196":
        found.append(code("chip.breathe({0}, " + times + ")", st.integers(1, 3), SECONDS, SECONDS))
    if part in PAGED:
        leds = st.lists(index, max_size=5)
        template = "chip.breathe({0}, {3}, " + times + ")"
        found.append(code(template, st.integers(1, 4), SECONDS, SECONDS, leds))
        found.append(st.just("chip.read_interrupts()"))
    if part in ("3196", *PAGED):
        found.append(code("chip.stop_breathing({})", st.sampled_from([None, 1, 2, 9])))
    return st.one_of(found)


@pytest.mark.usefixtures("no_waiting")
@pytest.mark.parametrize("part", ALL)
def test_the_driver_and_the_model_agree(part):
    outcomes = set()

    @seed(3736)
    class Machine(RuleBasedStateMachine):
        def __init__(self):
            super().__init__()
            self.rig = Rig(part, pin=True)

        @rule(code=operations(part, len(Rig(part).chip)), failure=FAILURES, show=st.booleans())
        def operate(self, code, failure, show):
            rig = self.rig
            before = report(rig)
            # While SDB is low, the matrices are known to answer or are sent nothing.
            excused = int(rig.chip.hardware_shutdown and part not in MATRICES)
            rig.bus.log.clear()
            if failure:
                rig.bus.fail(**failure)
            try:
                exec(code, {"chip": rig.chip, "TABLE": TABLE})
                outcomes.add("done")
                assert not any(transaction.failed for transaction in rig.bus.log[excused:])
            except (ValueError, TypeError, IndexError):
                outcomes.add("refused")
                assert report(rig) == before and rig.bus.log == []
            except (OSError, RuntimeError, KeyboardInterrupt) as error:
                outcomes.add("failed")
                assert type(error) is failure["error"]
                if "reset" not in code and "deinit" not in code:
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

    quick = settings(
        max_examples=60,
        stateful_step_count=40,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(Machine, settings=quick)
    assert outcomes == {"done", "refused", "failed"}
