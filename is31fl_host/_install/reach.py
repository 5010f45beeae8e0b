"""Which of the libraries' modules a program imports, itself or through the user's modules."""

from __future__ import annotations

from collections.abc import Container
from pathlib import Path

from .._text import decoded
from . import NEEDED, OURS, InstallError
from .catalog import Catalog
from .imports import imports_in


class Reach:
    """What one program imports, as far as that can be read."""

    def __init__(
        self, program: Path, drive: Path, catalog: Catalog, replaced: Container[Path]
    ) -> None:
        """``replaced`` has the drive's files that an earlier install wrote."""
        self._folders = drive, drive / "lib"
        self._replaced = replaced
        self._library = catalog.sources
        self._seen: set[str] = set()
        self.name = program.relative_to(drive).as_posix()
        self.modules: set[str] = set()
        """The libraries' modules that it imports, without those that they import in turn."""
        self.own_sources: list[Path] = []
        """The user's files that have been reached, and are source. The program is one."""
        self.compiled: list[Path] = []
        """The user's files that use our package, but are compiled and so cannot be followed."""
        self.mistakes: list[str] = []
        """Why some of the user's files, or some of their imports, could not be followed."""
        self._read(program, package="")

    @property
    def uses_ours(self) -> bool:
        return OURS in self.modules or bool(self.compiled)

    def mentions_ours(self) -> bool:
        """Return whether its text has our package's name, even where that does not parse."""
        return any(OURS in decoded(path.read_bytes()) for path in self.own_sources)

    def _read(self, path: Path, package: str) -> None:
        """Reach all that one of the user's files imports."""
        if path.suffix.lower() == ".mpy":
            self._search(path)
            return
        self.own_sources.append(path)
        try:
            imports = list(imports_in(path, package))
        except InstallError as error:
            self.mistakes.append(str(error))
            return
        for name, is_module in imports:
            if name.split(".")[0] == OURS and not self._exists(name, is_module):
                self.mistakes.append(f"{path} imports {name}, but there is no such module")
            else:
                self._add(name)

    def _exists(self, name: str, is_module: bool) -> bool:
        """Return whether a name of ours is a module, or else may be a member of the one above."""
        parent, _, member = name.rpartition(".")
        if name in self._library or self._own(name):
            return True
        if is_module:
            return False
        source = self._library.get(parent)
        if source and source.stem == "__init__":
            return member == "*" or member in source.read_text("utf-8")
        return True

    def _add(self, name: str) -> None:
        """Reach a module, if there is one of that name, and the packages above it."""
        if not name or name in self._seen:
            return
        self._seen.add(name)
        parent = name.rpartition(".")[0]
        self._add(parent)
        if name in self._library:
            self.modules.add(name)
        elif name.split(".")[0] not in NEEDED and (path := self._own(name)):
            self._read(path, name if path.stem == "__init__" else parent)

    def _search(self, compiled: Path) -> None:
        """Reach what a compiled module, such as a sensor's driver, names in its bytes."""
        data = compiled.read_bytes()
        if OURS.encode() in data or OURS in compiled.parts:
            self.compiled.append(compiled)
        for name in self._library:
            if name.startswith(NEEDED) and all(word.encode() in data for word in name.split(".")):
                self._add(name)

    def _own(self, name: str) -> Path | None:
        """Return the file of one of the user's modules, in the order in which a board looks."""
        stem = name.replace(".", "/")
        names = f"{stem}/__init__.py", f"{stem}/__init__.mpy", f"{stem}.py", f"{stem}.mpy"
        paths = (folder / each for folder in self._folders for each in names)
        return next((path for path in paths if path.is_file() and path not in self._replaced), None)
