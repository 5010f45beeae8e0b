"""Views of basic drivers, and of basic and full ones together."""

import itertools

import pytest
from adafruit_led_animation.animation.comet import Comet
from rigs import ALL, MATRICES, MODULES, Rig, lit

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas
from adafruit_is31fl_multi.segments import Segments


def color_canvas(chips):
    return RGBCanvas(RGBPixels(chips), 4)


def digits(chips):
    return Segments(chips, [range(8), range(88, 96)])


STRIPS = [RGBPixels, MonoPixels]
every_view = pytest.mark.parametrize("kind", [*STRIPS, Canvas, color_canvas, digits])
some_basic = pytest.mark.parametrize(
    "tiers", [("basic",), ("basic", "basic"), ("basic", "full"), ("full", "basic")], ids="+".join
)


def view_of(kind, tiers, **options):
    rigs = [Rig("3736A", tier=tier) for tier in tiers]
    return kind([rig.chip for rig in rigs], **options), rigs


def light_up(view):
    view.fill(255)
    view.show()


def assert_tiers_alike(part, draw):
    basic, full = Rig(part, tier="basic"), Rig(part)
    draw(basic.chip)
    draw(full.chip)
    assert basic.model.levels == full.model.levels and any(basic.model.levels)


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("kind", STRIPS)
def test_a_strip_lights_the_same_leds(kind, part):
    def draw(chip):
        pixels = kind(chip)
        pixels.fill((0, 9, 0))
        pixels[0] = 0xFF8000
        pixels[-1:] = [(0, 0, 7.5)]

    assert_tiers_alike(part, draw)


@pytest.mark.parametrize("part", ALL)
def test_a_mapping_lights_the_same_leds(part):
    def draw(chip):
        canvas = Canvas(chip, mapping=[[5, None, 3], [0, 1, 2]])
        canvas.fill_rect(1, 0, 2, 2, 99)
        canvas.show()

    assert_tiers_alike(part, draw)


@pytest.mark.parametrize("part", MATRICES)
@pytest.mark.parametrize("in_color", [False, True])
def test_text_and_scrollers_light_the_same_leds(part, in_color):
    def draw(chip):
        canvas = RGBCanvas(RGBPixels(chip), 1) if in_color else Canvas(chip, rotation=90)
        canvas.text("Hi", font=5)
        canvas.scroll(0, 1)
        scroller = canvas.scroll_text("Hello", y=3, font=5)
        for _ in range(3):
            scroller.step()

    assert_tiers_alike(part, draw)


@pytest.mark.parametrize("part", ["3218", "3716"])
def test_digits_light_the_same_leds(part):
    def draw(chip):
        display = Segments(chip, [range(8), range(8, 16)])
        display.print(1.5)
        display.scroll("Hi").step()

    assert_tiers_alike(part, draw)


@pytest.mark.parametrize("part", MATRICES)
@pytest.mark.parametrize("in_color", [False, True])
def test_a_picture_lights_the_same_leds(part, in_color):
    def draw(chip):
        canvas = RGBCanvas(RGBPixels(chip)) if in_color else Canvas(chip)
        canvas.image([[200, 100, (255, 0, 9)]])  # On an IS31FL3716, 100 is off.
        canvas.show()

    assert_tiers_alike(part, draw)


def test_a_chip_that_is_no_matrix_needs_a_mapping():
    with pytest.raises(TypeError, match="with a mapping"):
        Canvas(Rig("3218", tier="basic").chip)


@some_basic
@pytest.mark.parametrize("kind", [*STRIPS, Canvas, color_canvas])
def test_a_mixture_is_one_picture(kind, tiers):
    view, rigs = view_of(kind, tiers)
    twin, full_rigs = view_of(kind, ["full"] * len(tiers))
    light_up(view)
    light_up(twin)
    assert [rig.model.levels for rig in rigs] == [rig.model.levels for rig in full_rigs]


def test_an_animation_runs(monkeypatch):
    ticks = itertools.count(step=100)
    monkeypatch.setattr("adafruit_led_animation.animation.monotonic_ms", lambda: next(ticks))

    def draw(chip):
        comet = Comet(RGBPixels(chip), speed=0.01, color=0x00FFFF, tail_length=3)
        for _ in range(4):
            comet.animate()

    assert_tiers_alike("3218", draw)


@some_basic
@every_view
def test_the_values_that_dim_nothing_are_read_and_taken(kind, tiers):
    view, rigs = view_of(kind, tiers)
    assert (view.brightness, view.current_limit) == (1.0, None)
    view.brightness, view.current_limit = 1.0, None
    light_up(view)
    assert (view.brightness, view.current_limit, max(rigs[0].model.levels)) == (1.0, None, 255)


