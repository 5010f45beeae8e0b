"""Prints as JSON the CPU milliseconds of a whole IS31FL3731 frame that is drawn by pixel()."""

import json

from adafruit_is31fl3731.matrix import Matrix

from adafruit_is31fl_multi.basic import is31fl3731 as basic
from adafruit_is31fl_multi.is31fl3731 import IS31FL3731
from benchmarks.frames import by_pixel
from benchmarks.null_bus import NullBus
from benchmarks.stopwatch import milliseconds


def main() -> None:
    full, light = (kind(NullBus(), auto_write=False) for kind in (IS31FL3731, basic.IS31FL3731))
    frames = [
        ("Full 3731, 144 pixel() calls", by_pixel(full, 16, 9)),
        ("Basic 3731, the same", by_pixel(light, 16, 9)),
        ("Adafruit's 3731, the same", by_pixel(Matrix(NullBus()), 16, 9, show=False)),
    ]
    print(json.dumps([(title, milliseconds(frame)) for title, frame in frames]))
