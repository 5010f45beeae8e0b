"""The manual's programs and the examples. Only their bus, pins and time are replaced."""

import re

import pytest
from rigs import PARTS

from tools.interpreter import ROOT
from tools.manual import PAGES, blocks, illustrated

from .twins import on_cpython, on_firmware

PROGRAMS = {path.stem: path.read_text("utf-8") for path in sorted(ROOT.glob("examples/*.py"))}
PROGRAMS["README"] = blocks(PAGES[0], "python")[0]
PROGRAMS["tutorial"] = illustrated(ROOT / "docs/tutorial.rst")["tutorial_scrolling.gif"]
del PROGRAMS["is31fl_pillow_image"]  # It is for computers.
del PROGRAMS["is31fl3731_keybow2040_macro_pad"]  # A Pico has no pins named SW0 to SW15.

# Time passes only in a sleep, where the test also looks at the light.
TIME = """
class Enough(Exception):
    pass
class time:
    now = sleeps = 0
    def sleep_ms(count):
        time.now, time.sleeps = time.now + count, time.sleeps + 1
        outside(count)
        if time.sleeps == 40:
            raise Enough
    sleep = lambda seconds: time.sleep_ms(int(seconds * 1000 + 0.5))
    localtime = lambda: (2000, 1, 1, 9, 41, time.now // 1000, 0, 1, 0)
"""
CLOCKS = {
    "scroll": ("from adafruit_is31fl_multi._drawing import scroller as module", "_now"),
    "led_animation": ("import adafruit_led_animation.animation as module", "monotonic_ms"),
}
REPLACED = {
    r"^import (time|board)$": "",
    r"board\.I2C\(\)|busio\.I2C\(board\.SCL, board\.SDA\)|MachineI2C\(I2C\(.*?\)\)\)": "bus",
    r"RGB_POWER": "GP7",
    r"Pin\([36]\)": "new_pin()",
}


def marks(source):
    if "from machine" in source:
        return [pytest.mark.micropython]
    return [pytest.mark.circuitpython] * bool(re.search("digitalio|led_animation", source))


def light(run, pico, source):
    for pattern, replacement in REPLACED.items():
        source = re.sub(pattern, replacement, source, flags=re.M)
    script = TIME + "clocks = []\n"
    for word, (line, name) in CLOCKS.items():
        if word in source:
            script += f"{line}\nclocks.append((module, {name!r}, module.{name}))\n"
    script += f"""
for module, name, real in clocks:
    setattr(module, name, lambda: time.now)
try:
    exec({source!r}, globals())
except Enough:
    pass
finally:
    for module, name, real in clocks:
        setattr(module, name, real)
outside(0)
"""
    models, seen = [], []
    boards = {"CharlieWing|Keybow2040|ScrollPhatHD": "3731", "RGBMatrixQT|LEDGlasses": "3741"}
    of_a_board = next((part for names, part in boards.items() if re.search(names, source)), "3218")
    for part in sorted(set(re.findall(r"import IS31FL(\w+)", source))) or [of_a_board]:
        several = {"3736A": range(0x50, 0x54), "3731": range(0x74, 0x78)}
        addresses = [(address,) for address in several[part]] if part in several else [()]
        models += [PARTS[part][1](*address) for address in addresses]

    def act(bus, milliseconds):
        bus.clock.advance(milliseconds / 1000)
        seen.append([model.levels for model in models])

    run(pico, script, models, act)
    return seen


@pytest.mark.parametrize(
    "source", [pytest.param(text, id=name, marks=marks(text)) for name, text in PROGRAMS.items()]
)
def test_it_lights_what_it_lights_on_cpython(pico, source):
    expected = light(on_cpython, pico, source)
    assert any(any(levels) for frame in expected for levels in frame)
    assert light(on_firmware, pico, source) == expected
