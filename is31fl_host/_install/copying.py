"""Changing a drive wholly, or not at all."""

from __future__ import annotations

import errno
import os
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from . import InstallError

Files = Mapping[Path, bytes]  # By their paths on the drive.
_SMALLER = "compile with --mpy-cross, use a basic driver, or delete other files"


def kilobytes(size: int) -> str:
    return f"{size / 1000:.1f} kB"


def _contents(folder: Path) -> Files:
    paths = [folder, *folder.rglob("*")]
    if link := next((path for path in paths if path.is_symlink()), None):
        raise InstallError(
            f"{link} is a link, and what it leads to must not be replaced: remove it"
        )
    return {path: path.read_bytes() for path in paths if path.is_file()}


def _space(files: Files, drive: Path) -> int:
    """Return the bytes that files take on a drive, where each file and folder has whole blocks."""
    block = os.statvfs(drive).f_frsize if hasattr(os, "statvfs") else 512
    folders = {path.parent for path in files}
    return block * (len(folders) + sum(-(-len(data) // block) for data in files.values()))


def _write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())  # A board's drive may be unplugged just afterwards.


def _make(folder: Path, files: Files) -> None:
    """Write files, and leave no others in a folder. Deleting comes first, as room may be short."""
    contents_first = [*sorted(folder.rglob("*"), reverse=True), folder]
    for path in contents_first:
        if path.is_dir() and not any(path.iterdir()):
            path.rmdir()
        elif path.is_file() and path.read_bytes() != files.get(path):
            path.unlink()
    for path, data in files.items():
        if not path.is_file():
            _write(path, data)


def put(drive: Path, files: Files, replacing: Path) -> None:
    """Give a drive some files in place of one folder's, or else leave it as it was. Those outside
    that folder must be new."""
    old = _contents(replacing)
    needed, room = _space(files, drive), shutil.disk_usage(drive).free + _space(old, drive)
    if needed > room:
        sizes = f"{kilobytes(needed)} are needed, and {drive} has room for {kilobytes(room)}"
        raise InstallError(f"{sizes}: {_SMALLER}")
    new = {each for path in files for each in (path, *path.parents) if not each.exists()}
    try:
        _make(replacing, files)
    except BaseException as error:
        with suppress(OSError):  # A drive that takes no writes has lost nothing either.
            for path in filter(Path.exists, sorted(new, reverse=True)):
                if path.is_dir():
                    path.rmdir()
                else:
                    path.unlink()
            _make(replacing, old)
        if not isinstance(error, OSError):
            raise
        raise InstallError(_worded(error, drive)) from error


def _worded(error: OSError, drive: Path) -> str:
    if error.errno == errno.ENOSPC:
        return f"{drive} is full: {_SMALLER}"
    if error.errno in (errno.EROFS, errno.EACCES, errno.EPERM):
        return (
            f"{drive} is read-only: see that its boot.py does not remount it, and plug it in again"
        )
    return f"cannot write {error.filename or drive} ({error.strerror})"
