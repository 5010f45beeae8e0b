"""Calibration, a strip's own factors, and dimming by current."""

import pytest
from pytest import approx
from rigs import ADJUSTABLE, DIVIDED, PAGED, PWM, SCALED, Rig

from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels

BY_CURRENT = ["3196", *PAGED, *DIVIDED, *SCALED]


@pytest.mark.parametrize("part", PWM)
def test_every_factor_multiplies_after_gamma_and_is_rounded_once(part):
    rig = Rig(part, gamma=[255 - level for level in range(256)], brightness=0.9)
    chip = rig.chip
    chip.calibration = [0.83] + [1] * (len(chip) - 1)
    pixels = RGBPixels(chip, [(2, 1, 0)], brightness=0.77, white_balance=(1, 0.7, 0.31))
    for level in range(256):
        chip.fill(level)
        full = (255 - level) * 0.9
        wanted = [full * 0.77 * 0.31 * 0.83, full * 0.77 * 0.7, full * 0.77, full]
        assert rig.model.levels[:4] == approx(wanted, abs=0.51)
        assert chip[:4] == [level] * 4 and pixels[0] == (level,) * 3
    assert (chip.brightness, pixels.brightness) == (0.9, 0.77)
    assert (chip.calibration[0], pixels.white_balance) == (0.83, (1, 0.7, 0.31))
    assert chip.average_current() == approx(sum(rig.model.currents))


def test_factors_can_be_changed_and_taken_away():
    rig = Rig("3218")
    pixels = RGBPixels(rig.chip, order="BGR")
    pixels.fill(0xC8C8C8)
    pixels.white_balance = 1, 0.5, 0.25
    rig.chip.calibration = [0.5] * 18
    assert rig.model.levels[:3] == [25, 50, 100]
    with pytest.raises(ValueError, match="0 to 1"):
        pixels.white_balance = 1, 1, 2
    with pytest.raises(ValueError, match="3 items"):
        pixels.white_balance = 1, 1
    rig.chip.calibration = None
    assert rig.model.levels[:3] == [50, 100, 200]
    pixels.white_balance = None
    assert rig.model.levels[:3] == [200] * 3 and pixels.white_balance == (1, 1, 1)


def test_a_strip_s_own_brightness_dims_only_its_leds():
    rig = Rig("3218")
    left, right = MonoPixels(rig.chip, [0], brightness=0.2), MonoPixels(rig.chip, [1], brightness=1)
    rig.chip.fill(200)
    right.brightness = 0.5
    assert rig.model.levels[:3] == [40, 100, 200]
    rig.bus.fail()
    with pytest.raises(OSError):
        left.brightness = 1
    left.show()
    assert left.brightness == 0.2 and rig.model.levels[0] == 40
    left.deinit()
    rig.chip.fill(200)
    assert rig.model.levels[:3] == [200, 100, 200]


def test_a_3716_dims_a_whole_strip_by_its_current():
    rig = Rig("3716", current=40)
    MonoPixels(rig.chip, brightness=0.5).fill(0xFF)
    assert rig.model.peak_current == approx(20, abs=0.3)
    with pytest.raises(ValueError, match="share one current"):
        MonoPixels(rig.chip, [0], brightness=0.2)


@pytest.mark.parametrize("brightness", [0.01, 1e-9])
def test_a_3716_keeps_its_lowest_step(brightness):
    assert Rig("3716", brightness=brightness).model.peak_current == approx(40 / 127)


def restore(chip):
    chip.restore()


def set_the_same_current(chip):
    chip.current = chip.current


@pytest.mark.parametrize("part", ADJUSTABLE)
@pytest.mark.parametrize("operation", [restore, set_the_same_current])
def test_a_pending_brightness_waits_for_show(part, operation):
    rig = Rig(part, brightness=0.25)
    rig.chip.fill(200)
    before = rig.model.currents
    rig.chip.auto_write, rig.chip.brightness = False, 1
    operation(rig.chip)
    assert rig.model.currents == before
    rig.chip.show()
    assert rig.model.currents[0] > 3.5 * before[0]


@pytest.mark.parametrize("part", PAGED)
def test_dimming_by_current_keeps_the_levels(part):
    rig = Rig(part, dimming="current", brightness=0.02)
    rig.chip[:96] = [20, *range(161, 256)]
    assert rig.model.registers[3, 0x01] == 3 and rig.chip.current == 21
    assert rig.model.levels[0] == 17 and len(set(rig.model.levels)) > 80


@pytest.mark.parametrize("part", BY_CURRENT)
def test_no_change_of_brightness_flashes(part):
    rig = Rig(part, dimming="current")
    rig.chip[0] = 255
    full, current = rig.model.currents[0], rig.chip.current
    seen = rig.watch("currents")
    for brightness in 0.51, 0.5, 0.26, 0.74, 0.02, 1, 0, 0.3, 0.34, 0.249, 0.26, 0.9:
        seen[:] = [rig.model.currents]
        rig.chip.brightness = brightness
        now = rig.model.currents[0]
        assert now == approx(full * brightness, abs=full / 255)
        assert max(each[0] for each in seen) <= max(seen[0][0], now) + 1e-9
        assert rig.chip.average_current() == approx(now) and rig.chip.current == current


@pytest.mark.parametrize("part", BY_CURRENT)
def test_a_frame_that_trades_current_for_level_does_not_flash(part):
    rig = Rig(part, dimming="current", auto_write=False)
    rig.chip[0] = 60
    rig.chip.show()
    steady, seen = rig.model.currents[0], rig.watch("currents")
    for brightness, level in (0.25, 240), (1, 60):  # Both give the same light.
        rig.chip.brightness, rig.chip[0] = brightness, level
        rig.chip.show()
        assert rig.model.levels[0] == level
    assert max(currents[0] for currents in seen) == approx(steady)


@pytest.mark.parametrize("part", BY_CURRENT)
def test_dimming_by_current_survives_a_reset_and_a_power_loss(part):
    rig = Rig(part, dimming="current", brightness=0.25)
    rig.chip[0] = 200
    before = rig.model.currents
    rig.model.power_cycle()
    rig.chip.restore()
    assert rig.model.currents == before and rig.model.levels[0] == 200
    rig.chip.reset()
    rig.chip[0] = 200
    assert rig.model.currents == before
    with pytest.raises(ValueError, match="'pwm', 'current'"):
        Rig(part, dimming="gcc")
