"""The libraries' modules on this computer, and the files that a board gets for them."""

from __future__ import annotations

import importlib.util
from collections.abc import Container
from pathlib import Path

from . import InstallError
from .compiler import Compiler
from .copying import Files

SUFFIXES = (".py", ".mpy")


def installed_folder(package: str) -> Path:
    """Return the folder from which this computer imports a package."""
    spec = importlib.util.find_spec(package)
    if spec is None or spec.origin is None:
        raise InstallError(f"{package} is not installed here: install this project again with pip")
    return Path(spec.origin).parent


def module_name(file: Path, lib: Path) -> str:
    """Return the dotted name by which a file is imported from a folder such as ``lib``."""
    return ".".join(file.relative_to(lib).with_suffix("").parts).removesuffix(".__init__")


def library_modules(package: str) -> dict[str, Path]:
    """Return this computer's source of each module of a package, by its dotted name."""
    root = installed_folder(package)
    modules = {}
    for path in sorted(root.rglob("*.py")):
        parts = path.relative_to(root).with_suffix("").parts
        if all(part.isidentifier() for part in parts):  # macOS's ._name.py is no module.
            modules[module_name(path, root.parent)] = path
    return modules


def files_of(package: str, names: Container[str], lib: Path, compiler: Compiler | None) -> Files:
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
