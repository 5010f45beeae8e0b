import importlib
import inspect
import itertools
import pkgutil
import random
from array import array
from functools import partial
from operator import setitem
from types import SimpleNamespace

import adafruit_led_animation.animation as stock
import numpy
import pytest
from adafruit_led_animation import helper
from adafruit_led_animation.grid import PixelGrid
from adafruit_pixel_framebuf import PixelFramebuffer
from rigs import Rig, lit, matrices

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels


@pytest.fixture
def rig():
    return Rig("3218")


def test_a_strip_is_a_view_of_the_buffer(rig):
    pixels = RGBPixels(rig.chip)
    assert (len(pixels), pixels.n, pixels.bpp, pixels.auto_write) == (6, 6, 3, True)
    pixels[0] = 0x010203
    pixels[-1] = (4, 5, 6)
    pixels[1:5:2] = [[7, 8, 9, 99], 0x0A0B0C]
    pixels[3:3] = []
    assert rig.model.levels == [1, 2, 3, 7, 8, 9, 0, 0, 0, 10, 11, 12, 0, 0, 0, 4, 5, 6]
    rig.chip[7] = 77
    pixels.brightness = 0.5
    assert pixels[2] == (0, 77, 0) and pixels[::-5] == [(4, 5, 6), (1, 2, 3)] and pixels[4:2] == []
    assert (rig.chip.brightness, rig.model.levels[-1]) == (0.5, 3)
    assert list(pixels) == pixels[:] and repr(pixels) == repr(pixels[:])


def test_colours_are_truncated_and_clamped_as_is_brightness(rig):
    pixels = RGBPixels(rig.chip)
    pixels[:2] = (1.9, -5, 300), (float("inf"), -0.5, 255.5, 0.3)
    assert pixels[:2] == [(1, 0, 255), (255, 0, 255)]
    for asked, got in (7, 1), (-1, 0):
        pixels.brightness = asked
        assert pixels.brightness == got


@pytest.mark.parametrize("order", ["RGB", "RBG", "GRB", "GBR", "BRG", "BGR"])
def test_orders(rig, order):
    RGBPixels(rig.chip, order=order)[1] = tuple(b"RGB")
    assert bytes(rig.model.levels[3:6]).decode() == order


def test_with_darkens_only_the_strip_s_own_channels(rig):
    rig.chip[1] = 5
    with RGBPixels(rig.chip, [(17, 0, 9)], auto_write=False) as pixels:
        pixels.fill(0x010203)
        pixels.show()
        assert [rig.model.levels[n] for n in (17, 0, 9)] == [1, 2, 3]
    assert lit(rig.model.levels) == [1]


@pytest.mark.parametrize("chip_writes", [False, True])
def test_only_the_strip_s_auto_write_counts(chip_writes):
    rig = Rig("3218", auto_write=chip_writes)
    pixels = RGBPixels(rig.chip, auto_write=False)
    pixels.fill(0xFFFFFF)
    pixels.brightness = 0.2
    assert rig.bus.log == [] and rig.chip.auto_write == chip_writes
    pixels.auto_write = True
    pixels[:] = [0x646464] * 6
    assert len(rig.bus.log) == 1 and set(rig.model.levels) == {20}


