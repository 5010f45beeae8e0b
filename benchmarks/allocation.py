"""Prints the bytes of heap that each kind of frame allocates, as JSON. Needs MicroPython."""

import gc
import json

from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.is31fl3196 import IS31FL3196
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3236 import IS31FL3236
from adafruit_is31fl_multi.is31fl3716 import IS31FL3716
from adafruit_is31fl_multi.is31fl3731 import IS31FL3731
from adafruit_is31fl_multi.is31fl3733 import IS31FL3733
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.is31fl3737 import IS31FL3737
from adafruit_is31fl_multi.is31fl3741 import IS31FL3741
from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas
from benchmarks import frames
from benchmarks.null_bus import NullBus

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

DRIVERS = (
    IS31FL3218,
    IS31FL3196,
    IS31FL3716,
    IS31FL3736A,
    IS31FL3733,
    IS31FL3737,
    IS31FL3236,
    IS31FL3731,
    IS31FL3741,
)


def allocated(frame: "Any") -> int:
    frame(200)
    frame(3)  # Anything that is loaded on first use is loaded now.
    gc.collect()
    gc.disable()
    before = gc.mem_alloc()  # type: ignore[attr-defined]
    frame(200)
    frame(0)
    after = gc.mem_alloc()  # type: ignore[attr-defined]
    gc.enable()
    return (after - before) // 2


def ways(chip: "Any") -> "dict[str, Any]":
    found = {
        "index": frames.by_index(chip, len(chip)),
        "negative index": frames.by_index(chip, 1, first=-1),
        "buffer": frames.by_buffer(chip),
        "fill": frames.by_fill(chip),
        "RGBPixels": frames.by_colors(frames.strip_of(chip)),
        "tuples": frames.by_tuples(frames.strip_of(chip)),
        "MonoPixels": frames.by_index(MonoPixels(chip, auto_write=False), 6, 0x010101),
    }
    if hasattr(chip, "pixel"):
        found["pixel"] = frames.by_pixel(chip, chip.width + 1, chip.height)
        found["Canvas"] = frames.by_canvas(chip)
    return found


def prepared(driver: "Any", bus: "Any", setup: str) -> "Any":
    chip = driver(bus, auto_write=setup == "auto_write")
    if setup == "dimmed":
        chip.brightness = 0.3
        if driver is not IS31FL3716:
            frames.calibrated(chip).gamma = gamma.table()
    return chip


def color_ways(order: str, count: int) -> "dict[str, Any]":
    """Return frames on a colour canvas of ``count`` chips. Their pixels run past its edge."""
    tiles = [RGBCanvas(RGBPixels(IS31FL3736A(NullBus()), order=order), 4) for _ in range(count)]
    canvas, color = RGBCanvas(tiles), (1, 2, 3, 4)[: len(order)]

    def by_tuple(level: int) -> None:
        canvas.fill(0)
        canvas.pixel(0, 0, color)
        canvas.pixel(-1, 0, color)
        canvas.show()

    return {
        "integers": frames.by_pixel(canvas, canvas.width + 1, canvas.height, 0x010001),
        "tuples": by_tuple,
        "scroll": frames.by_color_scrolling(canvas),
    }


def main() -> None:
    plain = {}
    for driver in DRIVERS:
        for setup in "plain", "dimmed", "auto_write":
            for way, frame in ways(prepared(driver, NullBus(), setup)).items():
                plain[" ".join((driver.__name__, setup, way))] = allocated(frame)
    for order, count in ("RGB", 1), ("BGR", 2), ("GRBW", 2):
        for way, frame in color_ways(order, count).items():
            plain[" ".join(("RGBCanvas", order, way))] = allocated(frame)
    everyday = frames.everyday(lambda **options: IS31FL3736A(NullBus(), **options))
    results = {
        "control": allocated(lambda level: [level] * 8),  # Shows that the method can see.
        "plain": plain,
        "everyday": {name: allocated(frame) for name, frame in everyday.items()},
    }
    print(json.dumps(results))


if __name__ == "__main__":
    main()
