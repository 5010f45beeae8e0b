"""The drive's copies of the two libraries that ours imports."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator
from pathlib import Path

from .compiler import Compiler
from .copying import Change, Files
from .modules import SUFFIXES, files_of, library_modules
from .mpy import ends_early


def _is_cut_off(path: Path, data: bytes, copies: Iterable[Files]) -> bool:
    """Return whether a file is just the start of a compiled module, or of one in the copies."""
    if path.suffix == ".mpy" and ends_early(data):
        return True
    return any(copy.get(path, b"").startswith(data) for copy in copies)


def _alternatives(compiler: Compiler | None) -> list[Compiler | None]:
    """Return the other ways to make a copy: as source, which is None, or with line numbers."""
    if compiler is None:
        return []
    return [None] if compiler.line_numbers else [None, compiler.with_line_numbers()]


class Library:
    """A drive's copy of one library, which need not exist yet.

    A copy of this computer's version is completed. Any other gets no new module, since the modules
    of two versions may not fit together. In both, a file that was cut off is mended.
    """

    def __init__(
        self, package: str, drive: Path, modules: Container[str], compiler: Compiler | None
    ) -> None:
        lib = drive if (drive / package).is_dir() else drive / "lib"  # As a board looks.
        sources = library_modules(package)
        self._folder = lib / package
        self._needed = {source.stem for name, source in sources.items() if name in modules}
        self._whole = files_of(package, sources, lib, compiler)

        copies = [self._whole]  # Each that an earlier install may have written.
        copies += [files_of(package, sources, lib, each) for each in _alternatives(compiler)]
        paths = [file.with_suffix(suffix) for file in self._whole for suffix in SUFFIXES]
        found = {path: path.read_bytes() for path in paths if path.is_file()}
        unlike = [path for path in found if all(each.get(path) != found[path] for each in copies)]
        self._cut_off = [path for path in unlike if _is_cut_off(path, found[path], copies)]
        self._other_version = any(path not in self._cut_off for path in unlike)
        if self._other_version and self._cut_off == [self._folder / "__init__.py"]:
            self._cut_off = []  # Older versions have an empty one.

        intact = {path.stem for path in found if path not in self._cut_off}
        allowed = self._cut_off if self._other_version else self._whole
        self._lacking = {path.stem for path in allowed} - intact

    def whole_change(self) -> Change:
        """Return the change that completes and mends the copy."""
        new = {path: data for path, data in self._whole.items() if path.stem in self._lacking}
        return Change(self._folder, self._cut_off, new)

    def least_change(self) -> Change:
        """Return the part of the whole change that the program needs."""
        whole = self.whole_change()
        old = [path for path in whole.old if path.stem in self._needed]
        new = {path: data for path, data in whole.new.items() if path.stem in self._needed}
        return Change(self._folder, old, new)

    def warnings(self, change: Change) -> Iterator[str]:
        """Yield what is still wrong with the copy, once a change has been made."""
        if flaw := self._flaw():
            yield f"{self._folder} {flaw}. Update it, or delete it and install again"
        elif self._other_version and change.new:
            yield (
                f"{self._folder} was mended, and may now mix two versions. "
                "If it fails on the board, delete it and install again"
            )
        if change != self.whole_change():
            yield (
                f"there was room for only part of {self._folder}, and other drivers may need the "
                "rest, which circup will not add. To complete it, make room and install again"
            )

    def _flaw(self) -> str | None:
        """Return why the copy will not serve the program, or None."""
        for path, data in self._whole.items():
            if path.stem == "__init__" or path.stem not in self._needed:
                continue
            source, compiled = path.with_suffix(".py"), path.with_suffix(".mpy")
            if not (source.exists() or compiled.exists()):
                if path.stem == "register_bits":
                    return "is too old: 1.11 or later is needed"
                return f"has no {path.stem}"
            if path == compiled:
                if source.exists():
                    return "is not compiled"
                if compiled.read_bytes()[:2] != data[:2]:  # These name the firmware and the format.
                    return "was compiled for another firmware"
        return None
