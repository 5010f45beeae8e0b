"""Programs on a board that has nothing but what ``is31fl install`` copied."""

from contextlib import closing

import pytest
from drives import QT_PY_M0, install, put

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


@pytest.mark.parametrize("name", SOURCES)
def test_it_runs_from_what_was_copied(pico, name, tmp_path):
    firmware, source = pico.firmware, SOURCES[name]
    (tmp_path / "main.py").write_text(prelude(pico) + source)
    compiler = ["--mpy-cross", firmware.mpy_cross] if firmware.mpy_cross else []
    assert install(tmp_path, *compiler) == 0
    assert not list(tmp_path.glob("lib/*/is31fl3218.*"))
    with closing(Pico(firmware, lib=tmp_path / "lib")) as bare:
        assert light(on_firmware, bare, source) == light(on_cpython, bare, source)


@pytest.mark.circuitpython
@pytest.mark.compiled
def test_what_is_compiled_for_a_samd21_runs_too(pico, tmp_path):
    firmware, source = pico.firmware, PROGRAMS["is31fl3736a_basic_breathing"]
    put(tmp_path, {"code.py": prelude(pico) + source, "boot_out.txt": QT_PY_M0})
    assert install(tmp_path, "--mpy-cross", firmware.mpy_cross) == 0
    with closing(Pico(firmware, lib=tmp_path / "lib")) as bare:
        assert light(on_firmware, bare, source) == light(on_cpython, bare, source)
