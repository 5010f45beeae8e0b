"""``is31fl faults``: a map of open and shorted LEDs."""

from __future__ import annotations

import argparse
import json
from typing import Any

from .options import CommandError, size_of
from .parts import PARTS
from .target import Target
from .walk import describe, number


def _led_count(options: argparse.Namespace) -> int:
    if options.layout:
        width, height = size_of(options.layout)
        return width * height
    return len(PARTS[options.chip].model())


def _indices(options: argparse.Namespace, option: str) -> set[int]:
    """Return the LEDs that an option names, once the chip is known to have them."""
    count = _led_count(options)
    spans: list[range] = getattr(options, option)
    for span in spans:
        if span[-1] >= count:
            raise CommandError(f"--{option}: index must be from 0 to {count - 1}, not {span[-1]}")
    return {index for span in spans for index in span}


def _faults_to_simulate(options: argparse.Namespace) -> dict[int, str]:
    opens, shorts = _indices(options, "open"), _indices(options, "short")
    if options.hardware and (opens or shorts):
        raise CommandError("--open and --short are for the simulator: leave out --bus and --board")
    if opens & shorts:
        raise CommandError("give each LED to --open or to --short, not to both")
    return {**dict.fromkeys(opens, "open"), **dict.fromkeys(shorts, "short")}


def _print_map(
    name: str, chip: Any, opens: list[int], shorts: list[int], ignored: set[int]
) -> None:
    marks = {
        **dict.fromkeys(opens, "O"),
        **dict.fromkeys(shorts, "S"),
        **dict.fromkeys(ignored, "-"),
    }
    print("y\\x" + "".join(f"{x:3}" for x in range(chip.width)))
    for y in range(chip.height):
        row = (marks.get(y * chip.width + x, ".") for x in range(chip.width))
        print(f"{y:3}" + "".join(f"{mark:>3}" for mark in row))
    summary = f"\n{len(opens)} open (O), {len(shorts)} shorted (S)"
    print(f"{summary}, {len(ignored)} ignored (-)" if ignored else summary)
    for index in sorted({*opens, *shorts}):
        fault = "short" if index in shorts else "open"
        print(f"{number(chip, index)}  {fault:6}{describe(name, chip, index)}")


def main(options: argparse.Namespace) -> int:
    if not hasattr(PARTS[options.chip].driver, "find_faults"):
        raise CommandError(f"an IS31FL{options.chip} cannot detect faults: try 'is31fl walk'")
    simulated_faults, ignored = _faults_to_simulate(options), _indices(options, "ignore")
    with Target(options) as target:
        chip = target.open(options.chip)
        for index, fault in simulated_faults.items():
            target.models[0].set_fault(index, fault)
        opens, shorts = (sorted(set(found) - ignored) for found in chip.find_faults())
    part, address = f"IS31FL{options.chip}", chip.i2c_device.device_address
    if options.json:
        report = {"chip": part, "address": address, "simulated": not options.hardware}
        size = {"width": chip.width, "height": chip.height}
        print(json.dumps({**report, **size, "open": opens, "short": shorts}))
    else:
        print(f"{part} at 0x{address:02X}" + ("" if options.hardware else " (simulated)"))
        _print_map(options.chip, chip, opens, shorts, ignored)
    return 1 if opens or shorts else 0
