"""Sprites and GIFs, made by CircuitPython's own displayio and gifio."""

import json
from contextlib import closing

import pytest
from PIL import Image

from tools.interpreter import ROOT
from tools.manual import blocks
from tools.rp2040 import Pico

from .conftest import firmware

pytestmark = pytest.mark.circuitpython

RED, GREEN, BLUE, ORANGE = [255, 0, 0], [0, 255, 0], [0, 0, 255], [255, 129, 0]
PALETTE = RED + GREEN + BLUE + ORANGE  # RGB565 holds each of these exactly.
START = """
import json
from benchmarks.null_bus import NullBus
from adafruit_is31fl_multi.boards.rgb_matrix_qt import RGBMatrixQT
canvas = RGBMatrixQT(NullBus()).canvas
def look():
    print(json.dumps([canvas.pixel(x, 0) for x in range(4)]))
"""


def paletted(*indices):
    picture = Image.frombytes("P", (len(indices), 1), bytes(indices))
    picture.putpalette(PALETTE)
    return picture


@pytest.fixture(scope="module")
def run(pytestconfig, tmp_path_factory):
    """Runs a script on a board that has pictures in its lib, and returns what it looked at."""
    folder, found = tmp_path_factory.mktemp("pictures"), firmware(pytestconfig)
    first, second = paletted(0, 1, 2, 3), paletted(3, 0, 1, 2)
    first.save(folder / "film.gif", save_all=True, append_images=[second], duration=[200, 500])
    first.save(folder / "sprite.png", transparency=1)
    first.save(folder / "sprite.gif", transparency=1)
    libraries = ["adafruit_imageload", "benchmarks.null_bus", *folder.iterdir()]
    with closing(Pico(found, libraries, compiled=bool(found.mpy_cross))) as pico:
        yield lambda script: [json.loads(line) for line in pico.run(START + script).splitlines()]


@pytest.mark.parametrize("use_palette", [False, True])
def test_a_gif_has_the_file_s_colours(run, use_palette):
    script = f"""
import gifio
gif = gifio.OnDiskGif("/lib/film.gif", use_palette={use_palette})
for _ in range(2):
    gif.next_frame()
    canvas.image(gif)
    look()
"""
    assert run(script) == [[RED, GREEN, BLUE, ORANGE], [ORANGE, RED, GREEN, BLUE]]


def test_a_gif_s_bare_bitmap_is_read_as_any_other(run):
    script = """
import gifio
gif = gifio.OnDiskGif("/lib/film.gif")
gif.next_frame()
canvas.image(gif.bitmap)
look()
"""
    assert run(script)[0][0] == [0, 28, 197]


def test_the_manual_s_player_keeps_the_file_s_delays(run):
    (player,) = [code for code in blocks(ROOT / "docs/canvas.rst", "python") if "gifio" in code]
    script = """
canvas.image([[0]])
canvas.show = lambda: print(time.monotonic())
play("/lib/film.gif")
print(time.monotonic())
look()
"""
    first, second, end, last_frame = run(player + script)
    assert [second - first, end - second] == pytest.approx([0.2, 0.5], abs=0.05)
    assert last_frame == [ORANGE, RED, GREEN, BLUE]


@pytest.mark.parametrize(
    "load",
    [
        "import adafruit_imageload; sprite = adafruit_imageload.load('/lib/sprite.png')",
        "import gifio; sprite = gifio.OnDiskGif('/lib/sprite.gif', use_palette=True)\n"
        "sprite.next_frame()",
    ],
    ids=["PNG", "GIF"],
)
def test_a_sprite_s_transparent_colour(run, load):
    script = """
for overlay in True, False:
    canvas.fill((1, 2, 3))
    canvas.image(sprite, overlay=overlay)
    look()
"""
    assert run(load + script) == [[RED, [1, 2, 3], BLUE, ORANGE], [RED, [0, 0, 0], BLUE, ORANGE]]
