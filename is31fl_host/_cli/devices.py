"""``--devices``: a Python file that puts stand-ins for sensors and the like on the bus."""

from __future__ import annotations

import runpy
import traceback

from ..sim import SimulatedBus
from .options import CommandError
from .script import check_source


def load_devices(name: str, bus: SimulatedBus) -> None:
    """Run the file, and then its ``add_devices(bus)``."""
    check_source(name)
    try:
        add_devices = runpy.run_path(name).get("add_devices")
        if callable(add_devices):
            add_devices(bus)
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [f", line {frame.lineno}" for frame in frames if frame.filename == name]
        where = name + "".join(lines[-1:])
        raise CommandError(f"{where}: {type(error).__name__}: {error}") from error
    if not callable(add_devices):
        raise CommandError(f"{name} must define add_devices(bus), which calls bus.attach()")
