"""Breathing, the mark and audio on the IS31FL3196."""

import pytest
from pytest import approx
from rigs import Rig

BASE = {"rise": 1.04, "hold": 0.52, "fall": 1.04, "off": 0.52}


@pytest.fixture
def rig():
    rig = Rig("3196")
    rig.chip.fill(200)
    return rig


@pytest.mark.parametrize(("group", "register"), [(1, 0x1A), (2, 0x1B)])
@pytest.mark.parametrize(("a", "t1"), [(0, 0.26), (1, 0.52), (2, 1.04), (3, 2.08), (4, 4.16)])
@pytest.mark.parametrize("dt", [0, 1])
def test_table_11(rig, group, register, a, t1, dt):
    for b, t2 in enumerate([0, 0.26, 0.52, 1.04, 2.08, 4.16, 8.32, 16.64]):
        times = rig.chip.breathe(group, rise=t1, hold=t2, fall=t1 * (1 + dt), off=0)
        assert times == approx((t1, t2, t1 * (1 + dt), 0, 0))
        assert rig.model.registers[register] == dt << 7 | b << 4 | a


def test_tables_10_and_12(rig):
    for seconds in [0.26 * a * 2**b for a in range(16) for b in range(4)]:
        times = rig.chip.breathe(2, **{**BASE, "off": seconds}, delay=seconds)
        assert (times.off, times.delay) == approx((seconds, seconds))
        for register in 0x14, 0x15, 0x16, 0x20, 0x21, 0x22:
            value = rig.model.registers[register]
            assert 0.26 * (value & 15) * 2 ** (value >> 4) == approx(seconds)
    assert (times.off, rig.model.registers[0x22]) == (31.2, 0x3F)


def test_times_round_to_the_nearest_step(rig):
    times = rig.chip.breathe(1, rise=0.8, hold=3, fall=2, off=[0.1, 0.2, 4.5], delay=30)
    assert times == (1.04, 2.08, 2.08, (0, 0.26, 4.68), 29.12)


def test_a_breath_over_time(rig):
    rig.chip.breathe(1, rise=1.04, hold=0.52, fall=2.08, off=0.52, delay=0.26)
    moments = {0.2: 0, 0.78: 100, 1.5: 200, 2.86: 100, 4.0: 0, 0.78 + 4.16: 100}
    for seconds, level in moments.items():
        assert rig.at(seconds) == [level] * 3 + [200] * 3
    rig.chip.stop_breathing(2)
    assert rig.chip.breathing == [1]
    rig.chip.stop_breathing()
    assert rig.model.levels == [200] * 6 and rig.chip.breathing == []


def test_instant_ramps_cycle_the_colours(rig):
    times = rig.chip.breathe(2, rise=0, hold=1.04, fall=0, off=2.08, delay=(0, 1.04, 2.08))
    assert (times.rise, times.fall, rig.model.registers[0x1B]) == (0.0001, 0.0001, 0x37)
    seen = [rig.at(seconds)[3:] for seconds in (0.01, 1.5, 2.5, 3.5)]
    assert seen == [[200, 0, 0], [0, 200, 0], [0, 0, 200], [200, 0, 0]]


@pytest.mark.parametrize(("group", "led"), [(1, 0), (2, 3)])
@pytest.mark.parametrize(("stay", "level"), [("on", 200), ("off", 0)])
def test_ramp_and_stay(rig, group, led, stay, level):
    rig.chip.breathe(group, **BASE, stay=stay)
    assert rig.at(0.52)[led] == 100
    assert {rig.at(3 + step / 3)[led] for step in range(30)} == {level}
    rig.chip.breathe(group, **BASE)
    assert rig.model.registers[0x05] == 0


@pytest.mark.parametrize(("name", "down"), [("enabled", False), ("hardware_shutdown", True)])
def test_breathing_goes_on_after_a_shutdown(name, down):
    rig = Rig("3196", pin=True)
    rig.chip.fill(200)
    rig.chip.breathe(1, **BASE)
    setattr(rig.chip, name, down)
    assert rig.at(10) == [0] * 6
    setattr(rig.chip, name, not down)
    assert rig.at(10.52)[0] == 100


def test_the_mark_is_low_from_the_top_to_the_bottom_of_its_output(rig):
    assert rig.model.breathing_mark is None
    rig.chip.breathing_mark_channel = 4
    rig.chip.breathing_mark_enabled = True
    rig.chip.breathe(2, **BASE, delay=(0, 1.04, 0))
    for seconds, high in (2.0, True), (2.1, False), (3.6, False), (3.7, True):
        rig.at(seconds)
        assert rig.model.breathing_mark is high


@pytest.mark.parametrize("order", [1, -1])
def test_a_follower_has_no_mark(rig, order):
    first, second = [("cascade_role", "follower"), ("breathing_mark_enabled", True)][::order]
    setattr(rig.chip, *first)
    rig.bus.log.clear()
    with pytest.raises(ValueError, match="follower"):
        setattr(rig.chip, *second)
    rig.chip.show()
    assert rig.bus.log == [] and getattr(rig.chip, second[0]) != second[1]


def test_audio_at_the_datasheet_s_test_point(rig):
    rig.chip.fill(255)
    rig.chip.audio_enabled, rig.chip.agc_enabled, rig.chip.audio_gain = True, False, 12
    assert rig.model.levels == [0] * 6
    rig.model.audio_input = 0.8
    assert round(rig.model.currents[0]) == 18
    rig.chip.audio_gain = 6
    assert round(rig.model.currents[0]) == 9
    rig.chip.agc_enabled = True
    assert round(rig.model.currents[0]) == 18
