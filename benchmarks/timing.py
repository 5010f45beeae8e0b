"""Prints the CPU milliseconds of each frame as JSON. Runs on CircuitPython and on MicroPython."""

import json
import sys

from adafruit_is31fl3741 import IS31FL3741, MUST_BUFFER

from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.basic import is31fl3736a
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from benchmarks import frames
from benchmarks.null_bus import NullBus
from benchmarks.stopwatch import milliseconds

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def chip(**options: "Any") -> IS31FL3736A:
    return IS31FL3736A(NullBus(), auto_write=False, **options)


def basic() -> "Any":
    return is31fl3736a.IS31FL3736A(NullBus(), auto_write=False)


def peer() -> "Any":
    return IS31FL3741(NullBus(), allocate=MUST_BUFFER)


# The work, and a function that prepares it.
CASES: "list[tuple[str, Any]]" = [
    ("96 buffer writes", lambda: frames.by_buffer(chip())),
    ("96 index writes", lambda: frames.by_index(chip(), 96)),
    ("96 pixel() calls", lambda: frames.by_pixel(chip(), 12, 8)),
    ("One LED", lambda: frames.by_one_byte(chip())),
    ("One LED with auto_write", lambda: frames.by_auto_write(IS31FL3736A(NullBus()))),
    ("A scroller's step", lambda: frames.by_scrolling(chip())),
    ("32 colour tuples", lambda: frames.by_tuples(frames.strip_of(chip()))),
    ("32 tuples, each made anew", lambda: frames.by_new_tuples(frames.strip_of(chip()))),
    ("32 integer colours", lambda: frames.by_colors(frames.strip_of(chip()))),
    ("A strip's fill()", lambda: frames.by_color_fill(frames.strip_of(chip()))),
    (
        "96 writes, gamma and brightness",
        lambda: frames.by_buffer(chip(gamma=gamma.table(), brightness=0.5)),
    ),
    ("96 writes, limit not reached", lambda: frames.by_buffer(chip(current_limit=1000))),
    ("One LED, limit not reached", lambda: frames.by_one_byte(chip(current_limit=1000))),
    ("96 writes, dimmed by a limit", lambda: frames.by_stripes(chip(current_limit=40))),
    ("Brightness, dimming by current", lambda: frames.by_brightness(chip(dimming="current"))),
    ("Setting global_current", lambda: frames.by_global_current(chip())),
    ("Basic driver, 96 buffer writes", lambda: frames.by_buffer(basic())),
    ("Adafruit's 3741, 96 index writes", lambda: frames.by_index(peer(), 96)),
    ("Adafruit's 3741, one LED", lambda: frames.by_index(peer(), 1, first=50)),
    ("Adafruit's 3741, global_current", lambda: frames.by_global_current(peer())),
]


def pixelbuf() -> "Any":
    """Return the strip that docs/strips.rst builds on CircuitPython's native class."""
    from adafruit_pixelbuf import PixelBuf

    driver = chip()

    class FastPixels(PixelBuf):
        def _transmit(self, levels: bytearray) -> None:
            driver.buffer[: len(levels)] = levels
            driver.show()

    return FastPixels(32, byteorder="RGB", auto_write=False)


def main() -> None:
    if sys.implementation.name == "circuitpython":
        CASES.append(("32 colour tuples, PixelBuf", lambda: frames.by_tuples(pixelbuf())))
    print(json.dumps([(title, milliseconds(prepare())) for title, prepare in CASES]))
