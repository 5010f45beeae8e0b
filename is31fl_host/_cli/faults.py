"""``is31fl faults``: a map of open and shorted LEDs."""

from __future__ import annotations

import argparse
import json
from typing import Any

from .options import CommandError
from .parts import PARTS
from .target import Target
from .walk import describe, number


def _inject(model: Any, options: argparse.Namespace) -> None:
    if set(options.open) & set(options.short):
        raise CommandError("give each LED to --open or to --short, not to both")
    for fault in "open", "short":
        for index in getattr(options, fault):
            try:
                model.set_fault(index, fault)
            except IndexError as error:
                raise CommandError(f"--{fault}: {error}") from error


def _print_map(name: str, chip: Any, opens: list[int], shorts: list[int]) -> None:
    faults = {**dict.fromkeys(opens, "open"), **dict.fromkeys(shorts, "short")}
    print("y\\x" + "".join(f"{x:3}" for x in range(chip.width)))
    for y in range(chip.height):
        marks = (faults.get(y * chip.width + x, ".")[0].upper() for x in range(chip.width))
        print(f"{y:3}" + "".join(f"{mark:>3}" for mark in marks))
    print(f"\n{len(opens)} open (O), {len(shorts)} shorted (S)")
    for index, fault in sorted(faults.items()):
        print(f"{number(chip, index)}  {fault:6}{describe(name, chip, index)}")


def main(options: argparse.Namespace) -> int:
    if not hasattr(PARTS[options.chip].driver, "find_faults"):
        raise CommandError(f"an IS31FL{options.chip} cannot detect faults: try 'is31fl walk'")
    if options.hardware and (options.open or options.short):
        raise CommandError("--open and --short are for the simulator: leave out --bus and --board")
    with Target(options) as target:
        chip = target.open(options.chip)
        for model in target.models:
            _inject(model, options)
        opens, shorts = chip.find_faults()
    part, address = f"IS31FL{options.chip}", chip.i2c_device.device_address
    if options.json:
        report = {"chip": part, "address": address, "simulated": not options.hardware}
        size = {"width": chip.width, "height": chip.height}
        print(json.dumps({**report, **size, "open": opens, "short": shorts}))
    else:
        print(f"{part} at 0x{address:02X}" + ("" if options.hardware else " (simulated)"))
        _print_map(options.chip, chip, opens, shorts)
    return 1 if opens or shorts else 0
