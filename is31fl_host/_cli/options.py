"""The command line."""

from __future__ import annotations

import argparse
import math
from collections.abc import Sequence
from typing import NoReturn

from adafruit_is31fl_multi import __version__

from .._install.compiler import DOWNLOADS
from .._stand_ins.buttons import Press
from .._stand_ins.header import CHIP_PINS, Jumper
from .parts import ADDRESSES, PARTS

_3716_LAYOUTS = ("8x7", "9x6", "10x5", "10x4", "10x3", "10x2", "10x1")
_3741_LAYOUTS = tuple(f"39x{rows}" for rows in range(9, 0, -1))
_LAYOUTS = {"3716": _3716_LAYOUTS, "3741": _3741_LAYOUTS, "3741A": _3741_LAYOUTS}


class CommandError(Exception):
    """Something that the user can mend. Its message is one line that says how."""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise CommandError(f"{message}; see '{self.prog} --help'")


def _whole(text: str) -> int:
    try:
        value = int(text, 16 if text.lower().startswith("0x") else 10)
    except ValueError:
        value = -1
    if value < 0:
        raise argparse.ArgumentTypeError(f"give a whole number such as 1 or 0x50, not {text!r}")
    return value


def _address(text: str) -> int:
    # i2cdetect prints addresses in hex, without the prefix.
    if any(f"{address:02x}" == text.lower() for address in ADDRESSES):
        raise argparse.ArgumentTypeError(f"for the hex address {text}, write 0x{text}")
    return _whole(text)


def _seconds(text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = -1
    if not 0 <= value < math.inf:
        raise argparse.ArgumentTypeError(f"give 0 or more seconds, not {text!r}")
    return value


def _press(text: str) -> Press:
    pin, at, seconds = text.removeprefix("board.").partition("@")
    if not (pin and at):
        raise argparse.ArgumentTypeError(f"give a pin and a time, such as GP2@1.5, not {text!r}")
    start, plus, hold = seconds.partition("+")
    if not plus:
        return Press(pin, _seconds(start))
    if not _seconds(hold):
        raise argparse.ArgumentTypeError(f"give a press more than 0 seconds, not {text!r}")
    return Press(pin, _seconds(start), _seconds(hold))


def _jumper(text: str) -> Jumper:
    pin, _, end = text.removeprefix("board.").partition("=")
    chip_pin, at, address = end.partition("@")
    if not (pin and chip_pin.upper() in CHIP_PINS):
        raise argparse.ArgumentTypeError(
            f"give the script's pin and one of {', '.join(CHIP_PINS)}, as in GP6=INTB, not {text!r}"
        )
    return Jumper(pin, chip_pin.upper(), _address(address) if at else None)


def _span(text: str) -> range:
    first, dash, last = text.partition("-")
    try:
        span = range(_whole(first), _whole(last if dash else first) + 1)
    except argparse.ArgumentTypeError:
        span = range(0)
    if not span:
        raise argparse.ArgumentTypeError(f"give indices such as 3,90-92, not {text!r}")
    return span


def _spans(text: str) -> list[range]:
    return [_span(part) for part in text.split(",")]


def _chip(text: str) -> str:
    return text.upper().removeprefix("IS31FL").removeprefix("SN")


def size_of(layout: str) -> tuple[int, int]:
    """Return the width and the height of a layout such as ``9x6``."""
    width, height = layout.split("x")
    return int(width), int(height)


def _parser() -> _Parser:
    common = _Parser(add_help=False)
    add = common.add_argument
    add("--chip", type=_chip, choices=list(PARTS), help="which chip")
    add("--address", type=_address, help="its 7-bit address, such as 0x51, if not the default")
    add(
        "--layout",
        type=str.lower,
        metavar="WxH",
        help="how an IS31FL3716 or IS31FL3741 is wired (default: 8x7, or 39x9)",
    )
    add = common.add_mutually_exclusive_group().add_argument
    add("--bus", type=_whole, metavar="N", help="use hardware on /dev/i2c-N")
    add("--board", action="store_true", help="use hardware on Blinka's board.I2C()")

    parser = _Parser(
        prog="is31fl",
        description="Drive IS31FL LED chips: simulated ones, unless --bus or --board is given.",
    )
    parser.set_defaults(lenient=False, devices=None, press=[], wire=[])
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, parents=[common], help=summary, description=summary)

    save = "write a .gif or a .png, and draw nothing"
    add = command("demo", "animate one chip, or four side by side").add_argument
    add("--seconds", type=_seconds, default=6.0, metavar="N", help="how long (default: 6)")
    add("--save", metavar="FILE", help=save)

    add = command("walk", "light each LED in turn, and print its index and pins").add_argument
    add("--delay", type=_seconds, metavar="N", help="seconds an LED (default: 1; simulated: 0.1)")
    add("--step", action="store_true", help="wait for Enter at each LED")

    add = command("faults", "map open and shorted LEDs; exit with 1 if there are any").add_argument
    add("--json", action="store_true", help="print JSON, not a map")
    for option, text in (
        ("--ignore", "leave out these places, which have no LED, such as 90-92,95"),
        ("--open", "simulate these LEDs as open"),
        ("--short", "simulate these LEDs as shorted"),
    ):
        add(option, type=_spans, action="extend", default=[], metavar="I,J-K", help=text)

    run = command("run", "run a CircuitPython or MicroPython script, unchanged, on CPython")
    run.epilog = "The script's own arguments go last, after --, as in: is31fl run code.py -- a b"
    add = run.add_argument
    add("script", metavar="SCRIPT", help="the script, such as code.py")
    add("--seconds", type=_seconds, metavar="N", help="run for just this long")
    add("--save", metavar="FILE", help=save)
    add("--devices", metavar="FILE", help="a Python file whose add_devices(bus) adds stand-ins")
    text = "press the button on a pin for a moment, as in GP2@1.5, or for longer: GP2@1.5+2"
    add("--press", type=_press, action="append", default=[], metavar="PIN@SECONDS", help=text)
    text = "join a pin to the chips' own, as in GP6=INTB, or to one chip's: GP7=SDB@0x51"
    add("--wire", type=_jumper, action="append", default=[], metavar="PIN=NAME", help=text)
    add("--lenient", action="store_true", help="take the writes that real chips tolerate")

    summary = "copy the modules that a board's program needs into lib on its drive"
    install = commands.add_parser("install", help=summary, description=summary)
    add = install.add_argument
    add("drive", metavar="DRIVE", help="the drive, such as /media/me/CIRCUITPY, or any folder")
    text = f"compile with this program; CircuitPython's is at {DOWNLOADS}"
    add("--mpy-cross", metavar="PROGRAM", help=text)
    add = install.add_mutually_exclusive_group().add_argument
    add("--all", action="store_true", help="copy every module, whatever the programs import")
    add("--prune", action="store_true", help="remove this library's modules that no program needs")
    return parser


