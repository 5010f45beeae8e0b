"""Saving, on the computer, the drive's files that may have been edited."""

from __future__ import annotations

import os
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from . import InstallError
from .copying import write
from .wording import listed

_BACKUPS = os.path.join("~", "is31fl-backups")


class Backup:
    """A copy of some of the files of a package, in a new folder of its own."""

    def __init__(self, package: Path, files: Sequence[Path]) -> None:
        self._package = package.name
        self._files = {path.relative_to(package): path.read_bytes() for path in files}
        self.folder: Path | None = None
        """Where the files are, once they have all been saved."""

    def save(self) -> None:
        """Save the files, unless there are none or that has been done."""
        if self.folder or not self._files:
            return
        backups = Path(os.path.expanduser(_BACKUPS))
        refusal = "cannot save the drive's old modules"
        if not backups.is_absolute():
            raise InstallError(f"{refusal}, as there is no home folder: set HOME")
        try:
            backups.mkdir(exist_ok=True)
            folder = Path(tempfile.mkdtemp(prefix=time.strftime("%Y-%m-%d_%H.%M_"), dir=backups))
            for name, data in self._files.items():
                copy = folder / self._package / name
                copy.parent.mkdir(parents=True, exist_ok=True)
                write(copy, data)
        except OSError as error:
            raise InstallError(
                f"{refusal} in {backups} ({error.strerror}), so the drive was left as it is: "
                "see that the folder can be written to"
            ) from error
        self.folder = folder

    def summary(self) -> str:
        """Return the line that tells the user what has been saved, and where."""
        if len(self._files) > 3:
            return f"Saved {len(self._files)} old files, with any edits of yours, in {self.folder}"
        names = listed(name.as_posix() for name in self._files)
        return f"Saved the drive's old {names} in {self.folder}"
