"""Runs every measurement, and prints the tables of docs/performance.rst."""

from __future__ import annotations

import json
import platform
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import mean, median
from typing import Any, NamedTuple

from adafruit_is31fl3731.matrix import Matrix
from adafruit_is31fl3741 import IS31FL3741, MUST_BUFFER
from sn3218 import SN3218

from benchmarks import bus_cost, frames, programs
from tools.interpreter import BOARD_LIBRARIES, ROOT, Board, find, older_micropython

LIBRARIES = (*BOARD_LIBRARIES, "adafruit_is31fl3731", "adafruit_is31fl3741", "sn3218", "benchmarks")


class Race(NamedTuple):
    """Two timings by name, the ratio not to pass on MicroPython, and the bytes not to allocate."""

    title: str
    ours: str
    other: str
    target: float | None
    most_bytes: int = 0


FRAMES = (
    Race("96 pixel() and show(); 3731: 96 pixel()", "pixel", "3731 pixel", 0.125),
    Race("96 buffer writes and show(); 3741: by index", "buffer", "3741 index", 1.0),
    Race("One LED and show(); 3741", "one", "3741 one", 1.5),
    Race("Idle show(); 3741", "idle", "3741 idle", 0.2),
    Race("32 integer colours and show(); 3741: 32 pixel()", "rgb", "3741 rgb", 0.5),
    Race("96 index writes and show(); 3741", "index", "3741 index", None),
    Race("96 buffer writes, gamma and brightness; 3741", "dimmed", "3741 index", None),
    Race("IS31FL3218, 18 buffer writes; sn3218", "3218", "sn3218", None),
    Race("IS31FL3733, 192 buffer writes; raw", "3733", "buffer", 2.0),
)
EVERYDAY = (
    Race("32 colour tuples and show(); 3741: 32 pixel()", "tuples", "3741 rgb", 0.6),
    Race("A list of 32 tuples and show(); the same", "list of tuples", "3741 rgb", 0.6, 128),
    Race("One LED with auto_write; 3741: with show()", "auto_write", "3741 one", 0.7),
    Race("Setting global_current; 3741", "global_current", "3741 global_current", 4, 128),
    Race("A slice of 96 bytes and show(); raw", "bytes", "buffer", 1.0, 128),
    Race("A scroller's step(); raw", "scroll", "buffer", 2.5),
    Race("average_current(); raw", "estimate", "buffer", 1.0, 1024),
    Race("A GS8 FrameBuffer and show(); raw", "image", "buffer", 2.5, 512),
    Race("A frame with calibration; raw", "calibrated", "buffer", 2.5),
    Race("A frame with a current limit; raw", "limited", "buffer", 2.5),
)
RUNS = 5  # Each on a new interpreter, since the peers' times depend on the state of the heap.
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


def allocations(boards: list[Board]) -> list[dict[str, int]]:
    """Report the plain frames, and return what each everyday call allocates on each board."""
    found = [json.loads(board.run("-m", "benchmarks.allocation")) for board in boards]
    most = max(max(each["plain"].values()) for each in found)
    judged("Heap allocated by a frame", most, 0)
    kinds = len(found[0]["plain"])
    print(f"A frame allocates at most {most} bytes: {kinds} kinds, {len(boards)} interpreters.\n")
    return [each["everyday"] for each in found]


def speed(board: Board, allocated: list[dict[str, int]]) -> None:
    runs = [json.loads(board.run("-m", "benchmarks.timing")) for _ in range(RUNS)]
    micro = {name: min(run[name] for run in runs) for name in runs[0]}
    command = [sys.executable, "-m", "benchmarks.timing"]
    host = json.loads(subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout)

    def row(race: Race) -> list[Any]:
        ratios = [run[race.ours] / run[race.other] for run in runs]
        middle = judged(race.title, median(ratios), race.target)
        return [race.title, middle, f"{min(ratios):.2f}-{max(ratios):.2f}", race.target or "none"]

    header = ["Ours; the other", "Ratio", "Range", "Target"]
    rows: list[list[Any]] = [[*header, "CPython"]]
    rows += [[*row(race), f"{host[race.ours] / host[race.other]:.2f}"] for race in FRAMES]
    table("Time of a frame", rows)

    rows = [[*header, "Bytes", "Most"]]
    for race in EVERYDAY:
        counts = [each[race.ours] for each in allocated]
        judged(f"Bytes of {race.title}", max(counts), race.most_bytes)
        rows.append([*row(race), ", ".join(map(str, counts)), race.most_bytes])
    table("Time and allocation of everyday calls", rows)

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


def memory(boards: list[Board]) -> None:
    header = ["Program", "Held", "Least heap", "Held as .mpy", "Least heap"]
    rows: list[list[Any]] = [header[: 1 + 2 * len(boards)]]
    for title, program in programs.PROGRAMS.items():
        rows.append([title])
        for board in boards:
            rows[-1] += [programs.held(board, program), f"{programs.least_heap(board, program)} kB"]
    table("Heap of whole programs", rows)

    rows = [["Chips", "Canvas, bytes", "Time", "Strip, bytes", "Time"]]
    costs = dict(json.loads(boards[0].run("-m", "benchmarks.building")))
    for count, (canvas, strip) in costs.items():
        rows.append([count])
        for cost, first in zip((canvas, strip), costs[1]):
            rows[-1] += [cost["bytes"], f"{cost['time'] / first['time']:.1f}"]
    table("Building a view: all that it allocates, and its time against one chip's", rows)


def main() -> int:
    bus()
    if find("micropython") is None:
        print(
            "The other figures need a native micropython command, and there is none.",
            file=sys.stderr,
        )
        return 1
    with tempfile.TemporaryDirectory() as folder:
        source = Board(Path(folder, "source"), *LIBRARIES)
        versions, forms = [source], [source]
        if command := older_micropython():
            versions.append(Board(Path(folder, "older"), *LIBRARIES, command=command))
        if find("mpy-cross"):
            forms.append(Board(Path(folder, "compiled"), *LIBRARIES))
            for host_only in "__main__.py", "bus_cost.py", "programs.py":
                (forms[1].lib / "benchmarks" / host_only).unlink()
            forms[1].compile()
        speed(source, allocations(versions))
        memory(forms)
        print(source.run("--version").strip())
    print(f"CPython {platform.python_version()} on {platform.machine()}")
    print("\n".join(f"Missed: {line}" for line in missed) or "No target in the tables is missed.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
