"""Whole programs as people write them, and what each costs on a fresh interpreter."""

from __future__ import annotations

from typing import NamedTuple

from tools.interpreter import Board
from tools.rp2040 import Pico

_SETTINGS = {
    "3218": "chip.enabled = True",
    "3196": "chip.current = 10",
    "3236": "chip.blanked = False",
    "3236A": "chip.pwm_frequency = 22000",
    "3716": "chip.power_save = True",
    "3731": "chip.blink_period = 0.54",
    **dict.fromkeys(("3736A", "3736", "3737", "3733", "3733B"), "chip.global_current = 9"),
    **dict.fromkeys(("3741", "3741A"), "chip.global_current = 9"),
}
_FRAME = "chip[0] = 1\nchip.show()\n"


def _driver(part: str, tier: str = "", options: str = "") -> str:
    module = {"3733B": "3733", "3236A": "3236", "3741A": "3741"}.get(part, part.lower())
    return (
        f"from adafruit_is31fl_multi.{tier}is31fl{module} import IS31FL{part}\n"
        f"chip = IS31FL{part}(bus, auto_write=False{options})\n"
    )


def _plain(part: str, tier: str = "", options: str = "") -> str:
    """Return a program with a frame and a setting."""
    return _driver(part, tier, options) + _FRAME + _SETTINGS[part] + "\n"


