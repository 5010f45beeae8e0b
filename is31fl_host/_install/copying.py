"""Changing a drive wholly, or not at all."""

from __future__ import annotations

import errno
import math
import os
import shutil
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import NamedTuple

from . import InstallError
from .wording import kilobytes

Files = Mapping[Path, bytes]  # By their paths on the drive.


class Change(NamedTuple):
    """What is to happen in one package's folder. Only the ``old`` files may be lost."""

    folder: Path
    old: Sequence[Path]
    new: Files


class NoRoom(Exception):
    """The files do not fit, and the drive is as it was."""


def real_path(path: Path) -> Path:
    """Return where a path leads. Unlike ``Path.resolve()``, this takes a loop of links."""
    return Path(os.path.realpath(path))


def is_link(path: Path) -> bool:
    """Return whether a path is a symbolic link, or leads elsewhere as a Windows junction does."""
    return path.is_symlink() or real_path(path) != real_path(path.parent) / path.name


def put(drive: Path, changes: Sequence[Change], back_up: Callable[[], None]) -> None:
    """Make all the changes, or else leave the drive as it was.

    ``back_up`` is called once the changes are known to be possible, before the first is made.
    """
    for change in changes:
        _check_for_links(change)
        _check_for_obstacles(change)
    old = {path: path.read_bytes() for change in changes for path in change.old}
    new = {path: data for change in changes for path, data in change.new.items()}
    to_delete = {path: data for path, data in old.items() if new.get(path) != data}
    to_write = {path: data for path, data in new.items() if old.get(path) != data}
    to_make = sorted({folder for path in new for folder in path.parents if not folder.exists()})

    block = os.statvfs(drive).f_frsize if hasattr(os, "statvfs") else 512  # Windows has none.
    needed = _space(new, block) + block * len(to_make)
    room = shutil.disk_usage(drive).free + _space(old, block)
    if needed > room:
        raise NoRoom(f"{kilobytes(needed)} are needed, and {drive} has room for {kilobytes(room)}")
    back_up()
    try:
        _replace(to_delete, to_write, to_make)
    except OSError as error:
        raise _explained(error, drive) from error


def _check_for_links(change: Change) -> None:
    for file in *change.old, *change.new:
        for path in file, *file.parents:
            if path.is_relative_to(change.folder) and is_link(path):
                raise InstallError(
                    f"{path} is a link, and what it leads to must not be replaced: remove the link"
                )


def _check_for_obstacles(change: Change) -> None:
    """Refuse to write where something else is, such as Canvas.py on a drive that ignores case."""
    listed = set(map(str, change.old))  # As text, since Windows paths compare without case.
    for file in change.new:
        obstacles = [path for path in file.parents if os.path.lexists(path) and not path.is_dir()]
        if os.path.lexists(file) and str(file) not in listed:
            obstacles.append(file)
        if obstacles:
            raise InstallError(f"something of yours is in the way at {obstacles[0]}: rename it")


def _space(files: Files, block: int) -> int:
    """Return the bytes that files take on a drive, where each has whole blocks."""
    return block * sum(math.ceil(len(data) / block) for data in files.values())


def _replace(old: Files, new: Files, folders: Sequence[Path]) -> None:
    """Delete, make folders and write. After an error or Ctrl-C, undo each step, the last first."""
    with ExitStack() as undo:
        # Deleting comes first, as room may be short. It also spares a hard link's other names.
        for path, data in old.items():
            undo.callback(_attempt, write, path, data)
            path.unlink()
        for folder in folders:
            undo.callback(_attempt, folder.rmdir)
            folder.mkdir()
        for path, data in new.items():
            undo.callback(_attempt, path.unlink)
            write(path, data)
        undo.pop_all()


def _attempt(step: Callable[..., None], *arguments: object) -> None:
    """Undo what can be undone. The error to report is the one that came first."""
    with suppress(OSError):
        step(*arguments)


def write(path: Path, data: bytes) -> None:
    """Make a file that does not exist yet."""
    with path.open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())  # A board's drive may be unplugged just afterwards.


def _explained(error: OSError, drive: Path) -> InstallError | NoRoom:
    place = error.filename or drive
    if error.errno == errno.ENOSPC:
        return NoRoom(f"{drive} is full")
    if error.errno in (errno.EROFS, errno.EACCES, errno.EPERM):
        return InstallError(
            f"{place} is read-only or in use: on a board, see that boot.py does not remount the "
            "drive, and plug it in again"
        )
    return InstallError(f"cannot write {place} ({error.strerror}): check the drive, and try again")
