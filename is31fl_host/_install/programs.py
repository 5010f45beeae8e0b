"""The programs that a board starts by itself."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from pathlib import Path

from .firmware import circuitpython_on

# In the order in which CircuitPython looks for them.
_MAINS = ("code.txt", "code.py", "main.py", "main.txt")
_BOOTS = ("boot.py", "boot.txt")
_LIKE_A_PROGRAM = re.compile(r"(code|main|boot)(\.py|\.txt)+", re.IGNORECASE)


def _present(drive: Path, names: Iterable[str]) -> list[Path]:
    return [drive / name for name in names if (drive / name).is_file()]


def programs_on(drive: Path) -> list[Path]:
    """Return the files that a board starts by itself."""
    mains, boots = _present(drive, _MAINS), _present(drive, _BOOTS)
    if circuitpython_on(drive):  # It runs only the first of each kind.
        return mains[:1] + boots[:1]
    return mains + boots  # Any other folder may be for MicroPython.


def near_misses(drive: Path) -> list[Path]:
    """Return the files whose names are almost a program's, such as ``code.py.txt``."""
    listed = sorted(os.listdir(drive))
    started = {path.name for path in _present(drive, _MAINS + _BOOTS)}
    # A code.py that is there, but not listed, is Code.py on a drive that ignores case.
    in_other_case = started.difference(listed)
    missed = [name for name in listed if name not in started and name.lower() not in in_other_case]
    return _present(drive, filter(_LIKE_A_PROGRAM.fullmatch, missed))
