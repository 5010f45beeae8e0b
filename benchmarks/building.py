"""Prints what it costs to build a canvas and a strip, as JSON. Needs MicroPython."""

import gc
import json
import time

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.rgb import RGBPixels
from benchmarks.null_bus import NullBus

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def cost(view: "Any", chips: "Any") -> "dict[str, int]":
    times = []
    for _ in range(20):
        gc.collect()
        gc.disable()
        before, start = gc.mem_alloc(), time.time_ns()  # type: ignore[attr-defined]
        view(chips)
        times.append(time.time_ns() - start)
        allocated = gc.mem_alloc() - before  # type: ignore[attr-defined]
        gc.enable()
    return {"bytes": allocated, "time": min(times)}


if __name__ == "__main__":
    chips = [IS31FL3736A(NullBus()) for _ in range(16)]
    costs = [[cost(view, chips[:count]) for view in (Canvas, RGBPixels)] for count in (1, 4, 16)]
    print(json.dumps(list(zip((1, 4, 16), costs))))
