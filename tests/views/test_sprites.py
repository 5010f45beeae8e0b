"""Transparent pixels, with ``overlay`` and without it."""

import random

import adafruit_imageload
import displayio
import numpy
import pytest
from PIL import Image
from rigs import Rig, lit

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import RGBPixels
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas

SPRITE = [[(255, 0, 0, 255), (255, 0, 0, 0), (255, 0, 0, 51)]]
KINDS = {
    "rows": lambda rows: rows,
    "array": lambda rows: numpy.array(rows, dtype=numpy.uint8),
    "Pillow": lambda rows: Image.fromarray(numpy.array(rows, dtype=numpy.uint8)),
}


def screen_of(order="RGB"):
    return RGBCanvas(RGBPixels(Rig("3736A").chip, order=order), 4)


def top_row(canvas):
    return [canvas.pixel(x, 0) for x in range(4)]


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
@pytest.mark.parametrize(
    ("overlay", "expected"),
    [
        (True, [(255, 0, 0), (0, 50, 100), (51, 40, 80)]),
        (False, [(255, 0, 0), (0, 0, 0), (51, 0, 0)]),
    ],
)
def test_a_sprite_on_a_colour_canvas(kind, overlay, expected):
    screen = screen_of()
    screen.fill((0, 50, 100))
    screen.image(kind(SPRITE), x=1, overlay=overlay)
    assert top_row(screen) == [(0, 50, 100), *expected]


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
@pytest.mark.parametrize(("overlay", "expected"), [(True, [76, 100, 95]), (False, [76, 0, 15])])
def test_a_sprite_on_a_grey_canvas(drawing, kind, overlay, expected):
    drawing.canvas.fill(100)
    drawing.canvas.image(kind(SPRITE), x=1, overlay=overlay)
    assert top_row(drawing.canvas) == [100, *expected]


def test_blending_agrees_with_pillow_s():
    chance, screen = random.Random(1), screen_of()
    expected = Image.frombytes("RGB", (4, 8), chance.randbytes(96))
    sprite = Image.frombytes("RGBA", (5, 5), chance.randbytes(100))
    screen.image(expected)
    screen.image(sprite, x=-2, y=4, overlay=True)
    expected.paste(sprite, (-2, 4), sprite)
    found = [level for y in range(8) for x in range(4) for level in screen.pixel(x, y)]
    assert bytes(found) == expected.tobytes()


def test_a_sprite_over_white_leds():
    screen = screen_of("RGBW")
    screen.fill((100, 100, 100))
    screen.pixel(0, 0, (1, 2, 3, 4))
    screen.image([[(9, 9, 9, 0), (200, 200, 200, 51), (255, 0, 0, 51), (255, 0, 0)]], overlay=True)
    assert top_row(screen) == [(1, 2, 3, 4), (0, 0, 0, 120), (131, 80, 80, 0), (255, 0, 0, 0)]


def test_a_sprite_over_leds_that_are_on_or_off():
    rig = Rig("3716")
    canvas = Canvas(rig.chip)
    rig.chip[:5] = 1, 255, 255, 0, 0
    row = [(0, 0, 0, 0), (0, 0, 0, 100), (0, 0, 0, 200), (0, 0, 255, 100), (0, 0, 255, 200)]
    canvas.image([row], overlay=True)
    canvas.show()
    assert lit(rig.model.levels) == [0, 1, 4]


def test_a_palette_is_read_anew_for_each_picture():
    screen, bitmap, palette = screen_of(), displayio.Bitmap(2, 1, 2), displayio.Palette(2)
    bitmap[1, 0], palette[0], palette[1] = 1, 0xFF00FF, 0x000000
    screen.fill(0x0000FF)
    screen.image(bitmap, palette, overlay=True)
    palette[0] = 0x00FF00
    palette.make_transparent(1)
    screen.image(bitmap, palette, x=2, overlay=True)
    assert top_row(screen) == [(255, 0, 255), (0, 0, 0), (0, 255, 0), (0, 0, 255)]


@pytest.mark.parametrize("load", [Image.open, adafruit_imageload.load])
@pytest.mark.parametrize("mode", ["P", "RGBA"])
def test_which_pngs_keep_their_transparency(tmp_path, load, mode):
    sprite = Image.frombytes("P", (2, 1), bytes([0, 1]))
    sprite.putpalette([0, 255, 0, 255, 0, 0])
    sprite.info["transparency"] = 0
    sprite.convert(mode).save(tmp_path / "a.png")
    screen = screen_of()
    screen.fill(0x0000FF)
    screen.image(load(str(tmp_path / "a.png")), overlay=True)
    is_dropped = mode == "RGBA" and load is adafruit_imageload.load  # As the manual warns.
    assert top_row(screen)[:2] == [(0, 255, 0) if is_dropped else (0, 0, 255), (255, 0, 0)]


@pytest.mark.parametrize(
    ("rows", "overlay", "message"),
    [([[(9, 9, 9, 99), 9], [9, 256]], True, "0 to 255"), ([[9]], "yes", "overlay")],
)
def test_a_bad_sprite_changes_nothing(rows, overlay, message):
    screen = screen_of()
    screen.fill((1, 2, 3))
    with pytest.raises(ValueError, match=message):
        screen.image(rows, overlay=overlay)
    assert top_row(screen) == [(1, 2, 3)] * 4