def _parse_run(arguments: Sequence[str]) -> argparse.Namespace:
    """Return the options of ``run``. What follows both ``--`` and the script is the script's."""
    parser = _parser()
    dashes = arguments.index("--") if "--" in arguments else len(arguments)
    try:
        options, unknown = parser.parse_known_args(arguments[:dashes])
        options.script_arguments = arguments[dashes + 1 :]
    except CommandError:  # The script itself may come after the dashes.
        options, unknown = parser.parse_known_args(arguments[: dashes + 2])
        options.script_arguments = arguments[dashes + 2 :]
    if unknown:
        parser.error(f"unrecognized arguments: {' '.join(unknown)} (the script's own go after --)")
    return options


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    """Return the options, with ``hardware`` added, once they are known to go together."""
    is_run = bool(arguments) and arguments[0] == "run"
    options = _parse_run(arguments) if is_run else _parser().parse_args(arguments)
    if options.command == "install":
        return options
    options.hardware = options.board or options.bus is not None
    if options.chip is None:
        # Never a guess on hardware: a write to the wrong part, such as an EEPROM, can damage it.
        if options.hardware and options.command != "run":
            raise CommandError(f"say which chip is on the bus: --chip {'|'.join(PARTS)}")
        if options.command in ("walk", "faults"):
            options.chip = "3736A"
        elif options.address is not None:
            raise CommandError("--address needs --chip as well")
    layouts = _LAYOUTS.get(options.chip or "", ())
    if options.layout and not layouts:
        raise CommandError(f"--layout needs --chip {'|'.join(_LAYOUTS)}")
    if options.layout and options.layout not in layouts:
        raise CommandError(f"--layout must be one of {', '.join(layouts)}")
    if options.hardware and getattr(options, "save", None):
        raise CommandError("--save draws the simulator: leave out --bus and --board")
    for option in "devices", "lenient", "press", "wire":
        if options.hardware and getattr(options, option):
            raise CommandError(f"--{option} is for the simulator: leave out --bus and --board")
    return options
