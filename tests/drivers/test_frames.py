"""Levels, pixels and on/off bits: what is drawn lights the right LEDs, on every chip."""

import random

import pytest
from datasheets import assert_agrees
from rigs import (
    ALL,
    LAYOUTS,
    MATRICES,
    PWM,
    SCALED,
    SWITCHED,
    TIERS,
    Rig,
    lit,
)

from adafruit_is31fl_multi import gamma

SHAPES = [(part, {}) for part in PWM] + [("3716", {"layout": layout}) for layout in LAYOUTS]
SHAPES += [("3741", {"layout": (39, rows)}) for rows in (1, 6, 7)]


@pytest.mark.parametrize(("part", "options"), SHAPES)
@pytest.mark.parametrize("tier", TIERS)
def test_each_led_lights_alone(part, options, tier):
    rig = Rig(part, tier=tier, **options)
    assert rig.model.awake and len(rig.chip) == len(rig.model)
    for index in range(len(rig.chip)):
        rig.chip[index] = 255
        assert lit(rig.model.levels) == [index]
        rig.chip[index] = 0
        assert lit(rig.model.levels) == []


@pytest.mark.parametrize(("part", "options"), SHAPES)
def test_random_changes_to_the_buffer_arrive(part, options):
    rig, chance = (
        Rig(part, gamma=gamma.table()) if part in PWM else Rig(part, **options),
        random.Random(1),
    )
    for _ in range(150):
        for _ in range(chance.choice([1, 2, 3, 30])):
            rig.chip.buffer[chance.randrange(len(rig.chip))] = chance.choice([0, 1, 99, 255])
        rig.chip.show()
        assert_agrees(rig)


@pytest.mark.parametrize(("part", "options"), [shape for shape in SHAPES if shape[0] in MATRICES])
@pytest.mark.parametrize("tier", TIERS)
def test_pixel(part, options, tier):
    rig = Rig(part, tier=tier, **options)
    chip = rig.chip
    sizes = {"3733": (12, 16), "3733B": (12, 16), "3737": (12, 12), "3731": (16, 9)}
    sizes.update(dict.fromkeys(SCALED, (39, 9)))
    width, height = options.get("layout", sizes.get(part, (12, 8)))
    assert (chip.width, chip.height) == (width, height)
    assert chip.pixel(2, height - 1, 7) is None
    assert (chip.pixel(2, height - 1), chip.pixel(0, 0)) == (7, 0)
    for x, y in (-1, 0), (0, -1), (width, 0), (0, height), (10**30, 0):
        chip.pixel(x, y, 255)
        assert chip.pixel(x, y) is None
    assert lit(rig.model.levels) == [(height - 1) * width + 2]


@pytest.mark.parametrize("part", ALL)
def test_indices_and_slices_are_a_list_s(part):
    chip = Rig(part, brightness=0.5).chip
    expected = [0] * len(chip)
    for index, value in [
        (-1, 9),
        (-len(chip), 8),
        (slice(1, 4), [1, 2, 3]),
        (slice(4, None, -2), b"abc"),
        (slice(3, 1), []),
        (slice(-2, 999), range(2)),
    ]:
        chip[index] = expected[index] = value
        assert chip[index] == expected[index]
        assert list(chip) == list(chip.buffer) == expected


@pytest.mark.parametrize("part", ALL)
def test_a_slice_is_one_frame(part):
    rig, other = Rig(part), Rig(part, auto_write=False)
    rig.chip[:3] = other.chip[:3] = [1, 2, 3]
    other.chip.show()
    assert rig.bus.log == other.bus.log != []


@pytest.mark.parametrize("part", PWM)
def test_gamma_comes_before_brightness(part):
    rig = Rig(part, gamma=[255 - level for level in range(256)])
    assert set(rig.model.levels) == {0}
    rig.chip.show()
    assert set(rig.model.levels) == {255}  # This table lights level 0.
    rig.chip[0] = 55
    rig.chip.brightness = 0.25
    assert (rig.chip[0], rig.chip.brightness, rig.model.levels[0]) == (55, 0.25, 50)
    rig.chip.gamma = None
    assert rig.model.levels[:2] == [14, 0]


@pytest.mark.parametrize("part", ALL)
def test_brightness_waits_for_show(part):
    rig = Rig(part)
    rig.chip.fill(200)
    full = rig.model.brightness[0]
    rig.chip.auto_write = False
    rig.chip.brightness = 0.5
    assert rig.model.brightness[0] == full
    rig.chip.show()
    assert rig.model.brightness[0] == pytest.approx(full / 2, rel=0.02)
    rig.chip.brightness = 0
    rig.chip.show()
    assert not any(rig.model.brightness)


@pytest.mark.parametrize("part", SWITCHED)
@pytest.mark.parametrize("tier", TIERS)
def test_each_output_switches_alone(part, tier):
    rig = Rig(part, tier=tier)
    rig.chip.fill(5)
    outputs = rig.chip.output_enabled
    for index in range(len(outputs)):
        outputs[index] = False
        assert [n for n, level in enumerate(rig.model.levels) if not level] == [index]
        assert outputs[index] is False and rig.chip[index] == 5
        outputs[index] = True


@pytest.mark.parametrize("part", SWITCHED)
def test_outputs_switch_by_slices(part):
    rig = Rig(part)
    rig.chip.fill(5)
    outputs = rig.chip.output_enabled
    outputs[1:] = [False] * (len(outputs) - 1)
    outputs[:0] = []
    assert lit(rig.model.levels) == lit(outputs[:]) == [0]


def test_3716_has_nothing_of_pwm():
    chip = Rig("3716").chip
    assert not hasattr(chip, "gamma") and not hasattr(chip, "output_enabled")


@pytest.mark.parametrize("part", MATRICES)
def test_whole_numbers_of_other_types_are_taken(part):
    class Level(int):
        pass

    rig = Rig(part)
    rig.chip[Level(1)] = Level(9)
    rig.chip.pixel(Level(2), False, True)
    assert rig.chip[:3] == [0, 9, 1] and lit(rig.model.levels) == [1, 2]