@some_basic
def test_a_strip_takes_its_own_brightness_of_1_and_a_balance_of_1(tiers):
    pixels, rigs = view_of(RGBPixels, tiers, brightness=1.0, white_balance=(1, 1, 1))
    pixels.brightness = 7  # A strip clamps this.
    pixels.white_balance = None
    pixels[0] = 0x010203
    assert (pixels.brightness, pixels.white_balance) == (1.0, (1.0, 1.0, 1.0))
    assert rigs[0].model.levels[:3] == [1, 2, 3]
    pixels.deinit()
    assert not any(rigs[0].model.levels)


@pytest.mark.parametrize("options", [{}, {"brightness": 1.0}])
def test_setting_brightness_shows_the_buffer_as_on_a_full_driver(options):
    def draw(chip):
        chip.buffer[0] = 9
        RGBPixels(chip, **options).brightness = 1.0

    assert_tiers_alike("3218", draw)


def test_a_brightness_of_1_reaches_the_full_drivers_of_a_mixture():
    pixels, (_, full) = view_of(RGBPixels, ["basic", "full"])
    full.chip.brightness = 0.5
    pixels.brightness = 1.0
    assert full.chip.brightness == 1.0


def assert_nothing_is_dimmed(view, rigs):
    assert [rig.bus.log for rig in rigs] == [[]] * len(rigs)
    assert (view.brightness, view.current_limit) == (1.0, None)
    for rig in rigs:
        rig.chip.fill(255)
        assert set(rig.model.levels) == {255}


@some_basic
@every_view
@pytest.mark.parametrize(
    ("name", "value"),
    [("brightness", 0.5), ("brightness", 0), ("current_limit", 5), ("current_limit", 0)],
)
def test_dimming_is_refused_before_anything_changes(kind, tiers, name, value):
    view, rigs = view_of(kind, tiers)
    with pytest.raises(ValueError, match="needs the full driver"):
        setattr(view, name, value)
    assert_nothing_is_dimmed(view, rigs)


@some_basic
@pytest.mark.parametrize(("name", "value"), [("brightness", 0.5), ("white_balance", (1, 0.5, 1))])
def test_a_strip_s_own_dimming_is_refused_before_anything_changes(tiers, name, value):
    pixels, rigs = view_of(RGBPixels, tiers, brightness=1.0)
    with pytest.raises(ValueError, match="needs the full driver"):
        setattr(pixels, name, value)
    with pytest.raises(ValueError, match="needs the full driver"):
        RGBPixels([rig.chip for rig in rigs], **{name: value})
    assert pixels.white_balance == (1.0, 1.0, 1.0)
    assert_nothing_is_dimmed(pixels, rigs)


@pytest.mark.parametrize("part", ALL)
def test_the_error_gives_the_import_for_the_basic_chip(part):
    pixels = MonoPixels([Rig("3218").chip, Rig(part, tier="basic").chip])
    line = f"from adafruit_is31fl_multi.{MODULES[part]} import IS31FL{part}$"
    with pytest.raises(ValueError, match=line):
        pixels.brightness = 0.5


def test_the_full_drivers_of_a_mixture_keep_a_limit_that_they_share():
    pixels, (_, first, second) = view_of(MonoPixels, ["basic", "full", "full"])
    MonoPixels([first.chip, second.chip]).current_limit = 50
    first_seen = first.watch()
    pixels.fill(255)
    assert 45 < sum(first.model.currents + second.model.currents) <= 50
    assert max(map(max, first_seen)) == max(second.model.levels)  # They were dimmed as one.


@pytest.mark.parametrize("tiers", [("basic", "basic"), ("basic", "full"), ("full", "basic")])
@pytest.mark.parametrize("error", [OSError(5), RuntimeError("No answer")])
def test_a_chip_that_fails_holds_up_no_other(tiers, error):
    pixels, (first, second) = view_of(MonoPixels, tiers)
    first.bus.fail(error=error)
    with pytest.raises(type(error)):
        pixels.fill(9)
    assert not any(first.model.levels) and set(second.model.levels) == {9}
    pixels.show()
    assert set(first.model.levels) == {9}


@some_basic
@every_view
def test_deinit_darkens_the_view_and_leaves_its_chips_in_use(kind, tiers):
    view, rigs = view_of(kind, tiers)
    with view:
        light_up(view)
    assert not any(level for rig in rigs for level in rig.model.levels)
    rigs[0].chip[3] = 9
    assert lit(rigs[0].model.levels) == [3]


def test_a_view_outlasts_its_driver_s_reset():
    pixels, (rig,) = view_of(MonoPixels, ["basic"])
    rig.chip.reset()
    pixels[3] = 9
    assert lit(rig.model.levels) == [3]
