"""Currents, against the datasheets' tables and worked examples."""

import pytest
from pytest import approx
from rigs import ALL, SCALED, SWITCHED, Rig

from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from is31fl_host.sim import Model3218, SimulatedBus


@pytest.mark.parametrize(("r_ext", "milliamps"), [(3300, 23), (2000, 38)])
def test_3218_r_ext(r_ext, milliamps):
    assert round(Rig("3218", r_ext=r_ext).chip.current) == milliamps


@pytest.mark.parametrize(("part", "peak"), [("3218", 58.5 * 1.3 / 3.3), ("3196", 20)])
def test_formula_1_example(part, peak):
    rig = Rig(part)
    rig.chip[0] = 0b10110101
    expected = approx(peak * (2**0 + 2**2 + 2**4 + 2**5 + 2**7) / 256)
    assert rig.chip.average_current(0) == expected == rig.model.currents[0]


@pytest.mark.parametrize(("asked", "got"), [(5, 5), (9.99, 5), (24, 20), (39.9, 35), (40, 40)])
def test_3196_rounds_down(asked, got):
    rig = Rig("3196", current=asked)
    assert rig.chip.current == rig.model.peak_current == got


@pytest.mark.parametrize(
    ("asked", "code", "listed", "digits"),
    [
        (0, 0x00, 0, 2),
        (40 / 127, 0x01, 0.31, 2),
        (80 / 127, 0x02, 0.63, 2),
        (40, 0x7F, 40, 2),
        (40.6, 0x7F, 40, 2),
        (40.63, 0xAB, 40.63, 2),
        (41.58, 0xAC, 41.57, 2),
        (59.53, 0xBF, 59.53, 2),
        (70, 0xCA, 70, 0),
    ],
)
def test_3716_table_of_0bh(asked, code, listed, digits):
    rig = Rig("3716")
    rig.chip.current = asked
    assert rig.model.registers[0x0B] == code
    assert round(rig.chip.current, digits) == round(rig.model.peak_current, digits) == listed


def test_3716_writes_only_recommended_currents():
    rig = Rig("3716")
    seen = rig.watch("registers")
    for brightness in 1, 0.9, 0.58, 0.3:
        rig.chip.brightness = brightness
        for tenths in range(701):
            rig.chip.current = tenths / 10
            assert 0 <= tenths / 10 - rig.chip.current < 120 / 127
    assert {each[0x0B] for each in seen} == {*range(0x80), *range(0xAB, 0xCB)}


@pytest.mark.parametrize(("part", "top"), [("3716", 70), ("3736A", 42)])
def test_a_current_that_was_read_can_be_set_again(part, top):
    chip = Rig(part).chip
    for step in range(501):
        chip.current = top * step / 500
        first = chip.current
        chip.current = first
        assert chip.current == first


@pytest.mark.parametrize(
    ("layout", "gcc", "listed", "divisor"),
    [((8, 7), 127, 5.31, 127), ((8, 7), 120, 4.97, 128), ((9, 6), 127, 6.13, 128)],
)
def test_3716_average_current_examples(layout, gcc, listed, divisor):
    # Two of the examples divide by 128. The driver follows the table of 0Bh, which has 127. The
    # examples also round the duty to three figures before they use it.
    rig = Rig("3716", layout=layout, current=40 * gcc / 127)
    rig.chip[0] = 1
    assert rig.chip.average_current(0) * 127 / divisor == approx(listed, abs=0.01)


def test_3736a_current():
    rig = Rig("3736A")
    assert (rig.chip.global_current, rig.chip.current) == (128, 21)
    rig.chip.global_current = 0b10110101
    assert rig.chip.current == approx(181 / 256 * 42) == rig.model.peak_current
    rig.chip.current = 10
    assert rig.chip.global_current == 60
    assert Rig("3736A", r_iset=40000, current=10.5).chip.global_current == 128


def test_3736a_average_current_examples():
    # The examples take GCC = 255, and the last two PWM = 255, as a full 256/256.
    chip, short = Rig("3736A", current=42).chip, 255 / 256
    chip[0:2] = 0xB5, 255
    assert chip.global_current == 255
    assert chip.average_current(0) / short == approx(2.34, abs=0.015)
    assert round(chip.average_current(1) / short**2, 2) == 3.29
    assert 3.06 < chip.average_current(1) < 3.53
    chip.fill(255)
    assert chip.average_current() / short**2 == approx(316.25, abs=0.02)


@pytest.mark.parametrize("part", ALL)
def test_the_estimate_is_known_before_the_frame_is_shown(part):
    rig = Rig(part, auto_write=False, brightness=0.6)
    rig.chip[:] = [index * 37 % 256 for index in range(len(rig.chip))]
    if part in SWITCHED:
        rig.chip.output_enabled[1] = False
    if part in SCALED:
        rig.chip.scaling[1:4] = 0, 1, 200
    estimate = rig.chip.average_current()
    assert sum(rig.model.currents) == 0
    rig.chip.show()
    assert estimate == approx(sum(rig.model.currents)) and estimate > 0
    assert [rig.chip.average_current(n) for n in range(6)] == approx(rig.model.currents[:6])
    rig.chip.enabled = False
    assert rig.chip.average_current() == 0


def test_a_breathing_led_counts_at_its_peak():
    rig = Rig("3736A")
    rig.chip.breathe(1, [5], rise=1, hold=1, fall=1, off=1, start="hold")
    assert rig.chip.average_current() == approx(sum(rig.model.currents))
    assert rig.model.levels[5] == 255


def test_a_subclass_with_a_pixel_method_is_still_a_3218():
    class Grid(IS31FL3218):
        def pixel(self, x, y, level):
            self[6 * y + x] = level

    model = Model3218()
    grid = Grid(SimulatedBus(model))
    grid.pixel(1, 1, 255)
    assert grid.average_current() == pytest.approx(sum(model.currents)) != 0
