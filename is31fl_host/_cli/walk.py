"""``is31fl walk``: each LED in turn, to map a new board."""

from __future__ import annotations

import argparse
import sys
import time
from typing import Any

from .._appearance import snapshot
from .._terminal import Screen
from .target import Target


def describe(name: str, chip: Any, index: int) -> str:
    """Return an LED's pins, and its place in a matrix."""
    if name in ("3218", "3196"):
        return f"OUT{index + 1}"
    y, x = divmod(index, chip.width)
    across, down = ("CS", "SW") if name == "3716" else ("SW", "CS")
    return f"{across}{x + 1} {down}{y + 1}".ljust(10) + f"x={x} y={y}"


def main(options: argparse.Namespace) -> int:
    delay = options.delay if options.delay is not None else 1 if options.hardware else 0.1
    screen = Screen(sys.stdout)
    with Target(options) as target:
        chip = target.open(options.chip)
        for index in range(len(chip)):
            chip.fill(0)
            chip[index] = 255
            chip.show()
            line = f"{index:2}  {describe(options.chip, chip, index)}"
            print(line, file=screen, flush=True)
            if screen.live and target.models and not options.step:
                screen.draw(snapshot(target.models))
            if not options.step:
                time.sleep(delay)
            elif not sys.stdin.readline():
                break
    return 0
