"""Runs every measurement, and prints the tables of docs/performance.rst."""

from __future__ import annotations

import json
import platform
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import mean
from typing import Any

from adafruit_is31fl3731.matrix import Matrix
from adafruit_is31fl3741 import IS31FL3741, MUST_BUFFER
from sn3218 import SN3218

from benchmarks import bus_cost, frames
from tools.interpreter import BOARD_LIBRARIES, ROOT, Board, find

LIBRARIES = (*BOARD_LIBRARIES, "adafruit_is31fl3731", "adafruit_is31fl3741", "sn3218", "benchmarks")

# What is measured, the names of the two timings, and the ratio not to pass on MicroPython.
RACES = (
    ("96 pixel() and show(); 3731: 96 pixel()", "pixel", "3731 pixel", 0.125),
    ("96 buffer writes and show(); 3741: by index", "buffer", "3741 index", 1.0),
    ("One LED and show(); 3741", "one", "3741 one", 1.5),
    ("Idle show(); 3741", "idle", "3741 idle", 0.2),
    ("32 RGBPixels and show(); 3741: 32 pixel()", "rgb", "3741 rgb", 0.5),
    ("96 index writes and show(); 3741", "index", "3741 index", None),
    ("96 buffer writes, gamma and brightness; 3741", "dimmed", "3741 index", None),
    ("IS31FL3218, 18 buffer writes; sn3218", "3218", "sn3218", None),
)
HEAP_TARGETS = {"IS31FL3218": 1.1, "IS31FL3196": 1.5, "IS31FL3716": 1.5, "IS31FL3736A": 1.6}
CLOCKS = (100_000, 400_000, 1_000_000)

missed: list[str] = []


def table(title: str, rows: list[list[Any]]) -> None:
    """Print a reStructuredText table whose first row is its header."""
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]
    rule = "  ".join("=" * width for width in widths)
    print("\n".join([title, "", rule, lines[0], rule, *lines[1:], rule, ""]), flush=True)


def judged(name: str, value: float, target: float | None) -> str:
    if target is not None and value > target:
        missed.append(f"{name}: {value:.3f}, over {target}")
    return f"{value:.3f}"


def bus() -> None:
    rows: list[list[Any]] = [
        ["Chip", "Changed", "Cost", "Worst / least", "fps 100 kHz", "400 kHz", "1 MHz"]
    ]

    def add(name: str, changed: str, meters: list[bus_cost.Meter], worst: str, top: int) -> None:
        clocks = mean(meter.clocks for meter in meters)
        rates = [round(clock / clocks) if clock <= top else "n/a" for clock in CLOCKS]
        rows.append([name, changed, f"{mean(m.cost for m in meters):.1f}", worst, *rates])

    for name, part in bus_cost.PARTS.items():
        for label, changed in bus_cost.sizes(part).items():
            trials = bus_cost.trials(part, changed, 200)
            worst = judged(name, max(meter.cost / least for meter, least in trials), 1.02)
            add(name, label, [meter for meter, _ in trials], worst, part.fastest_clock)

    def sn3218(meter: bus_cost.Meter) -> Any:
        chip = SN3218(i2c_dev=meter)
        return lambda level: chip.output_raw([level] * 18)

    for name, changed_leds, make, top in (
        ("3731 driver", "1", lambda m: frames.by_pixel(Matrix(m), 1, 1, show=False), 400_000),
        ("3731 driver", "96", lambda m: frames.by_pixel(Matrix(m), 12, 8, show=False), 400_000),
        ("3741 driver", "any", lambda m: frames.idle(IS31FL3741(m, allocate=MUST_BUFFER)), 10**6),
        ("sn3218", "any", sn3218, 400_000),
    ):
        meter = bus_cost.Meter()
        frame = make(meter)
        frame(1)
        meter.clear()
        frame(2)
        add(name, changed_leds, [meter], "", top)
    table("Bus", rows)


def speed(board: Board) -> None:
    micro = json.loads(board.run("-m", "benchmarks.timing"))
    command = [sys.executable, "-m", "benchmarks.timing"]
    host = json.loads(subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout)
    rows: list[list[Any]] = [["Ours; the peer", "MicroPython", "Target", "CPython"]]
    for title, ours, peer, target in RACES:
        ratio = judged(title, micro[ours] / micro[peer], target)
        rows.append([title, ratio, target or "none", f"{host[ours] / host[peer]:.3f}"])
    table("Time, ours / the peer's", rows)

    rows = [["Chips", "Bus cost", "MicroPython", "CPython"]]
    for side in 1, 2, 4:
        count, meter = side * side, bus_cost.Meter()
        driver = bus_cost.PARTS["IS31FL3736A"].driver
        frame = frames.by_canvas([[driver(meter) for _ in range(side)] for _ in range(side)])
        frame(1)
        meter.clear()
        frame(2)
        growth = [times[f"canvas {count}"] / times["canvas 1"] for times in (micro, host)]
        judged(f"Canvas of {count}, for each chip", growth[0] / count, 1.05)  # 5% for noise.
        rows.append([count, meter.cost, *(f"{each:.2f}" for each in growth)])
    table("A full canvas frame, with times against one chip's", rows)


def memory(source: Board, compiled: Board | None) -> None:
    def held(board: Board, module: str, name: str) -> list[int]:
        return [int(word) for word in board.run("-m", "benchmarks.heap", module, name).split()]

    drivers = [("3741 driver", "adafruit_is31fl3741", "IS31FL3741")]
    drivers += [(name, f"adafruit_is31fl_multi.{name.lower()}", name) for name in HEAP_TARGETS]
    drivers += [
        ("3731 driver", "adafruit_is31fl3731", "IS31FL3731"),
        ("sn3218", "sn3218", "SN3218"),
    ]
    peer = held(source, *drivers[0][1:])[0]
    peer_mpy = held(compiled, *drivers[0][1:])[0] if compiled else 0
    rows: list[list[Any]] = [["Driver", "Bytes", "Ratio", "Target", "After a setting", "As .mpy"]]
    for title, module, name in drivers:
        target = HEAP_TARGETS.get(title)
        first, later = held(source, module, name)
        mpy = f"{held(compiled, module, name)[0] / peer_mpy:.3f}" if compiled else "no mpy-cross"
        ratio = judged(f"Heap of {title}", first / peer, target)
        rows.append(
            [title, first, ratio, target or "none", f"{later / peer:.3f}" if target else "", mpy]
        )
    table("Heap held, against the 3741 driver's", rows)

    allocated = json.loads(source.run("-m", "benchmarks.allocation"))
    del allocated["control"]
    most = max(allocated.values())
    judged("Heap allocated by a frame", most, 0)
    print(f"Heap allocated by a frame: at most {most} bytes, over {len(allocated)} kinds.\n")


def main() -> int:
    bus()
    if find("micropython") is None:
        print(
            "The other figures need a native micropython command, and there is none.",
            file=sys.stderr,
        )
        return 1
    with tempfile.TemporaryDirectory() as folder:
        source, compiled = Board(Path(folder, "source"), *LIBRARIES), None
        if find("mpy-cross"):
            compiled = Board(Path(folder, "compiled"), *LIBRARIES)
            for host_only in "__main__.py", "bus_cost.py":
                (compiled.lib / "benchmarks" / host_only).unlink()
            compiled.compile()
        speed(source)
        memory(source, compiled)
        print(source.run("--version").strip())
    print(f"CPython {platform.python_version()} on {platform.machine()}")
    print("\n".join(f"Missed: {line}" for line in missed) or "Every target is met.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
