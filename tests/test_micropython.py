"""The drivers and the simulator under a real MicroPython interpreter."""

import json
import shutil
from pathlib import Path

import on_micropython
import pytest
from datasheets import FIELDS
from rigs import ALL, DIVIDED, MATRICES, MODULES, PAGED, PWM
from test_bad_input import CASES
from test_bad_wire import LASTING, UNDONE

from tools.interpreter import BOARD_LIBRARIES, ROOT, Board

EXTRA = [
    (
        ALL,
        "chip[:] = range(1, len(chip) + 1); result = chip[::-2], chip[-1], chip[4:1], list(chip)",
    ),
    (ALL, "chip[True] = True; result = chip[1], chip.current, chip.average_current()"),
    (ALL, "bus.fail(after=2, error=KeyboardInterrupt, power_loss=True); chip.brightness = 0.5"),
    (ALL, "chip.show(); result = chip.brightness, bus.locked"),
    (ALL, "driver(bus, 0xA8)"),
    (ALL, "driver(sim.SimulatedBus())"),
    (
        ALL,
        "with RGBPixels(chip, order='GRB') as p:\n p[:2] = (1.5, 300, -1), 0x10203; result = p[:]",
    ),
    (ALL, "p = MonoPixels([chip]); p[-1] = [1, 9, 3, 4]; p.brightness = 2; result = p[-1], len(p)"),
    (ALL, "RGBPixels(chip)[0] = 1, 2, 'x'"),
    (ALL, "RGBPixels(chip)[0] = 1, 2, float('nan')"),
    (PWM, "chip.gamma = gamma.table_from_steps(gamma.STEPS_32); result = chip.output_enabled[:]"),
    (MATRICES, "model.set_fault(9, 'open'); result = chip.find_faults(); model.set_fault(9, None)"),
    (MATRICES, "c = Canvas(chip, rotation=90, flip_x=True); c.text('g\u00e9', -1); c.show()"),
    (MATRICES, "s = c.scroll_text('Hi', loop=False); result = [s.update(), s.step(), s.step()]"),
    (["3196"], "result = chip.breathe(1, rise=1, hold=0, fall=2, off=(0, 1, 2)), chip.breathing"),
    (["3733"], "chip.interrupt_on_finish = True; result = driver.address_for(addr2='sda')"),
    (
        ["3736A"],
        "result = chip.breathe(2, [1], rise=1, hold=0, fall=2, off=0, loops=1, end_on=True)",
    ),
    (ALL, "bus.clock.advance(0.4)"),
    (
        ["3736A"],
        "bus.clock.advance(9); result = model.intb, chip.read_interrupts(), chip.breathing",
    ),
    (["3736A"], "bus.attach(sim.Model3736A(0x51)); b = driver(bus, 0x51); chip.synchronize([b])"),
    (["3736A"], "p = RGBPixels([chip, b]); p[31:33] = 0x10203, 0x40506; result = b[:4]"),
    (["3218"], "b = PiGlow(bus); b.ring('blue', 9); b['leg0_red'] = 3; result = b['leg1_blue']"),
    (
        ["3218"],
        "b = DisplayOTron3000(bus, order='RBG'); b.bar_graph(0.3); b.backlight[0] = 0x10203",
    ),
    (
        ["3218"],
        "GFXHAT(bus).backlight.fill(5); DisplayOTronHAT(bus); AutomationHAT(bus)['warn'] = 1",
    ),
    (ALL, "chip.reset(); chip[0] = 255 / 2; chip.buffer = bytes(range(len(chip))); chip.show()"),
    (ALL, "chip.current_limit = 15; chip.fill(255); result = chip.average_current()"),
    (ALL, "chip.fill(0); chip[1] = 9; chip.current_limit = None"),
    (ALL, "p = RGBPixels(chip); p[0] = bytes((9, 8, 7)); p[1:] = (0, 0, 255); result = p[:]"),
    (ALL, "p[:] = bytearray(range(3 * len(p))); p[:2] = 0x30201; p[0] = array('H', (1, 2, 300))"),
    (ALL, "p = RGBPixels(chip, order='GRBW'); p[0] = 0x505050; result = p[0]; p[0] = 1, 2, 3, 4"),
    (PWM, "chip.calibration = [0.5] * len(chip); chip.fill(201); result = chip.calibration"),
    (PWM, "p = RGBPixels(chip, brightness=0.5, white_balance=(1, 0.75, 0.25)); p.fill(0xFFFFFF)"),
    (PWM, "p.brightness = 0.25; result = p.brightness, p.white_balance; p.deinit(); chip.reset()"),
    (
        ["3196", *PAGED, *DIVIDED],
        "d = driver(bus, dimming='current'); d.fill(20); d.brightness = 0.25",
    ),
    (ALL, "chip.reset(); chip.fill(9); d = driver(bus, clear=False)"),
    (ALL, "d[0] = 200; chip.reset()"),
    (MATRICES, "c = Canvas(chip); c.text('\\ufeff\\u00b0e\\u0301\\n'.encode(), 0.5); c.show()"),
    (
        MATRICES,
        "c.fill(0); c.text('\\u0142\\u2026', font=5); c.show(); result = c.text_width(21.5)",
    ),
    (MATRICES, "s = c.scroll_text(1); s.step(); s.text = '\\u20ac'; s.speed = 3; s.step()"),
    (MATRICES, "c.image([[255, (255, 0, 0)], [True, 7.5]], x=-1, y=2); c.show()"),
    (
        ALL,
        "c = Canvas([Canvas(chip, mapping=[[0, 1], [None, 5]], rotation=180)]); c.fill(3)",
    ),
    (
        MATRICES,
        "d = Segments(chip, [range(n, n + 8) for n in (0, 8, 16)]); d.print(-2.449)",
    ),
    (MATRICES, "d.print('A.\\u00b0'); d.level = 9; d[0] = 0x49; d.print(1000)"),
    (ALL, "with chip: pass"),
]


