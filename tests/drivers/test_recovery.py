"""Every transaction of every public operation is broken, in every way."""

import sys
from types import SimpleNamespace

import pytest
from cases import FAILURES, LASTING, UNDONE, busy, run
from datasheets import assert_agrees, report
from rigs import ALL, PARTS, USUAL, Rig, lit, matrices

from is31fl_host.sim import ProtocolError, SimulatedBus

pytestmark = pytest.mark.usefixtures("no_waiting")


def cases(operations, lasting):
    for parts, code in operations:
        for part in parts:
            yield part, code, lasting, "awake"
            if any(word in code for word in ("enabled = not", "find_faults", "restore", "reset")):
                yield part, code, lasting, "disabled"
            if "hardware_shutdown" in code:
                yield part, code, lasting, "SDB low"


@pytest.mark.parametrize(
    ("part", "code", "lasting", "state"), [*cases(LASTING, True), *cases(UNDONE, False)]
)
def test_the_next_show_mends_everything(part, code, lasting, state):
    done = busy(part, state)
    run(done, code)
    expected = done if lasting else busy(part, state)
    count = len(done.bus.log)
    expected.chip.hardware_shutdown = False
    assert count
    for n in range(1, count + 1):
        for failure in FAILURES:
            rig = busy(part, state)
            rig.bus.fail(n, **failure)
            with pytest.raises(failure["error"]):
                run(rig, code)
            assert not rig.bus.locked
            rig.chip.show()
            assert_agrees(rig)
            assert rig.chip.hardware_shutdown == (state == "SDB low")
            rig.chip.hardware_shutdown = False
            assert report(rig) == report(expected)
            assert rig.model.registers == expected.model.registers
            assert rig.at(0.7) == expected.at(0.7)
            rig.bus.log.clear()
            rig.chip.show()
            assert rig.bus.log == []


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("pin", [False, True])
def test_a_broken_deinit(part, pin):
    whole = busy(part, pin=pin)
    whole.chip.deinit()
    for n in range(1, len(whole.bus.log) + 1):
        for failure in FAILURES:
            rig = busy(part, pin=pin)
            rig.bus.fail(n, **failure)
            with pytest.raises(failure["error"]):
                rig.chip.deinit()
            rig.chip.show()
            assert_agrees(rig)
            rig.chip.deinit()
            assert not rig.model.awake


@pytest.mark.parametrize("part", ALL)
def test_a_broken_constructor(part):
    driver, model = PARTS[part]
    bus = SimulatedBus(model())
    driver(bus)
    for n in range(1, len(bus.log) + 1):
        for error in OSError, RuntimeError, KeyboardInterrupt:
            broken = SimulatedBus(model())
            broken.fail(n, after=1, error=error)
            with pytest.raises(ValueError if n == 1 and error is not KeyboardInterrupt else error):
                driver(broken)
            driver(broken)
            assert broken.chips[0].registers == bus.chips[0].registers


@pytest.mark.parametrize("failure", FAILURES)
def test_a_broken_synchronize(failure):
    for n in range(1, 7):  # Each chip's page is selected, and then its role is set.
        bus, chips, models = matrices(2)
        for chip in chips:
            chip.fill(9)
        bus.fail(n, **failure)
        with pytest.raises(failure["error"]):
            chips[0].synchronize(chips[1:])
        assert [chip.sync_role for chip in chips] == [None, "follower" if n > 3 else None]
        for chip, model in zip(chips, models):
            chip.show()
            assert_agrees(SimpleNamespace(part="3736A", chip=chip, model=model, bus=bus))


def test_3736a_selects_the_page_and_restores_itself_after_any_failure():
    rig = Rig("3736A")
    rig.bus.fail(power_loss=True)
    with pytest.raises(OSError):
        rig.chip.read_interrupts()
    rig.bus.log.clear()
    rig.chip.global_current = 5
    assert [t.written.hex() for t in rig.bus.log][:2] == ["fec5", "fd00"]
    assert rig.bus.log[-1].written == b"\x01\x05"
    assert_agrees(rig)


@pytest.mark.parametrize("part", ALL)
def test_unplugged_for_a_while(part):
    rig = busy(part)
    rig.bus.unplug(rig.model)
    for level in 0, 2, 3:
        with pytest.raises(OSError):
            rig.chip.fill(level)
    assert rig.chip.auto_write
    rig.model.power_cycle()
    rig.bus.plug(rig.model)
    rig.chip.show()
    assert_agrees(rig)


@pytest.mark.parametrize("part", ALL)
def test_restore_after_a_power_loss_that_nothing_noticed(part):
    rig = busy(part)
    before = rig.model.registers
    rig.model.power_cycle()
    seen = rig.watch("currents")
    rig.chip.restore()
    assert rig.model.registers == before
    assert_agrees(rig)
    assert max(each[3] for each in seen) == rig.model.currents[3] > 0


@pytest.mark.parametrize("part", ALL)
def test_restore_does_not_blank_or_show_a_half_drawn_frame(part):
    rig = Rig(part)
    rig.chip[1::2] = [77] * (len(rig.chip) // 2)
    rig.chip.auto_write = False
    rig.chip[0] = 255
    before, seen = rig.model.brightness, rig.watch("brightness")
    rig.chip.restore()
    assert seen and all(each == before for each in seen)
    rig.chip.show()
    assert 0 in lit(rig.model.levels)


def test_restore_restarts_a_3736a_s_breath_only_if_it_was_lost():
    rig = Rig("3736A")
    rig.chip.breathe(1, [0], rise=0.84, hold=1.68, fall=0.84, off=0)
    assert rig.at(1)[0] == 255
    seen = rig.watch()
    rig.chip.restore()
    assert {levels[0] for levels in seen} == {255}
    rig.model.power_cycle()
    rig.chip.restore()
    assert (rig.at(1)[0], rig.at(2)[0]) == (0, 255)


def test_3736a_frames_after_an_unnoticed_power_loss_meet_page_0():
    """A limit that docs/recovery.rst states: the simulator shows it, and restore() mends it."""
    rig = Rig("3736A")
    rig.chip[0] = 1
    rig.model.power_cycle()
    with pytest.raises(ProtocolError, match="page 0"):
        rig.chip[0] = 255
    rig.chip.restore()
    assert_agrees(rig)


def darken_some_leds(chip):
    chip[::5] = [0] * len(chip[::5])


def disable(chip):
    chip.enabled = False


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("operation", [darken_some_leds, disable])
def test_ctrl_c_between_transactions(part, operation):
    """Interrupts each call into the package in turn, as a real Ctrl-C could."""
    for victim in range(1, 1000):
        rig, calls = busy(part), [0]

        def trace(frame, event, _, victim=victim, calls=calls):
            if "adafruit_is31fl_multi" in frame.f_code.co_filename:
                calls[0] += 1
                if calls[0] == victim:
                    raise KeyboardInterrupt

        previous = sys.gettrace()
        sys.settrace(trace)
        try:
            operation(rig.chip)
            break
        except KeyboardInterrupt:
            pass
        finally:
            sys.settrace(previous)
        rig.chip.show()
        assert_agrees(rig)
    assert victim > 5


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