@pytest.mark.parametrize("kind", [RGBPixels, MonoPixels])
@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda pixels: setitem(pixels, 0, 0x1000000), ValueError),
        (lambda pixels: setitem(pixels, 0, -1), ValueError),
        (lambda pixels: setitem(pixels, 0, 1.0), TypeError),
        (lambda pixels: setitem(pixels, 0, "red"), TypeError),
        (lambda pixels: setitem(pixels, 0, (1, 2)), ValueError),
        (lambda pixels: setitem(pixels, 0, (1, 2, 3, 4, 5)), ValueError),
        (lambda pixels: setitem(pixels, 0, (1, 2, "3")), TypeError),
        (lambda pixels: setitem(pixels, 0, (1, 2, float("nan"))), ValueError),
        (lambda pixels: setitem(pixels, len(pixels), 0), IndexError),
        (lambda pixels: pixels[-len(pixels) - 1], IndexError),
        (lambda pixels: setitem(pixels, slice(3), (1, 2, None)), TypeError),
        (lambda pixels: setitem(pixels, slice(3), (1, 2)), ValueError),
        (lambda pixels: pixels.fill(None), TypeError),
        (lambda pixels: setattr(pixels, "brightness", "dim"), TypeError),
        (lambda pixels: setattr(pixels, "brightness", float("nan")), ValueError),
    ],
)
def test_bad_input_changes_nothing(rig, kind, call, error):
    pixels = kind(rig.chip)
    with pytest.raises(error):
        call(pixels)
    pixels.show()
    assert not any(rig.chip) and rig.bus.log == []


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda chip: RGBPixels(chip, [(0, 1, 2), (3, 4, 0)]), "Channel 0 is given more than once"),
        (lambda chip: RGBPixels(chip, [(0, 1, 18)]), "0 to 17"),
        (lambda chip: RGBPixels(chip, [(0, 1, -1)]), "0 to 17"),
        (lambda chip: RGBPixels(chip, [(0, 1)]), "3 items"),
        (lambda chip: RGBPixels(chip, []), "at least one"),
        (lambda chip: RGBPixels(chip, order="RGBB"), "'RGB', 'RBG'"),
        (lambda chip: RGBPixels(chip, [(0, 1, 2)], order="BGR"), "not both"),
        (lambda chip: RGBPixels([chip, chip]), "only once"),
        (lambda chip: RGBPixels([]), "1 to 254"),
        (lambda chip: RGBPixels(bytearray(18)), "drivers"),
        (lambda chip: MonoPixels(chip, [1, 1]), "more than once"),
    ],
)
def test_bad_maps(rig, call, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call(rig.chip)


def test_several_chips_form_one_strip():
    rigs = [Rig("3716"), Rig("3196"), Rig("3218")]
    chips = [rig.chip for rig in rigs]
    pixels = RGBPixels(chips)
    assert len(pixels) == 18 + 2 + 6
    pixels[18] = pixels[-1] = 0x010203
    assert rigs[1].model.levels[:3] == rigs[2].model.levels[-3:] == [1, 2, 3]
    assert rigs[0].bus.log == []
    RGBPixels(chips, [(55, 61, 62)])[0] = 0x090807
    assert (chips[0][55], chips[1][5], chips[2][0]) == (9, 8, 7)
    mono = MonoPixels(chips)
    mono[57] = (10, 30, 20)
    assert (len(mono), mono[57], rigs[1].model.levels[1]) == (80, (30, 30, 30), 30)


def test_a_dead_chip_holds_up_no_other_and_brightness_is_undone():
    bus, chips, models = matrices(2)
    pixels = RGBPixels(chips)
    bus.unplug(models[0])
    with pytest.raises(OSError):
        pixels.fill(0x808080)
    assert set(models[1].levels) == {128}
    with pytest.raises(OSError):
        pixels.brightness = 0.5
    assert all(chip.brightness == 1 and chip.auto_write for chip in chips)
    bus.plug(models[0])
    pixels.show()
    assert set(models[0].levels + models[1].levels) == {128}


def animations():
    for module in pkgutil.iter_modules(stock.__path__):
        found = vars(importlib.import_module(f"{stock.__name__}.{module.name}"))
        for value in found.values():
            if inspect.isclass(value) and value.__module__ == found["__name__"]:
                yield value


def test_the_animations_are_all_found():
    assert len(list(animations())) >= 19


@pytest.mark.parametrize("animation", list(animations()), ids=lambda kind: kind.__name__)
@pytest.mark.parametrize("view", ["rgb", "mono", "two chips", "PixelMap", "PixelSubset"])
def test_stock_animations(animation, view, monkeypatch):
    ticks = itertools.count(step=23)
    for module in (stock, *map(inspect.getmodule, animation.__mro__[:-1])):
        monkeypatch.setattr(module, "monotonic_ms", lambda: next(ticks), raising=False)
    monkeypatch.setattr("adafruit_led_animation.pulse_generator.monotonic_ms", lambda: next(ticks))
    random.seed(1)
    _, chips, models = matrices(2 if view == "two chips" else 1)
    strip = target = (MonoPixels if view == "mono" else RGBPixels)(chips)
    if view == "PixelMap":
        target = helper.PixelMap(strip, [(n, n + 2) for n in range(0, 32, 2)])
    if view == "PixelSubset":
        target = helper.PixelSubset(strip, 4, 28)
    values = {
        "pixel_object": target,
        "grid_object": PixelGrid(target, 4, 4),
        "speed": 0.01,
        "color": (255, 90, 10),
        "brightest_color": (255, 90, 10),
        "colors": [(255, 0, 0), (0, 0, 255)],
        "decoder": SimpleNamespace(rms_level=300),
    }
    parameters = inspect.signature(animation).parameters
    running = animation(**{name: values[name] for name in parameters if name in values})
    light = False
    for _ in range(30):
        running.animate()
        running.show()
        levels = [level for model in models for level in model.levels]
        colors = [color[: 1 if view == "mono" else 3] for color in strip]
        assert levels == [part for color in colors for part in color]
        light = light or any(levels)
    assert light


def test_pixel_framebuf():
    rig = Rig("3736A")
    frame = PixelFramebuffer(RGBPixels(rig.chip, auto_write=False), 8, 4, alternating=False)
    frame.line(0, 0, 3, 3, 0x0000FF)
    frame.pixel(7, 0, 0x800000)
    frame.display()
    assert lit(rig.model.levels) == [2, 21, 29, 56, 83] and rig.model.levels[21] == 128


@pytest.mark.parametrize("kind", [bytes, bytearray, list, partial(array, "H"), numpy.array])
def test_a_colour_is_any_sequence(rig, kind):
    pixels = RGBPixels(rig.chip)
    pixels[0] = kind((255, 0, 9))
    pixels[1:3] = kind((1, 2, 3))
    assert rig.model.levels[:10] == [255, 0, 9, 1, 2, 3, 1, 2, 3, 0]
    pixels[:] = kind(tuple(range(18)))
    assert rig.model.levels == list(range(18))
    pixels.fill(kind((4, 5, 6)))
    assert rig.model.levels == [4, 5, 6] * 6


def test_what_a_slice_takes(rig):
    pixels = RGBPixels(rig.chip)
    pixels[1:5] = (0, 0, 255)
    assert lit(rig.model.levels) == [5, 8, 11, 14]
    pixels[:3] = (0x010000, 0x0200, 3)  # As many integers as pixels are a colour each.
    assert pixels[:3] == [(1, 0, 0), (0, 2, 0), (0, 0, 3)]
    pixels[:] = numpy.full((6, 3), 7.9)
    pixels[4:] = 0x010203
    pixels[:2] = (color for color in [(1, 1, 1), 2])
    assert pixels[1:5] == [(0, 0, 2), (7, 7, 7), (7, 7, 7), (1, 2, 3)]
    with pytest.raises(ValueError, match="4 items, not 3"):
        pixels[:4] = [0xFF0000, 0x00FF00, 0x0000FF]
    with pytest.raises(TypeError):
        pixels[:] = [(9, 9, 9)] * 5 + [(9, 9, "9")]
    assert pixels[0] == (1, 1, 1)


@pytest.mark.parametrize("order", ["".join(each) for each in itertools.permutations("RGBW")])
def test_rgbw_orders(rig, order):
    pixels = RGBPixels(rig.chip, order=order)
    pixels[1] = tuple(b"RGBW")
    assert bytes(rig.model.levels[4:8]).decode() == order
    assert (len(pixels), pixels.bpp, pixels[1]) == (4, 4, tuple(b"RGBW"))


def test_white_is_treated_as_neopixel_does(rig):
    pixels = RGBPixels(rig.chip, [(3, 2, 1, 0), (4, 5, 6, 7)])
    for given, shown in [
        ((9, 9, 9), (0, 0, 0, 9)),
        ((9, 9, 8), (9, 9, 8, 0)),
        (0x404040, (0, 0, 0, 64)),
        ((9, 9, 9, 0), (9, 9, 9, 0)),
    ]:
        pixels[0] = given
        assert pixels[0] == shown == tuple(rig.model.levels[3::-1])
    pixels[:] = bytes(range(8))
    assert pixels[:] == [(0, 1, 2, 3), (4, 5, 6, 7)]
    with pytest.raises(ValueError, match="4 items"):
        RGBPixels(rig.chip, [(3, 2, 1, 0), (4, 5, 6)])


def test_an_assigned_buffer_is_copied_in(rig):
    pixels, buffer = RGBPixels(rig.chip), rig.chip.buffer
    rig.chip.buffer = bytearray(range(18))
    pixels[0] = 0x090909
    assert rig.chip.buffer is buffer and rig.model.levels == [9, 9, 9, *range(3, 18)]


def test_a_strip_with_holes():
    rig = Rig("3218")
    strip = RGBPixels(rig.chip, [(3, 4, 5), None, (0, 1, None)])
    strip.fill((1, 2, 3))
    assert strip[:] == [(1, 2, 3), (0, 0, 0), (1, 2, 0)]
    assert rig.model.levels == [1, 2, 0, 1, 2, 3] + [0] * 12
    mono = MonoPixels(rig.chip, [None, 9])
    mono.fill(7)
    assert mono[:] == [(0, 0, 0), (7, 7, 7)]


@pytest.mark.parametrize(
    ("kind", "channels"),
    [
        (RGBPixels, ((3, 4, 5), None, (23, None, 0))),
        (RGBPixels, (None, (18, 17, 2, 1))),
        (MonoPixels, (19, None, 0)),
    ],
)
def test_channels_read_as_the_constructor_takes_them(rig, kind, channels):
    pixels = kind([rig.chip, Rig("3196", tier="basic").chip], channels)
    assert pixels.channels == channels
    with pytest.raises(AttributeError):
        pixels.channels = channels


def test_the_channels_of_a_strip_that_was_given_none():
    chip = Rig("3196").chip
    assert RGBPixels(chip, order="BGR").channels == ((2, 1, 0), (5, 4, 3))
    assert MonoPixels(chip).channels == (0, 1, 2, 3, 4, 5)


def test_a_pixel_breathes_by_its_channels():
    rig = Rig("3736A")
    pixels = RGBPixels(rig.chip, [(x, x + 12, x + 24) for x in range(12)])
    rig.chip.breathe(1, pixels.channels[3], rise=0.21, hold=0.84, fall=0.21, off=0.21)
    assert lit(rig.at(rig.bus.clock.now + 0.5)) == [3, 15, 27]


def test_a_canvas_of_a_strip_points_to_the_colour_canvas():
    with pytest.raises(TypeError, match="RGBCanvas from adafruit_is31fl_multi.rgb_canvas$"):
        Canvas(RGBPixels(Rig("3736A").chip))
