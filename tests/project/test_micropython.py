"""The drivers and the simulator under a real MicroPython interpreter."""

import json
import shutil

import on_micropython
import pytest
from cases import scenario
from datasheets import FIELDS
from rigs import ALL, MODULES, PAGED, SCALED

from tools.interpreter import BOARD_LIBRARIES, ROOT, Board


@pytest.fixture(scope="module")
def board(micropython):
    for name in "on_micropython.py", "fake_machine.py":
        shutil.copy(ROOT / "tests" / name, micropython.lib)
    return micropython


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("through_machine", [False, True])
def test_micropython_does_just_what_cpython_does(board, part, through_machine):
    lines = scenario(part)
    call = f"play({part!r}, {lines!r}, {through_machine})"
    (board.folder / "scenario.py").write_text(
        f"import json\nfrom on_micropython import play\nprint(json.dumps({call}))", encoding="utf-8"
    )
    expected = on_micropython.play(part, lines, through_machine)
    assert sum(any(levels) for *_, levels in expected) > 10
    assert json.loads(board.run("-X", "heapsize=32M", "scenario.py")) == expected


PRELUDE = """
import gc
from is31fl_host import sim
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
model = sim.Model3736A()
canvas = Canvas(IS31FL3736A(sim.SimulatedBus(model, logging=False)))
"""


@pytest.mark.parametrize(
    ("form", "color", "level"),
    [("MONO_HLSB", 1, 255), ("GS4_HMSB", 5, 85), ("GS8", 77, 77), ("RGB565", 0xF800, 76)],
)
def test_micropython_s_own_framebuf(board, form, color, level):
    code = f"""
import framebuf
frame = framebuf.FrameBuffer(bytearray(192), 12, 8, framebuf.{form})
frame.line(0, 0, 7, 7, {color})
canvas.image(frame)
canvas.show()
print([model.levels, frame.pixel(0, 0)])
"""
    levels = [level if index % 13 == 0 else 0 for index in range(96)]
    assert json.loads(board.run("-c", PRELUDE + code)) == [levels, color]


def test_scrolling_takes_no_more_memory_for_a_longer_text(board):
    code = """
def cost(text):
    gc.collect()
    gc.disable()
    before = gc.mem_alloc()
    scroller = canvas.scroll_text(text)
    for _ in range(40):
        scroller.step()
    after = gc.mem_alloc()
    gc.enable()
    canvas.fill(0)
    canvas.show()
    return after - before
short, long = "Hello " * 5, "Hello " * 5000
cost(short)
print(cost(short), cost(long))
"""
    short, long = board.run("-c", PRELUDE + code).split()
    assert short == long


@pytest.mark.parametrize("part", ALL)
def test_one_chip_loads_only_what_it_needs(board, part):
    code = f"""
import sys
from benchmarks.null_bus import NullBus
from adafruit_is31fl_multi.{MODULES[part]} import IS31FL{part}
chip = IS31FL{part}(NullBus())
chip[0] = 1
first = set(sys.modules)
for name in {list(FIELDS[part])}:
    setattr(chip, name, getattr(chip, name))
chip.brightness = 0.5
chip.deinit()
assert set(sys.modules) == first, "A setting or deinit() imported something"
print(*[name.split("multi.")[1] for name in first if "multi." in name])
"""
    loaded = set(board.run("-c", code).split())
    shared = {"basic", "_inputs", "_core", "_parts"}
    assert {name.split(".")[0] for name in loaded} - shared == {MODULES[part]}
    assert ("_parts.is31fl3741_registers" in loaded) == (part in SCALED)
    late = "advice", "changes", "pins", "factors", "arrays", "breathing", "paged_leds", "faults"
    assert [name for name in loaded if name.endswith(late)] == []
    assert ("_parts.paged_chip" in loaded) == (part in PAGED)
    assert ("_parts" in loaded) == (part in PAGED + SCALED)


@pytest.mark.parametrize(
    ("use", "unused"),
    [
        ("RGBPixels(chip)[0] = 1, 2, 3", ["colors", "tints", "mapped", "text", "panel", "_power"]),
        ("Canvas(chip).fill(1)", ["text", "images", "strip", "dimmer"]),
        ("Canvas(chip).text('Hi')", ["scroller", "ascii5", "latin7", "tidy", "tabular"]),
        ("Canvas(chip).image([[1]])", ["pillow", "text", "color_pictures", "strip"]),
        ("Canvas(chip).scroll_text('Hi').step()", ["rgb", "strip", "colors", "color_scroller"]),
    ],
)
def test_a_view_loads_only_what_it_uses(board, use, unused):
    module = "rgb import RGBPixels" if "RGB" in use else "canvas import Canvas"
    code = f"""
import sys
from benchmarks.null_bus import NullBus
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.{module}
chip = IS31FL3736A(NullBus())
{use}
print(*[name.split(".")[-1] for name in sys.modules])
"""
    loaded = board.run("-c", code).split()
    assert "_drawing" in loaded and set(unused).isdisjoint(loaded)


