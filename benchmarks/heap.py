"""Prints the heap that one driver holds. Needs a fresh MicroPython: ``heap MODULE CLASS``."""

import gc
import sys

import adafruit_bus_device.i2c_device  # noqa: F401  (Left out of the count.)

from benchmarks.null_bus import NullBus


def used() -> int:
    gc.collect()
    return gc.mem_alloc()  # type: ignore[attr-defined]


def main(module: str, name: str) -> None:
    bus = NullBus()
    before = used()
    __import__(module)
    driver = getattr(sys.modules[module], name)
    if name == "SN3218":
        chip = driver(i2c_dev=bus)
        chip.output([1] * 18)
    elif module == "adafruit_is31fl3731":
        chip = driver(bus)
        chip.pixel(0, 0, 1)
    else:
        chip = driver(bus, allocate=2) if name == "IS31FL3741" else driver(bus, auto_write=False)
        chip[0] = 1
        chip.show()
    held = used() - before
    chip.enabled = True  # Ours load their shadow register code for the first setting.
    print(held, used() - before)


if __name__ == "__main__":
    main(*sys.argv[1:])
