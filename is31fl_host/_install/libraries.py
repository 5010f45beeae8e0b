"""The libraries' modules as files, and the copies of them that a drive has already."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from .compiler import Compiler
from .copying import Files
from .imports import library_modules


def files_of(package: str, names: Iterable[str], lib: Path, compiler: Compiler | None) -> Files:
    """Return those of some modules that belong to a package, as they are to be in ``lib``."""
    files = {}
    for name, source in library_modules(package).items():
        if name in names:
            file = name.replace(".", "/") + ("/__init__.py" if source.stem == "__init__" else ".py")
            if compiler:
                files[(lib / file).with_suffix(".mpy")] = compiler.compile(source, file)
            else:
                files[lib / file] = source.read_bytes()
    return files


def copy_on(drive: Path, package: str) -> Path | None:
    """Return the folder of a package that a board would find on a drive."""
    return next(filter(Path.is_dir, (drive / package, drive / "lib" / package)), None)


def additions(folder: Path, wanted: Files, compiler: Compiler | None) -> Files:
    """Return the files that a drive's copy of a package lacks, if it is the very version that they
    are of. Two versions must not be mixed."""
    lacking = {path: data for path, data in wanted.items() if not path.exists()}
    if not lacking:
        return {}
    whole = files_of(folder.name, library_modules(folder.name), folder.parent, compiler)
    present = [path for path in folder.iterdir() if path.suffix in (".py", ".mpy")]
    if all(path.read_bytes() == whole.get(path) for path in present) and set(lacking) <= set(whole):
        return lacking
    return {}


def flaw_of(folder: Path, wanted: Files) -> str | None:
    """Return why a drive's copy of a package cannot take the place of these files, or None."""
    for path, data in wanted.items():
        source, compiled = folder / f"{path.stem}.py", folder / f"{path.stem}.mpy"
        if not (source.exists() or compiled.exists() or path.stem == "__init__"):
            is_old = path.stem == "register_bits"
            return "is too old: 1.11 or later is needed" if is_old else f"has no {path.stem}"
        if path.suffix == ".mpy" and path.stem != "__init__":
            if source.exists():
                return "is not compiled"
            if compiled.read_bytes()[:2] != data[:2]:  # These name the firmware and the format.
                return "was compiled for another firmware"
    return None
