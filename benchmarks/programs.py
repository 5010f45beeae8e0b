"""Whole programs as people write them, and the heap that each needs on a fresh MicroPython."""

from __future__ import annotations

from tools.interpreter import Board


def _driver(part: str) -> str:
    return (
        f"from adafruit_is31fl_multi.is31fl{part.lower()} import IS31FL{part}\n"
        f"chip = IS31FL{part}(bus, auto_write=False)\n"
    )


_FRAME = "chip[0] = 1\nchip.show()\n"

FIRST_PROGRAMS = {
    "IS31FL3218, a frame and a setting": _driver("3218") + _FRAME + "chip.enabled = True\n",
    "IS31FL3196, a frame and a setting": _driver("3196") + _FRAME + "chip.current = 10\n",
    "IS31FL3716, a frame and a setting": _driver("3716") + _FRAME + "chip.power_save = True\n",
    "IS31FL3736A, a frame and a setting": _driver("3736A") + _FRAME + "chip.global_current = 9\n",
    "IS31FL3736A that breathes": _driver("3736A")
    + "chip.breathe(1, range(12), rise=0.8, hold=0.2, fall=0.8, off=0.4)\n",
    "IS31FL3218 with a strip": _driver("3218")
    + "from adafruit_is31fl_multi.rgb import RGBPixels\n"
    + "pixels = RGBPixels(chip)\npixels[0] = (255, 128, 0)\npixels.brightness = 0.5\n",
    "IS31FL3736A with a scroller": _driver("3736A")
    + "from adafruit_is31fl_multi.canvas import Canvas\n"
    + "scroller = Canvas(chip).scroll_text('Hello, world!')\n"
    + "for _ in range(20):\n    scroller.step()\n",
}
PROGRAMS = {
    **FIRST_PROGRAMS,
    "IS31FL3733, a frame and a setting": _driver("3733") + _FRAME + "chip.global_current = 9\n",
    "IS31FL3236, a frame and a setting": _driver("3236") + _FRAME + "chip.enabled = True\n",
    "3741 driver, a frame and a setting": "from adafruit_is31fl3741 import IS31FL3741\n"
    + "chip = IS31FL3741(bus, allocate=2)\n"
    + _FRAME
    + "chip.global_current = 9\n",
}

# adafruit_bus_device is left out of what is held, since most CircuitPython builds have it built in.
_MEASURED = """
import gc
import adafruit_bus_device.i2c_device
from benchmarks.null_bus import NullBus
bus = NullBus()
gc.collect()
before = gc.mem_alloc()
{}
gc.collect()
print(gc.mem_alloc() - before)
"""


def held(board: Board, program: str, *options: str) -> int:
    """Return the bytes of heap that the program holds at its end."""
    (board.folder / "program.py").write_text(_MEASURED.format(program))
    return int(board.run(*options, "program.py"))


def least_heap(board: Board, program: str) -> int:
    """Return the least ``-X heapsize``, in kB, at which the program runs, as do the next three."""

    def runs(size: int) -> bool:
        try:
            held(board, program, "-X", f"heapsize={size}K")
        except RuntimeError:
            return False
        return True

    # A fragmented heap can fail above a size that works, so this counts up and does not bisect.
    size = good = held(board, program) // 1024
    while size < good + 4:
        if not runs(size):
            good = size + 1
        size += 1
    return good
