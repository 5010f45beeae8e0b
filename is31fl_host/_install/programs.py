"""The programs on a drive: those that a board starts by itself, and the others."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from . import OURS
from .firmware import circuitpython_on
from .modules import SUFFIXES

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


def other_programs(drive: Path) -> list[Path]:
    """Return the files that the board does not start, but that a menu or the user may."""
    misnamed = near_misses(drive)
    # In lower case, since the code.py that is started may be listed as Code.py.
    known = {str(path).lower() for path in programs_on(drive) + misnamed}
    found = (path for path in _python_files(drive) if str(path).lower() not in known)
    return misnamed + sorted(found)


def _python_files(drive: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(drive):
        folders[:] = [name for name in folders if _may_hold_programs(Path(parent, name), drive)]
        for path in _present(Path(parent), names):
            if path.suffix.lower() in SUFFIXES and not _is_hidden(path):
                yield path


def _may_hold_programs(folder: Path, drive: Path) -> bool:
    is_library = folder.relative_to(drive).as_posix().lower() == "lib" or folder.name == OURS
    is_virtual_environment = os.path.exists(folder / "pyvenv.cfg")
    return not (is_library or is_virtual_environment or _is_hidden(folder))


def _is_hidden(path: Path) -> bool:
    return path.name.startswith((".", "$"))  # Such as .Trashes, ._code.py and $RECYCLE.BIN.
