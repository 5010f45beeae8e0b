"""The firmware that a drive's ``boot_out.txt`` names."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

from .._text import decoded
from . import InstallError

_OLDEST = 9  # Version 8 cannot compile const(False).


class CircuitPython(NamedTuple):
    """A release of CircuitPython, on some board."""

    version: str
    on_samd21: bool

    @property
    def major(self) -> int:
        return int(self.version.split(".")[0])

    def check_new_enough(self) -> None:
        """Refuse a release that cannot run the library."""
        if self.major < _OLDEST:
            raise InstallError(
                f"the drive has CircuitPython {self.version}, which cannot run this library: "
                f"put CircuitPython {_OLDEST} or later on the board"
            )


def circuitpython_on(drive: Path) -> CircuitPython | None:
    """Return the firmware that has written the drive's ``boot_out.txt``, if any has."""
    path = drive / "boot_out.txt"
    text = decoded(path.read_bytes()) if path.is_file() else ""
    # As in "Adafruit CircuitPython 9.2.1 on 2024-11-20; Adafruit QT Py M0 with samd21e18".
    found = re.search(r"CircuitPython\s+(\d+\.\S+)(.*)", text, re.IGNORECASE)
    return CircuitPython(found[1], on_samd21="samd21" in found[2].lower()) if found else None
