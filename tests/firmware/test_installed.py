"""Programs on a board that has nothing but what ``is31fl install`` copied."""

from contextlib import closing

import pytest
from drives import COPY, QT_PY_M0, install, put

from tools.rp2040 import Pico

from .test_programs import PROGRAMS, light
from .twins import on_cpython, on_firmware, prelude

NAMES = ["README", "is31fl_color_ticker", "is31fl3736a_basic_breathing", "is31fl3731_film"]
NAMES += ["is31fl3741_rgb_matrix_qt"]
SOURCES = {name: PROGRAMS[name] for name in NAMES}
# The example for the glasses needs an animation library, which the command does not copy.
SOURCES["glasses"] = """
from adafruit_is31fl_multi.boards.led_glasses import LEDGlasses
glasses = LEDGlasses(board.I2C())
glasses.left_ring[0:2] = [0x00C0FF, 0xFF00C0]
glasses.canvas.scroll_text("HI", color=0xFF8000).update()
"""
SOURCES["dimmed strips"] = """
from adafruit_is31fl_multi.basic.is31fl3716 import IS31FL3716
from adafruit_is31fl_multi.is31fl3236 import IS31FL3236A
from adafruit_is31fl_multi.rgb import RGBPixels
full = IS31FL3236A(bus)
RGBPixels([IS31FL3716(bus), full]).fill(0xFF00FF)
pixels = RGBPixels(full, brightness=0.8, white_balance=(1, 0.5, 1))
pixels.current_limit = 20
pixels.fill(0xFFFFFF)
"""
BASIC_VIEWS = """
from adafruit_is31fl_multi.basic.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.basic.is31fl3716 import IS31FL3716
from adafruit_is31fl_multi.basic.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import RGBPixels
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas
from adafruit_is31fl_multi.segments import Segments
pixels = RGBPixels(IS31FL3218(bus))
pixels.brightness, pixels.current_limit = 1.0, None
pixels[0] = 0xFF8000
try:
    pixels.brightness = 0.5
except ValueError:
    pixels[1] = 0x0080FF
panel = RGBCanvas(pixels, 3)
panel.pixel(2, 1, 0x00FF00)
panel.show()
Segments(IS31FL3716(bus), [range(8), range(8, 16)]).print(42)
canvas = Canvas(IS31FL3736A(bus))
canvas.text("HI", 0, 0, 255)
canvas.show()
time.sleep(0.1)
canvas.scroll_text("HI").update()
"""


def check_it_runs(pico, source, folder):
    """Install for a program, and see that it lights on the firmware what it lights on CPython."""
    firmware = pico.firmware
    (folder / "main.py").write_text(prelude(pico) + source)
    compiler = ["--mpy-cross", firmware.mpy_cross] if firmware.mpy_cross else []
    assert install(folder, *compiler) == 0
    with closing(Pico(firmware, lib=folder / "lib")) as bare:
        expected = light(on_cpython, bare, source)
        assert any(any(levels) for frame in expected for levels in frame)
        assert light(on_firmware, bare, source) == expected


@pytest.mark.parametrize("name", SOURCES)
def test_it_runs_from_what_was_copied(pico, name, tmp_path):
    check_it_runs(pico, SOURCES[name], tmp_path)
    assert not list(tmp_path.glob("lib/*/is31fl3218.*"))


def test_views_on_basic_drivers_run_without_the_full_tier(pico, tmp_path):
    check_it_runs(pico, BASIC_VIEWS, tmp_path)
    copied = {path.stem for path in (tmp_path / COPY).iterdir()}
    views = {"canvas", "rgb", "rgb_canvas", "segments", "_drawing", "_inputs"}
    assert copied - {"machine_i2c"} == {"__init__", "basic", *views}


@pytest.mark.circuitpython
@pytest.mark.compiled
def test_what_is_compiled_for_a_samd21_runs_too(pico, tmp_path):
    firmware, source = pico.firmware, PROGRAMS["is31fl3736a_basic_breathing"]
    put(tmp_path, {"code.py": prelude(pico) + source, "boot_out.txt": QT_PY_M0})
    assert install(tmp_path, "--mpy-cross", firmware.mpy_cross) == 0
    with closing(Pico(firmware, lib=tmp_path / "lib")) as bare:
        assert light(on_firmware, bare, source) == light(on_cpython, bare, source)
