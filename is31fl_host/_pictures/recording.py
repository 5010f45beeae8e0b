"""Frames on their way into a file."""

from __future__ import annotations

import os
import shutil
import tempfile
import weakref
from collections.abc import Sequence
from pathlib import Path

from .._appearance import Panel
from .gif import GifWriter
from .paint import paint


def check_path(path: str | os.PathLike[str]) -> None:
    """Raise ``ValueError`` or ``OSError`` unless a recording can be saved under this name."""
    if Path(path).suffix.lower() not in (".gif", ".png"):
        raise ValueError(f"Cannot save {path}: the name must end in .gif or .png")
    if not Path(path).parent.is_dir():
        raise ValueError(f"Cannot save {path}: make the folder {Path(path).parent} first")
    existed = os.path.lexists(path)
    Path(path).open("ab").close()
    if not existed:
        Path(path).unlink()


def _is_png(path: str | os.PathLike[str]) -> bool:
    return Path(path).suffix.lower() == ".png"


class Recording:
    """Frames in flat memory. A GIF's go to ``path`` as they come, or else to a temporary file."""

    def __init__(self, path: Path | None = None) -> None:
        self.seconds = 0.0
        self._path = path
        self._gif: GifWriter | None = None
        self._last: Sequence[Panel] = ()
        self._last_lit: Sequence[Panel] = ()

    def add(self, panels: Sequence[Panel], seconds: float) -> None:
        """Add a frame."""
        if not panels:
            return
        if panels != self._last and not (self._path and _is_png(self._path)):
            if self._gif:
                self._gif.add(paint(panels))
            else:
                file = self._path.open("w+b") if self._path else tempfile.TemporaryFile()  # noqa: SIM115
                weakref.finalize(self, file.close)
                self._gif = GifWriter(file, paint(panels))
        if self._gif:
            self._gif.hold(seconds)
        self.seconds += seconds
        self._last = panels
        if any(dot.glow for panel in panels for dot in panel.dots):
            self._last_lit = panels

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write every frame to a ``.gif``, or the last one with any light to a ``.png``."""
        check_path(path)
        if not self._last:
            raise ValueError(f"Cannot save {path}: no chip was in use")
        if _is_png(path) or not self._gif:
            paint(self._last_lit or self._last).save(path)
            return
        with tempfile.TemporaryFile() as whole:  # The frames may be in the very same file.
            self._gif.copy_to(whole)
            whole.seek(0)
            with Path(path).open("wb") as out:
                shutil.copyfileobj(whole, out)