@pytest.mark.parametrize(
    "view",
    [
        "RGBPixels(chips, brightness=1.0, white_balance=(1, 1, 1))",
        "MonoPixels(chips, [0, None])",
        "Canvas(chips); view.text('Hi'); view.scroll_text('Hi').step()",
        "RGBCanvas(RGBPixels(chips), 4); view.scroll_text('Hi').step()",
        "Segments(chips, [range(8)]); view.print(1); view.scroll('Hi').step()",
    ],
)
def test_views_of_basic_drivers_load_nothing_of_the_full_tier(board, view):
    code = f"""
import sys
from benchmarks.null_bus import NullBus
from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.basic.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas
from adafruit_is31fl_multi.segments import Segments
chips = [IS31FL3736A(NullBus()), IS31FL3736A(NullBus())]
view = {view}
view.brightness, view.current_limit = 1.0, None
view.fill(gamma.table()[255])
view.show()
try:
    view.brightness = 0.5
except ValueError:
    view.deinit()
    print(*[name.split(".")[-1] for name in sys.modules])
"""
    loaded = board.run("-c", code).split()
    assert "_drawing" in loaded and {"dimmer", "_core", "_power", "_parts"}.isdisjoint(loaded)


def test_showing_several_basic_drivers_loads_nothing_that_dims(board):
    code = """
import sys
from benchmarks.null_bus import NullBus
from adafruit_is31fl_multi.basic.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.canvas import Canvas
Canvas([IS31FL3736A(NullBus()), IS31FL3736A(NullBus())]).show()
print(*sys.modules)
"""
    loaded = board.run("-c", code)
    assert "canvas" in loaded and "dimmer" not in loaded


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("pin", ["None", "pin"])
def test_deinit_works_with_no_heap_left(board, part, pin):
    code = f"""
import micropython, fake_machine
from benchmarks.null_bus import NullBus
from adafruit_is31fl_multi.{MODULES[part]} import IS31FL{part}
class Bus(NullBus):
    writes = 0
    def writeto(self, address, buffer, *, start, end):
        self.writes += 1
bus, pin = Bus(), fake_machine.Pin(1)
chip = IS31FL{part}(bus, shutdown_pin={pin})
chip.fill(9)
bus.writes = 0
micropython.heap_lock()
chip.deinit()
micropython.heap_unlock()
print(bus.writes)
"""
    # With those that turn the page.
    writes = 3 if part in PAGED + SCALED else 2 if part == "3731" else 1
    if pin == "pin":  # The settings of an IS31FL3741's page 4 are not in one row.
        writes += {"3741": 1, "3741A": 2}.get(part, 0)
    assert int(board.run("-c", code)) == writes
    before_any_frame = code.replace("chip.fill(9)", "").replace("(bus, ", "(bus, clear=False, ")
    assert int(board.run("-c", before_any_frame)) == writes


def test_nothing_needs_errno_and_a_build_without_descriptors_is_refused(board):
    code = """
import sys
sys.modules["errno"] = object()
from benchmarks.null_bus import NullMachineI2C
from adafruit_register.register_bits import RWBits
from adafruit_is31fl_multi.basic import Field
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.machine_i2c import MachineI2C
bus = MachineI2C(NullMachineI2C())
IS31FL3218(bus)
del Field.__get__, RWBits.__get__  # Such a build never calls them.
try:
    IS31FL3218(bus)
except RuntimeError as error:
    print(error)
"""
    assert "without descriptors" in board.run("-c", code)


def test_the_micropython_example(board):
    code = f"""
import sys, fake_machine
from is31fl_host import sim
fake_machine.I2C.bus = sim.SimulatedBus(sim.Model3218())
sys.modules["machine"] = fake_machine
exec({(ROOT / "examples/is31fl_micropython.py").read_text()!r})
print(fake_machine.I2C.bus.chips[0].levels)
"""
    assert json.loads(board.run("-c", code)) == [14 * n for n in range(18)]


def test_every_board_module_compiles_and_then_imports(need, tmp_path):
    need("mpy-cross")
    need("micropython")
    board = Board(tmp_path, *BOARD_LIBRARIES)
    board.compile()
    sources = (ROOT / "adafruit_is31fl_multi").rglob("*.py")
    names = [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in sources]
    code = "".join(f"import {name.removesuffix('.__init__')}\n" for name in names)
    assert not list(board.lib.rglob("*.py")) and board.run("-c", code + "print('ok')") == "ok\n"
