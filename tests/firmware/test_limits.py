"""What only a board has: a small heap, a short stack, short floats and native modules."""

import re
import textwrap

import pytest

from benchmarks.programs import PROGRAMS
from is31fl_host.sim import Model3736A
from tools.interpreter import ROOT
from tools.manual import blocks

from .twins import on_firmware

BASIC = [name for name in PROGRAMS if re.fullmatch(r"Basic \w+", name)]
IMPORTS = """
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.rgb import RGBPixels
"""


@pytest.mark.circuitpython
@pytest.mark.compiled
@pytest.mark.parametrize("name", BASIC)
def test_a_basic_driver_runs_in_a_small_heap(pico, name):
    heap = 16_000 if name == "Basic 3731" else 14_000  # The 3731 has the most fields by far.
    script = f"""
import gc
from benchmarks.null_bus import NullBus
bus = NullBus()
def program():
{textwrap.indent(PROGRAMS[name], "    ")}
gc.collect()
room, ballast, unusable, free = bytearray({heap - 100}), None, 0, 0
for size in 2000, 100, 0:
    try:
        while True:
            ballast = (ballast, bytearray(size)) if size else (ballast,)
    except MemoryError:
        pass
gc.collect()
unusable = gc.mem_free()  # CircuitPython counts some bytes that nothing can be given.
room = None
gc.collect()
free = gc.mem_free() - unusable
program()
print(free)
"""
    assert heap - 1000 < int(pico.run(script)) <= heap


@pytest.mark.parametrize("call", ["IS31FL3736A(bus)", "canvas.show()", "pixels.show()"])
def test_a_full_stack_is_no_bus_failure(pico, call):
    script = f"""
chip = IS31FL3736A(bus, auto_write=False)
canvas, pixels = Canvas(chip), RGBPixels(chip)
def descend(depth):
    return descend(depth - 1) if depth else {call}
for depth in range(1000):
    chip[0] ^= 1
    try:
        descend(depth)
    except RuntimeError as error:
        print(error)
        break
"""
    printed = on_firmware(pico, IMPORTS + script, [Model3736A()], None)
    assert printed.startswith(("pystack exhausted", "maximum recursion"))


def test_a_limit_that_the_frame_just_meets_does_not_dim_it(pico):
    script = """
chip = IS31FL3736A(bus)
for level in range(5, 256, 10):
    chip.current_limit = None
    chip.fill(level)
    chip.current_limit = chip.average_current()
    outside(level)
"""
    model, seen = Model3736A(), []
    on_firmware(pico, IMPORTS + script, [model], lambda *_: seen.append(set(model.levels)))
    assert seen == [{level} for level in range(5, 256, 10)]


def test_two_drivers_share_a_pin(pico):
    script = """
pin = new_pin()
a, b = IS31FL3736A(bus, shutdown_pin=pin), IS31FL3736A(bus, 0x51, shutdown_pin=pin)
a.hardware_shutdown = True
b.fill(9)
a.hardware_shutdown = False
"""
    models = [Model3736A(), Model3736A(0x51)]
    on_firmware(pico, IMPORTS + script, models, None)
    assert [set(model.levels) for model in models] == [{0}, {9}]


@pytest.mark.circuitpython
def test_recovery_under_a_limit_fits_the_stack_of_an_animation_task(pico):
    script = """
import asyncio
from adafruit_led_animation.animation.blink import Blink
from adafruit_led_animation.group import AnimationGroup
pixels = RGBPixels([IS31FL3736A(bus, address) for address in (0x50, 0x51)])
pixels.current_limit = 40
group = AnimationGroup(Blink(pixels, 0.001, 0xFFFFFF))
async def animate():
    for frame in range(7):
        await asyncio.sleep(0.01)
        try:
            outside(frame)
            group.animate()
        except OSError:
            print("failed")
async def main():
    await asyncio.gather(asyncio.create_task(animate()))
asyncio.run(main())
"""
    models, seen = [Model3736A(), Model3736A(0x51)], []

    def act(bus, frame):
        seen.append(sum(sum(model.currents) for model in models))
        if frame in (1, 4):
            bus.fail(power_loss=True)

    assert on_firmware(pico, IMPORTS + script, models, act) == "failed\n" * 2
    assert 35 < max(seen[3:]) <= 40


@pytest.mark.circuitpython
def test_a_limit_fits_the_stack_below_a_sequence_of_groups(pico):
    script = """
from adafruit_led_animation.animation.blink import Blink
from adafruit_led_animation.animation.comet import Comet
from adafruit_led_animation.group import AnimationGroup
from adafruit_led_animation.helper import PixelSubset
from adafruit_led_animation.sequence import AnimationSequence
class App:
    def __init__(self):
        self.chip = IS31FL3736A(bus, current_limit=5)
        pixels = RGBPixels(self.chip, auto_write=False)
        left, right = PixelSubset(pixels, 0, 16), PixelSubset(pixels, 16, 32)
        self.sequence = AnimationSequence(
            AnimationGroup(Blink(left, 0.001, 0xFFFFFF), Comet(right, 0.001, 0xFFFFFF)),
            AnimationGroup(Blink(left, 0.001, 0xFF0000), Blink(right, 0.001, 0xFFFFFF), sync=True),
            auto_clear=True,
            advance_on_cycle_complete=True,
        )
    def step(self):
        self.sequence.animate()
def main():
    app = App()
    for frame in range(30):
        app.chip.pull_up = None  # The next frame has to turn the page, which is its deepest call.
        app.step()
        outside(frame)
main()
"""
    model, seen = Model3736A(), []
    on_firmware(pico, IMPORTS + script, [model], lambda *_: seen.append(sum(model.currents)))
    assert len(seen) == 30 and 4 < max(seen) <= 5


@pytest.mark.circuitpython
def test_the_manual_s_pixelbuf(pico):
    (code,) = [each for each in blocks(ROOT / "docs/strips.rst", "python") if "PixelBuf" in each]
    model = Model3736A()
    on_firmware(pico, "i2c = bus\n" + code, [model], None)
    assert model.levels == [255, 128, 0] + [0] * 93
