"""A mode that has lost its last LED never reports that it has finished."""

import pytest
from datasheets import assert_agrees
from rigs import PAGED, Rig

pytestmark = pytest.mark.usefixtures("no_waiting")
TIMES = {"rise": 0.21, "hold": 0, "fall": 0.21, "off": 0.21}


@pytest.fixture(params=PAGED)
def rig(request):
    """Mode 1 has just begun its one breath."""
    rig = Rig(request.param)
    rig.chip.interrupt_on_finish = True
    rig.chip.breathe(1, [0, 1], loops=1, **TIMES)
    return rig


def finished_later(rig):
    """Return the modes that report within ten seconds. INTB must be low just if there are any."""
    rig.bus.clock.advance(10)
    intb_is_low = not rig.model.intb
    finished = rig.chip.read_interrupts().finished
    assert intb_is_low == bool(finished)
    assert_agrees(rig)
    return finished


@pytest.mark.parametrize("which", [{"mode": 1}, {}, {"leds": [0, 1]}])
def test_another_mode_does_not_start_it_again(rig, which):
    assert finished_later(rig) == (1,)
    rig.chip.stop_breathing(**which)
    rig.chip.breathe(2, [5], **TIMES)
    assert finished_later(rig) == ()


def test_it_does_not_finish_beside_a_mode_that_goes_on(rig):
    rig.chip.breathe(2, [5], loops=3, **TIMES)
    rig.chip.stop_breathing(1)
    assert finished_later(rig) == (2,)


def test_the_other_modes_do_not_start_again(rig):
    rig.chip.breathe(2, [5], **TIMES)
    at_the_peak = rig.at(0.2)[5]
    rig.chip.stop_breathing(1)
    assert rig.model.levels[5] == at_the_peak > 200


def test_an_end_that_was_not_read_is_forgotten(rig):
    rig.bus.clock.advance(10)
    rig.chip.stop_breathing(1)
    assert finished_later(rig) == ()


def test_another_mode_s_end_is_kept(rig):
    rig.chip.breathe(2, [5], loops=1, **TIMES)
    rig.bus.clock.advance(10)
    rig.chip.stop_breathing(1)
    assert rig.chip.read_interrupts().finished == (2,)


def test_a_mode_whose_leds_all_move_to_another_is_stopped_too(rig):
    rig.chip.breathe(2, [0, 1], **TIMES)
    assert finished_later(rig) == ()


def test_a_mode_that_keeps_an_led_still_finishes(rig):
    rig.chip.stop_breathing(1, [0])
    assert finished_later(rig) == (1,)


def test_a_mode_that_never_had_leds_keeps_its_loops(rig):
    rig.chip.mode(3).loops = 7
    rig.chip.stop_breathing()
    assert (rig.chip.mode(1).loops, rig.chip.mode(3).loops) == (None, 7)


def test_it_stays_stopped_after_a_power_loss(rig):
    rig.chip.breathe(2, [5], **TIMES)
    rig.chip.stop_breathing(1)
    rig.model.power_cycle()
    rig.chip.restore()
    assert finished_later(rig) == ()