@pytest.fixture(scope="module")
def board(micropython):
    for name in "on_micropython.py", "fake_machine.py":
        shutil.copy(Path(__file__).parent / name, micropython.lib)
    return micropython


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("through_machine", [False, True])
def test_micropython_does_just_what_cpython_does(board, part, through_machine):
    lines = [
        code for parts, code, error, _ in CASES if part in parts and error is not AttributeError
    ]
    for parts, code in LASTING + UNDONE:
        lines += ["chip.reset(); chip.fill(200)", code] if part in parts else []
    lines += ["chip.reset(); result = [" + ", ".join(f"chip.{name}" for name in FIELDS[part]) + "]"]
    lines += [code for parts, code in EXTRA if part in parts]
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
    assert {name.split(".")[0] for name in loaded} - {"_core", "_paged"} == {MODULES[part]}
    late = (
        "errors",
        "cpython",
        "pins",
        "plan",
        "limit",
        "factors",
        "outputs",
        "breathing",
        "faults",
    )
    assert [name for name in loaded if name.endswith(late)] == []
    assert ("_paged" in loaded) == (part in PAGED)


@pytest.mark.parametrize(
    ("use", "unused"),
    [
        ("RGBPixels(chip)[0] = 1, 2, 3", ["colors", "tints", "factors", "text", "panel"]),
        ("Canvas(chip).fill(1)", ["text", "images", "strip"]),
        ("Canvas(chip).text('Hi')", ["scroller", "ascii5", "latin7", "tidy", "loaded_font"]),
        ("Canvas(chip).image([[1]])", ["pillow", "text"]),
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
    assert "group" in loaded and set(unused).isdisjoint(loaded)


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
    assert int(board.run("-c", code)) == (3 if part in PAGED else 1)


def test_nothing_needs_errno_and_a_build_without_descriptors_is_refused(board):
    code = """
import sys
sys.modules["errno"] = object()
from benchmarks.null_bus import NullMachineI2C
from adafruit_register.register_bits import RWBits
from adafruit_is31fl_multi._core.fields import Field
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
