"""Runs every measurement and prints the figures, of which docs/performance.rst has a selection."""

from __future__ import annotations

import argparse
import json
import sys
import tempfile
from contextlib import closing
from pathlib import Path
from statistics import mean
from typing import Any

from adafruit_is31fl3731.matrix import Matrix
from adafruit_is31fl3741 import IS31FL3741, MUST_BUFFER
from sn3218 import SN3218

from benchmarks import bus_cost, color_boards, frames, programs
from benchmarks.meter import Meter
from tools.rp2040 import Firmware, FirmwareError, Pico

LIBRARIES = (
    "adafruit_is31fl3731",
    "adafruit_is31fl3741",
    "adafruit_framebuf",
    "adafruit_led_animation",
    "adafruit_pixel_framebuf",
    "benchmarks.color",
    "benchmarks.frames",
    "benchmarks.is31fl3731",
    "benchmarks.meter",
    "benchmarks.null_bus",
    "benchmarks.settings",
    "benchmarks.stopwatch",
    "benchmarks.timing",
)
CLOCKS = (100_000, 400_000, 1_000_000)


def table(title: str, rows: list[list[Any]]) -> None:
    """Print a reStructuredText table whose first row is its header."""
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]
    rule = "  ".join("=" * width for width in widths)
    print("\n".join([title, "", rule, lines[0], rule, *lines[1:], rule, ""]), flush=True)


def bus() -> None:
    rows: list[list[Any]] = [
        ["Chip", "Changed", "Cost", "Worst / least", "fps 100 kHz", "400 kHz", "1 MHz"]
    ]

    def add(name: str, changed: str, meters: list[Meter], worst: str, top: int) -> None:
        clocks = mean(meter.clocks for meter in meters)
        rates = [round(clock / clocks) if clock <= top else "n/a" for clock in CLOCKS]
        rows.append([name, changed, f"{mean(m.cost for m in meters):.1f}", worst, *rates])

    for name, part in bus_cost.PARTS.items():
        for label, changed in bus_cost.sizes(part).items():
            trials = bus_cost.trials(part, changed, 200)
            worst = f"{max(meter.cost / least for meter, least in trials):.2f}"
            add(name, label, [meter for meter, _ in trials], worst, part.fastest_clock)

    def sn3218(meter: Meter) -> Any:
        chip = SN3218(i2c_dev=meter)
        return lambda level: chip.output_raw([level] * 18)

    for name, changed_leds, make, top in (
        ("Adafruit's 3731", "1", lambda m: frames.by_pixel(Matrix(m), 1, 1, show=False), 400_000),
        (
            "Adafruit's 3731",
            "all",
            lambda m: frames.by_pixel(Matrix(m), 16, 9, show=False),
            400_000,
        ),
        (
            "Adafruit's 3741",
            "any",
            lambda m: frames.idle(IS31FL3741(m, allocate=MUST_BUFFER)),
            10**6,
        ),
        ("sn3218", "any", sn3218, 400_000),
    ):
        meter = Meter()
        frame = make(meter)
        frame(1)
        meter.clear()
        frame(2)
        add(name, changed_leds, [meter], "", top)
    table("Bus", rows)


def whole_programs(pico: Pico) -> None:
    costs = {title: programs.measure(pico, code) for title, code in programs.PROGRAMS.items()}
    peer = costs[programs.PEER]
    rows: list[list[Any]] = [["Program", "Bytes held", "Of the peer's", "First light, ms"]]
    for title, cost in costs.items():
        rows.append([title, cost.held, f"{cost.held / peer.held:.0%}", f"{cost.milliseconds:.0f}"])
    table("Whole programs", rows)


def frame_times(pico: Pico) -> None:
    times = []
    for module in "timing", "settings", "is31fl3731", "color":
        script = f"from benchmarks import {module}; {module}.main()"
        times += json.loads(pico.run(script, seconds=600))
    table("Time", [["Work", "CPU ms"], *([title, f"{time:.2f}"] for title, time in times)])


def color_frames(pico: Pico) -> None:
    kinds = dict(color_boards.FRAMES)
    if pico.firmware.circuitpython:
        kinds.update(color_boards.CIRCUITPYTHON_FRAMES)
    rows = [["Work", "CPU + wire at 400 kHz, ms", "The peer's"]]
    for title, both in kinds.items():
        times = [color_boards.measure(pico, program) for program in both]
        rows.append([title, *(f"{cpu:.1f} + {wire:.1f} = {cpu + wire:.1f}" for cpu, wire in times)])
    table("The 13x9 RGB matrix and the glasses", rows)


def write_font(folder: str) -> Path:
    """Write a stand-in for the font that adafruit_framebuf needs, which pip does not install. Each
    of its 256 characters is a pattern of 14 dots, about as many as a letter has."""
    path = Path(folder, "font5x8.bin")
    path.write_bytes(bytes((5, 8)) + bytes((0x3C, 0x12, 0x49, 0x24, 0x1A)) * 256)
    return path


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 run.py bench", description=__doc__)
    parser.add_argument("--firmware", type=Path, help="a Pico's CircuitPython or MicroPython UF2")
    parser.add_argument("--mpy-cross", help="the compiler for that firmware")
    options = parser.parse_args()
    if options.firmware is None:
        bus()
        print("For heap and time, add --firmware FILE.uf2.")
        return
    firmware = Firmware(options.firmware, options.mpy_cross)
    with tempfile.TemporaryDirectory() as folder:
        pico = Pico(firmware, [*LIBRARIES, write_font(folder)], compiled=bool(firmware.mpy_cross))
    with closing(pico):
        print("The libraries are", "compiled.\n" if firmware.mpy_cross else "not compiled.\n")
        whole_programs(pico)
        frame_times(pico)
        color_frames(pico)


if __name__ == "__main__":
    try:
        main()
    except FirmwareError as error:
        sys.exit(str(error))