_STRIP = (
    "from adafruit_is31fl_multi.rgb import RGBPixels\n"
    "pixels = RGBPixels(chip)\npixels[0] = (255, 128, 0)\n"
)
_CANVAS = "from adafruit_is31fl_multi.canvas import Canvas\ncanvas = Canvas(chip)\n"
_DIGITS = (
    "from adafruit_is31fl_multi.segments import Segments\n"
    "display = Segments(chip, [range(n, n + 8) for n in (0, 8, 16, 24)])\ndisplay.print(21.5)\n"
)
_SCROLLER = _CANVAS + "scroller = canvas.scroll_text('Hello, world!')\nscroller.step()\n"
_PICTURE = "canvas.image([[0, 9], [(255, 128, 0), 255]])\ncanvas.show()\n"
_COLOR_IMPORTS = (
    "from adafruit_is31fl_multi.rgb import RGBPixels\n"
    "from adafruit_is31fl_multi.rgb_canvas import RGBCanvas\n"
)
_COLOR_CANVAS = (
    _COLOR_IMPORTS
    + "canvas = RGBCanvas(RGBPixels(chip), 13)\ncanvas.pixel(0, 0, 9)\ncanvas.show()\n"
)
PEER = "Adafruit's 3741 driver"
PROGRAMS = {
    PEER: "from adafruit_is31fl3741 import IS31FL3741\nchip = IS31FL3741(bus, allocate=2)\n"
    + _FRAME
    + "chip.global_current = 9\n",
    "Adafruit's 3731 driver": "from adafruit_is31fl3731.matrix import Matrix\n"
    + "chip = Matrix(bus)\nchip.pixel(0, 0, 1)\nchip.blink(540)\n",
    "Adafruit's 13x9 RGB matrix": "from adafruit_is31fl3741 import adafruit_rgbmatrixqt as qt\n"
    + "chip = qt.Adafruit_RGBMatrixQT(bus, allocate=2)\nchip.pixel(0, 0, 0xFF8000)\nchip.show()\n",
    **{f"Basic {part}": _plain(part, "basic.") for part in _SETTINGS},
    "Basic 3736A that breathes": _driver("3736A", "basic.")
    + _FRAME
    + "mode = chip.mode(1)\nmode.rise = mode.fall = 0.8\nmode.off = 0.4\nmode.loops = 9\n"
    + "for led in range(12):\n    chip.led_mode[led] = 1\n"
    + "chip.breathing_enabled = True\nchip.update_times()\nchip.show()\n",
    "Basic 3218 with a strip": _driver("3218", "basic.") + _STRIP,
    "Basic 3716 with digits": _driver("3716", "basic.") + _DIGITS,
    "Basic 3736A with a scroller": _driver("3736A", "basic.") + _SCROLLER,
    "Basic 3741 with a 13x9 RGBCanvas": _driver("3741", "basic.") + _COLOR_CANVAS,
    **{f"Full {part}": _plain(part) for part in _SETTINGS},
    "Full 3196 that breathes": _driver("3196")
    + "chip.fill(255)\nchip.show()\nchip.breathe(1, rise=1, hold=0, fall=1, off=1)\n",
    "Full 3736A that breathes": _driver("3736A")
    + "chip.breathe(1, range(12), rise=0.8, hold=0.2, fall=0.8, off=0.4)\n",
    "Full 3736A with a fault scan": _plain("3736A") + "chip.find_faults()\n",
    "Full 3218 with an output off": _plain("3218") + "chip.output_enabled[0] = False\n",
    "Full 3218 with an estimate": _plain("3218") + "chip.average_current()\n",
    "Full 3218 with a pin": "class Pin:\n value = False\n"
    + _plain("3218", "", ", shutdown_pin=Pin()"),
    "Full 3218 with a limit": _plain("3218", "", ", current_limit=100"),
    "Full 3716 with a limit": _plain("3716", "", ", current_limit=100"),
    "Full 3736A with a limit": _plain("3736A", "", ", current_limit=100"),
    "Full 3736A dimming by current": _plain("3736A", "", ", dimming='current', brightness=0.1"),
    "Full 3218 with a strip": _driver("3218") + _STRIP + "pixels.brightness = 0.5\n",
    "Full 3716 with digits": _driver("3716") + _DIGITS,
    "Full 3736A with text": _driver("3736A") + _CANVAS + "canvas.text('Hi')\ncanvas.show()\n",
    "Full 3736A with a picture": _driver("3736A") + _CANVAS + _PICTURE,
    "Full 3736A with a scroller": _driver("3736A") + _SCROLLER,
    "Full 3741 with a 13x9 RGBCanvas": _driver("3741") + _COLOR_CANVAS,
    "Full 3731 as a Keybow 2040": "from adafruit_is31fl_multi.boards import keybow2040\n"
    + "chip = keybow2040.Keybow2040(bus)\nchip.pixels[0] = 0xFF8000\n",
    "Full 3731 as a CharlieWing": "from adafruit_is31fl_multi.boards import charlie_wing\n"
    + "canvas = charlie_wing.CharlieWing(bus).canvas\ncanvas.pixel(0, 0, 9)\ncanvas.show()\n",
    "Full 3741 as a 13x9 RGB matrix": "from adafruit_is31fl_multi.boards import rgb_matrix_qt\n"
    + "canvas = rgb_matrix_qt.RGBMatrixQT(bus).canvas\ncanvas.pixel(0, 0, 9)\ncanvas.show()\n",
    "Full 3736A with a colour picture": _driver("3736A")
    + _COLOR_IMPORTS
    + "canvas = RGBCanvas(RGBPixels(chip), 4)\n"
    + _PICTURE,
    "Full 3736A with a colour scroller": _driver("3736A")
    + _COLOR_IMPORTS
    + "scroller = RGBCanvas(RGBPixels(chip), 4).scroll_text('Hello, world!')\nscroller.step()\n",
}

# adafruit_bus_device is left out of what is held, since most CircuitPython builds have it built in.
_MEASURED = """
import gc
import adafruit_bus_device.i2c_device
from benchmarks.null_bus import NullBus, microseconds
bus = NullBus()
gc.collect()
before, start = gc.mem_alloc(), microseconds()
{}
start = microseconds() - start
gc.collect()
print(gc.mem_alloc() - before, start)
"""


class Cost(NamedTuple):
    """The bytes of heap that a program holds at its end, and its time from the first import."""

    held: int
    milliseconds: float


def measure(board: Board | Pico, program: str) -> Cost:
    """Run a program on the emulated RP2040, or on MicroPython's Unix port."""
    script = _MEASURED.format(program)
    held, time = (board.run(script) if isinstance(board, Pico) else board.run("-c", script)).split()
    return Cost(int(held), int(time) / 1000)
