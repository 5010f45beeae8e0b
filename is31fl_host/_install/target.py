"""Refusing a folder that is not the drive which the user means."""

from __future__ import annotations

import os
from pathlib import Path

from . import NEEDED, OURS, InstallError
from .copying import real_path
from .firmware import circuitpython_on
from .modules import installed_folder
from .programs import programs_on


def check_target(drive: Path) -> None:
    """Refuse a folder that leads to the library's source, a drive's ``lib``, and a missing one."""
    if source := _source_at(drive):
        raise InstallError(
            f"{source} is the library's source, in a clone or as pip installed it: "
            "give a board's drive, or a folder that neither holds nor links to it"
        )
    if above := _drive_above(drive):
        raise InstallError(f"the command adds lib to the path itself: give the drive, {above}")
    if not drive.is_dir():
        raise InstallError(
            f"there is no folder {drive}: give the board's drive, or make the folder"
        )


def _source_at(drive: Path) -> Path | None:
    """Return the library's source, if it is on the drive or the copy would be written into it."""
    copy = real_path(drive / "lib" / OURS)
    if_drive_is_a_clone = real_path(drive) / OURS
    if_copy_is_a_clone = copy / OURS
    places = [if_drive_is_a_clone, if_copy_is_a_clone, copy, *copy.parents]
    return next(filter(_is_source, places), None)


def _is_source(folder: Path) -> bool:
    """Return whether a folder is our package, in a clone or as pip installed it."""
    if folder.name.lower() != OURS or not folder.is_dir():
        return False
    project = folder.parent
    # People keep their lib in Git too, but this command copies no py.typed into it.
    checked_out = (project / ".git").exists() and (folder / "py.typed").exists()
    return (
        checked_out
        or (project / "pyproject.toml").exists()
        or (project / "is31fl_host").exists()
        or folder.samefile(installed_folder(OURS))
    )


def _drive_above(given: Path) -> Path | None:
    """Return the drive, if what was given is its ``lib``, or part of a library that we copy."""
    for folder in Path(os.path.abspath(given)), real_path(given):
        packages = [path for path in (folder, *folder.parents) if _is_copied_package(path)]
        lib = packages[0].parent if packages else folder
        if lib.name.lower() == "lib" and (_is_drive(lib.parent) or not _is_drive(lib)):
            return lib.parent
    return None


def _is_copied_package(folder: Path) -> bool:
    return folder.name.lower() in (OURS, *NEEDED) and folder.parent.name.lower() == "lib"


def _is_drive(folder: Path) -> bool:
    return bool(circuitpython_on(folder) or programs_on(folder))
