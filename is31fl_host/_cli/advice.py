"""What to do about an error that has ended a script."""

from __future__ import annotations

import re
import shutil
import sys
import traceback
from collections.abc import Iterator
from pathlib import Path
from types import FrameType

from adafruit_is31fl_multi.basic import Chip

from .._stand_ins.common import NotSimulated
from ..sim import ProtocolError
from .bare_chips import advice_for_view
from .full_only import advice_for_input, advice_for_member
from .import_lines import advice_for_import
from .parts import PARTS

_STAND_INS = (
    "board",
    "busio",
    "digitalio",
    "supervisor",
    "keypad",
    "machine",
    "micropython",
    "smbus",
    "smbus2",
)
# Whatever pip has under the names of these is something else.
_FIRMWARE = (
    "_bleio alarm analogio audiobusio audiocore audioio audiomixer audiopwmio bitbangio bluetooth "
    "countio esp esp32 espnow framebuf framebufferio gifio microcontroller network ntptime pulseio "
    "pwmio rgbmatrix rotaryio rp2 rp2pio rtc sdcardio socketpool storage synthio touchio ulab "
    "usb_cdc usb_hid usb_midi watchdog wifi"
)
_PACKAGES = {
    "PIL": "pillow",
    "displayio": "adafruit-blinka-displayio",
    "neopixel": "adafruit-circuitpython-neopixel",
    "numpy": "numpy",
    "terminalio": "adafruit-blinka-displayio",
    "vectorio": "adafruit-blinka-displayio",
}
_LEAVE_OUT = "leave that part out, or put a module of your own in its place"


def chain_of(error: BaseException | None) -> Iterator[BaseException]:
    """Yield an error, and then those that led to it."""
    seen = []
    while error is not None and error not in seen:
        seen.append(error)
        yield error
        error = error.__cause__ or error.__context__


def _pip_install(package: str) -> str:
    """Return the command that installs a package for the Python that runs the script."""
    pip, python = shutil.which("pip"), sys.executable
    if pip and Path(pip).parent == Path(python).parent:
        return f"pip install {package}"
    # The environment is not the active one, as when run.py has started the command.
    quoted = f'"{python}"' if " " in python else python
    return f"{quoted} -m pip install {package}"


def _can_be_at(chip: str, address: int) -> bool:
    try:
        PARTS[chip].model(address)
    except ValueError:
        return False
    return True


def _address_advice(address: int) -> str:
    """Return how to make something answer at an address."""
    nothing = f"no device is simulated at 0x{address:02X}"
    stand_in = "put a stand-in there with --devices FILE"
    chips = [chip for chip in PARTS if _can_be_at(chip, address)]
    if not chips:
        return f"{nothing}: {stand_in}"
    options = " or ".join(f"--chip {chip}" for chip in chips)
    if any(PARTS[chip].model().address != address for chip in chips):
        options += f", with --address 0x{address:02X}"
    return f"{nothing}: for an LED chip, give {options}. For another device, {stand_in}"


def _import_advice(name: str, folder: Path) -> str:
    top = name.partition(".")[0]
    package = _PACKAGES.get(top)
    if top.startswith("adafruit_") and not top.startswith("adafruit_is31fl_multi"):
        package = "adafruit-circuitpython-" + top.removeprefix("adafruit_").replace("_", "-")
    for root in folder, folder / "lib":
        place = root.joinpath(*name.split("."))
        if place.with_suffix(".mpy").exists() or any(place.glob("*.mpy")):
            advice = f"{name} is here only as .mpy, which a computer cannot run: put its .py source"
            return f"{advice} in its place" + (f", or {_pip_install(package)}" if package else "")
    if name in _STAND_INS:
        return f"that part of {name} is not simulated: {_LEAVE_OUT}"
    if top in _FIRMWARE.split():
        return f"{top} belongs to a board's firmware, and is not simulated: {_LEAVE_OUT}"
    if package:
        return f"the module {name} is not installed: {_pip_install(package)}"
    return f"the module {name} was not found: put it, or a stand-in {top}.py, beside the script"


def _firmware_from_pip(frames: list[FrameType]) -> str | None:
    """Return the firmware's module whose namesake, such as Blinka's, has failed as it loaded."""
    for frame in frames:
        name, code = frame.f_globals.get("__name__"), frame.f_code
        is_installed = any(part.endswith("-packages") for part in Path(code.co_filename).parts)
        if code.co_name == "<module>" and is_installed and name in _FIRMWARE.split():
            return name
    return None


def _driver_classes(frames: list[FrameType]) -> Iterator[type[Chip]]:
    """Yield the drivers' classes that the failed code could name, the innermost first."""
    for frame in reversed(frames):
        for value in [*frame.f_locals.values(), *frame.f_globals.values()]:
            kind = value if isinstance(value, type) else type(value)
            if issubclass(kind, Chip):
                yield kind


def _driver_advice(error: BaseException, frames: list[FrameType]) -> str | None:
    """Return what to use, if a driver was asked for what only a full one or a view has."""
    member = re.match(r"'(\w+)' object has no attribute '(\w+)'", str(error))
    for kind in _driver_classes(frames):
        if member and member[1] == kind.__name__:
            advice = advice_for_member(kind, member[2]) or advice_for_view(kind, member[2])
        else:
            advice = advice_for_input(kind, error)
        if advice:
            return advice
    return None


def advice_for(error: BaseException, folder: Path) -> str | None:
    """Return what to do about an error of the script in this folder, if anything is known."""
    for link in chain_of(error):
        frames = [frame for frame, _ in traceback.walk_tb(link.__traceback__)]
        if isinstance(link, NotSimulated):
            return f"{link} is not simulated: {_LEAVE_OUT}"
        if isinstance(link, ProtocolError) and link.kind == "shutdown":
            return "the chip's SDB is low: drive that pin high, or pass it as shutdown_pin"
        if isinstance(link, ProtocolError):
            return "a model refused this, as the datasheet does not allow it: try --lenient"
        if advice := _driver_advice(link, frames) or advice_for_import(link):
            return advice
        if name := _firmware_from_pip(frames):
            return _import_advice(name, folder)
        if isinstance(link, ModuleNotFoundError) and link.name:
            return _import_advice(link.name, folder)
        if isinstance(link, (ImportError, AttributeError)):
            for name in _STAND_INS:
                if f"from '{name}'" in str(link) or f"module '{name}'" in str(link):
                    return _import_advice(name, folder)
        if isinstance(link, ImportError) and link.name and "unknown location" in str(link):
            return _import_advice(link.name, folder)
        if isinstance(link, NotImplementedError) and frames[-1].f_code.co_name == "<module>":
            name = frames[-1].f_globals["__name__"]  # Blinka has it, but not for this computer.
            if name != "__main__":
                return f"the module {name} is not simulated: put a {name}.py beside the script"
        if isinstance(link, OSError) and str(link.strerror).startswith("No device answers at "):
            return _address_advice(int(str(link.strerror).split()[-1], 16))
    return None
