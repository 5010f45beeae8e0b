"""Fourteen-segment digits on the firmware."""

import pytest

from is31fl_host.sim import Model3716, Model3736A

from .twins import on_cpython, on_firmware

SCRIPT = """
from adafruit_is31fl_multi.{module} import {driver}
from adafruit_is31fl_multi.segments import Segments
display = Segments({driver}(bus), [range({size} * n, {size} * (n + 1)) for n in range(4)])
text = "".join(map(chr, range(32, 127))) + "\\xb0"
for value in [text[n : n + 4] for n in range(0, 96, 4)] + [-2.449, "12:30", "\\xe9", "WIDER"]:
    try:
        display.print(value)
    except ValueError:
        print("refused")
    outside(0)
scroller = display.scroll("W.x, 1\\xb0", loop=False)
while scroller.step():
    outside(0)
display.fill(True)
display[0] = 0x2D00
display.colon = False
outside(0)
print(list(display))
"""


def play(run, pico, script, model):
    """Return what a script prints, and the light at each of its calls of ``outside``."""
    frames = []
    printed = run(pico, script, [model], lambda bus, _: frames.append(tuple(model.levels)))
    return printed, frames


@pytest.mark.parametrize("tier", ["", "basic."])
@pytest.mark.parametrize(("model", "size"), [(Model3716, 14), (Model3736A, 15)])
def test_every_character_and_call_shows_what_it_does_on_cpython(pico, model, size, tier):
    driver = model().part
    script = SCRIPT.format(module=tier + driver.lower(), driver=driver, size=size)
    printed, frames = play(on_firmware, pico, script, model())
    assert printed == "refused\nrefused\n[11520, 16383, 32767, 32767]\n"
    assert len(set(frames)) > 30
    assert (printed, frames) == play(on_cpython, pico, script, model())


DEEP = """
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.segments import Segments
chip = IS31FL3736A(bus, current_limit=900)
def deep(depth, call):
    return deep(depth - 1, call) if depth > 1 else call()
display = deep(7, lambda: Segments(chip, [range(14), range(14, 28)]))
deep(7, lambda: display.print(1.5))
deep(7, lambda: display.scroll("X").update())
print(list(display))
"""


@pytest.mark.circuitpython  # Only there is the stack this short.
def test_the_font_loads_and_draws_from_eight_calls_deep(pico):
    assert on_firmware(pico, DEEP, [Model3736A()], None) == f"[0, {0x2D00}]\n"
