"""The long scenario of each part, through the firmware's own I2C."""

import json
import re

import pytest
from cases import EXTRA, scenario
from rigs import ALL, MODULES, PARTS, SCALED

from is31fl_host import sim

from .twins import on_cpython, on_firmware

SCRIPT = """
import gc, json
from array import array
from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.basic.{module} import IS31FL{part} as basic
from adafruit_is31fl_multi.{module} import IS31FL{part} as driver
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels
from adafruit_is31fl_multi.segments import Segments
if {part!r} == "3236":
    from adafruit_is31fl_multi.rgb_canvas import RGBCanvas
if {part!r} == "3731":
    from adafruit_is31fl_multi.boards.scroll_phat_hd import ScrollPhatHD
if {part!r} == "3218":
    from adafruit_is31fl_multi.boards.automation_hat import AutomationHAT
    from adafruit_is31fl_multi.boards.display_o_tron_3000 import DisplayOTron3000
    from adafruit_is31fl_multi.boards.display_o_tron_hat import DisplayOTronHAT
    from adafruit_is31fl_multi.boards.gfx_hat import GFXHAT
    from adafruit_is31fl_multi.boards.piglow import PiGlow
def plain(value):
    if isinstance(value, dict):
        value = sorted(value.items())
    if isinstance(value, (tuple, list, bytes, bytearray)):
        return [plain(item) for item in value]
    return round(value * 100 + 0.123) if isinstance(value, float) else value
pin = new_pin()
chip = driver(bus, shutdown_pin=pin)
def each_line(text):  # A list of them all would take a tenth of the heap.
    start = 0
    while start < len(text):
        end = text.index("|", start)
        yield text[start:end]
        start = end + 1
for line in each_line({lines!r}):
    result = None
    gc.collect()
    try:
        exec(line, globals())
    except (ValueError, TypeError, IndexError, OSError) as error:
        result = "OSError" if isinstance(error, OSError) else type(error).__name__
    print(json.dumps(plain(result)))
    outside(0)
"""
ON_THE_MODELS = r"(?:bus\.(?:fail|clock\.advance|attach)|model\.set_fault)\([^;]*\)"


def play(run, pico, part, lines):
    """Return each line's result, the bytes that it wrote, and the light after it."""
    actions, seen = [None], []

    def moved_outside(found):
        actions.append(found[0].replace("KeyboardInterrupt", "OSError"))
        return f"outside({len(actions) - 1})"

    def act(bus, number):
        if number:
            exec(actions[number], {"bus": bus, "model": bus.chips[0], "sim": sim})
        else:
            written = [(each.address, each.written) for each in bus.log if each.written]
            seen.append((written, [model.levels for model in bus.chips]))
            bus.log.clear()

    lines = [re.sub(ON_THE_MODELS, moved_outside, line) for line in lines if "sim.Sim" not in line]
    lines = [re.sub(r"model\.intb|bus\.locked", "None", line) for line in lines]
    script = SCRIPT.format(module=MODULES[part], part=part, lines="|".join(lines) + "|")
    results = map(json.loads, run(pico, script, [PARTS[part][1]()], act).splitlines())
    return list(zip(lines, results, seen, strict=True))


@pytest.mark.parametrize("part", ALL)
def test_the_firmware_does_just_what_cpython_does(pico, part):
    lines = scenario(part)
    pieces = [lines]
    if part in SCALED:  # With 351 LEDs, a Pico has no room for the whole of it.
        middle = lines.index(EXTRA[0][1])
        pieces = [lines[:middle], lines[middle:]]
    for piece in pieces:
        expected = play(on_cpython, pico, part, piece)
        assert sum(any(levels[0]) for _, _, (_, levels) in expected) > 10
        for found, wanted in zip(play(on_firmware, pico, part, piece), expected, strict=True):
            assert found == wanted


def test_a_broken_driver_is_found_out(pico):
    """It is broken on the firmware alone: once within the datasheet's rules, and once against."""
    broken = "import sys\nif sys.implementation.name != 'cpython': chip.led_frame.addresses = {}"
    lines = [broken.format("range(18, 0, -1)"), "chip[0] = 9"]
    light = [play(run, pico, "3218", lines)[-1][-1][-1] for run in (on_cpython, on_firmware)]
    assert light == [[[9] + [0] * 17], [[0] * 17 + [9]]]
    with pytest.raises(sim.ProtocolError):
        play(on_firmware, pico, "3196", [broken.format("[0x0E] * 6"), "chip[0] = 9"])
