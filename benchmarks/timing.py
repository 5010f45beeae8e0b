"""Prints the microseconds of each frame as JSON. Runs on MicroPython and on CPython."""

import gc
import json
import time

from adafruit_is31fl3731.matrix import Matrix
from adafruit_is31fl3741 import IS31FL3741, MUST_BUFFER
from adafruit_is31fl3741.adafruit_rgbmatrixqt import Adafruit_RGBMatrixQT
from sn3218 import SN3218

from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3733 import IS31FL3733
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from benchmarks import frames
from benchmarks.null_bus import NullBus

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

ROUNDS = 12
SAMPLE = 10_000  # Microseconds.


def microseconds() -> float:
    return time.perf_counter() * 1e6 if hasattr(time, "perf_counter") else time.time_ns() // 1000


def sample(frame: "Any", pairs: int) -> float:
    gc.collect()
    start = microseconds()
    for _ in range(pairs):
        frame(1)  # The levels alternate, so that every write is a change.
        frame(200)
    return (microseconds() - start) / pairs / 2


def cases() -> "dict[str, Any]":
    bus = NullBus()

    def ours(**options: "Any") -> IS31FL3736A:
        return IS31FL3736A(bus, auto_write=False, **options)

    def grid(side: int) -> "Any":
        return frames.by_canvas([[ours() for _ in range(side)] for _ in range(side)])

    peer = IS31FL3741(bus, allocate=MUST_BUFFER)
    sn3218, values = SN3218(i2c_dev=bus), [0] * 18

    def sn3218_frame(level: int) -> None:
        for index in range(18):
            values[index] = level
        sn3218.output_raw(values)

    found = {
        "3741 global_current": frames.by_global_current(peer),
        "3733": frames.by_buffer(IS31FL3733(bus, auto_write=False)),
        "pixel": frames.by_pixel(ours(), 12, 8),
        "3731 pixel": frames.by_pixel(Matrix(bus), 12, 8, show=False),
        "buffer": frames.by_buffer(ours()),
        "dimmed": frames.by_buffer(ours(brightness=0.5, gamma=gamma.table())),
        "index": frames.by_index(ours(), 96),
        "3741 index": frames.by_index(peer, 96),
        "one": frames.by_index(ours(), 1, first=50),
        "3741 one": frames.by_index(peer, 1, first=50),
        "idle": frames.idle(ours()),
        "3741 idle": frames.idle(peer),
        "rgb": frames.by_colors(ours()),
        "3741 rgb": frames.by_pixel(Adafruit_RGBMatrixQT(bus, allocate=MUST_BUFFER), 8, 4, 0x10101),
        "3218": frames.by_buffer(IS31FL3218(bus, auto_write=False)),
        "sn3218": sn3218_frame,
        "canvas 1": grid(1),
        "canvas 4": grid(2),
        "canvas 16": grid(4),
    }
    found.update(frames.everyday(lambda **options: IS31FL3736A(bus, **options)))
    return found


def fill_holes() -> object:
    """Fill the gaps in the heap, and return what must be kept to hold them filled.

    MicroPython looks for room from the first gap on. So code that allocates, as the peers' does,
    is up to three times slower when there are gaps. Without any it is at its fastest, and steady.
    """
    gc.collect()
    chain: object = None
    for _ in range(15_000):
        chain = (chain,)
    return chain


def main() -> None:
    runs = [(name, run, int(SAMPLE / 2 / sample(run, 5)) + 1) for name, run in cases().items()]
    best = {name: 1e9 for name, _, _ in runs}
    ballast = fill_holes()
    for _ in range(ROUNDS):
        for name, frame, pairs in runs:
            best[name] = min(best[name], sample(frame, pairs))
    del ballast
    print(json.dumps(best))


if __name__ == "__main__":
    main()
