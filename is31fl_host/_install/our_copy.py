"""The drive's copy of this library, and what else people keep in its folder."""

from __future__ import annotations

from collections.abc import Container, Iterator
from contextlib import suppress
from pathlib import Path

from . import OURS
from .backup import Backup
from .compiler import Compiler
from .copying import Change, is_link
from .modules import SUFFIXES, files_of, installed_folder, library_modules, module_name
from .released import RELEASED

_FOR_TYPE_CHECKERS = (".pyi", ".typed")  # A copy made by hand has these, and they do no harm.


def _module_files() -> set[str]:
    """Return each name that a file of ours can have within the package, such as basic/_times.py."""
    root = installed_folder(OURS)
    sources = [path.relative_to(root) for path in library_modules(OURS).values()]
    sources += map(Path, RELEASED)
    return {source.with_suffix(suffix).as_posix() for source in sources for suffix in SUFFIXES}


class OurCopy:
    """The folder ``lib/adafruit_is31fl_multi``, which need not exist yet."""

    def __init__(self, drive: Path) -> None:
        self._lib = drive / "lib"
        self._folder = self._lib / OURS
        self._file_names = _module_files()
        self._folder_names = {Path(name).parent.as_posix() for name in self._file_names}
        self._subfolders: list[Path] = []  # Each comes after those within it.
        self._others: list[str] = []
        self.files: list[Path] = []
        """The files that have the names of our modules, and so may be replaced."""
        if self._folder.is_dir() and not is_link(self._folder):
            self._sort_out(self._folder)
        self.modules = {self._module(path) for path in self.files} & library_modules(OURS).keys()
        """The modules that it has, of those that the library still has."""

    def _module(self, path: Path) -> str:
        return module_name(path, self._lib)

    def _name(self, path: Path) -> str:
        return path.relative_to(self._folder).as_posix()

    def _sort_out(self, folder: Path) -> None:
        for path in sorted(folder.iterdir()):
            name = self._name(path)
            if path.name.startswith("._"):  # macOS keeps a file's attributes in one of these.
                continue
            if path.suffix in _FOR_TYPE_CHECKERS:
                continue
            if name in self._file_names and path.is_file() and not is_link(path):
                self.files.append(path)
            elif name in self._folder_names and path.is_dir() and not is_link(path):
                self._sort_out(path)
                self._subfolders.append(path)
            else:
                self._others.append(name)

    def change(self, modules: Container[str], compiler: Compiler | None) -> Change:
        """Return the change that leaves just these modules of ours in the folder."""
        new = files_of(OURS, modules, self._lib, compiler)
        return Change(self._folder, self.files, new)

    def backup(self, compiler: Compiler | None) -> Backup:
        """Return a backup of each file that differs from what this computer has or compiles.

        Nothing on the drive says whether such a file was edited, or is just of another release.
        """
        sources = files_of(OURS, self.modules, self._lib, compiler=None)
        known = {**sources, **files_of(OURS, self.modules, self._lib, compiler)}
        unknown = [path for path in self.files if path.read_bytes() != known.get(path)]
        return Backup(self._folder, unknown)

    def files_outside(self, modules: Container[str]) -> list[Path]:
        """Return the files that belong to none of these modules."""
        return [path for path in self.files if self._module(path) not in modules]

    def remove_empty_folders(self) -> None:
        for folder in self._subfolders:
            with suppress(OSError):  # It is not empty.
                folder.rmdir()

    def warnings(self, change: Change) -> Iterator[str]:
        """Yield what was left in the folder, once a change has been made."""
        if self._others:
            names = ", ".join(self._others)
            yield f"in {self._folder}, what is not one of our modules was left alone: {names}"
        for file in change.new:
            # For a module, a board takes a folder first, then a .py file, and then an .mpy file.
            for rival in file.with_suffix(""), file.with_suffix(".py"):
                if rival != file and rival.exists():
                    yield f"{rival} hides {file.name} from the board: move it off the drive"
