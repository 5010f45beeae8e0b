"""A real MicroPython interpreter with the libraries laid out as on a board."""

from __future__ import annotations

import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BOARD_LIBRARIES = ("adafruit_is31fl_multi", "adafruit_bus_device", "adafruit_register")
WEBASSEMBLY = "node_modules/@micropython/micropython-webassembly-pyscript/micropython.mjs"


def find(command: str) -> str | None:
    """Return a command of this virtual environment, or else of the PATH."""
    return shutil.which(command, path=os.path.dirname(sys.executable)) or shutil.which(command)


def _under_node(build: Path) -> list[str] | None:
    node = find("node")
    runner = str(ROOT / "tools/micropython.mjs")
    return [node, runner, str(build)] if node and build.exists() else None


def micropython() -> list[str] | None:
    """Return the command for a native MicroPython, or else for the build that Node runs."""
    native = find("micropython")
    return [native] if native else _under_node(Path(sys.prefix, WEBASSEMBLY))


def older_micropython() -> list[str] | None:
    """Return the command for MicroPython 1.25.0, as the 32-bit build that Node runs."""
    return _under_node(Path(sys.prefix, "micropython-1.25", WEBASSEMBLY))


def _source_of(name: str) -> Path:
    spec = importlib.util.find_spec(name)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(name)
    return Path(spec.origin).parent if spec.submodule_search_locations else Path(spec.origin)


class Board:
    """A folder whose ``lib`` holds copies of the named packages, modules and files."""

    def __init__(
        self, folder: Path, *libraries: str | Path, command: list[str] | None = None
    ) -> None:
        self.folder = folder
        self.command = command or micropython() or ["micropython"]
        self.lib = folder / "lib"
        self.lib.mkdir(parents=True)
        for library in libraries:
            source = library if isinstance(library, Path) else _source_of(library)
            packages = [] if isinstance(library, Path) else library.split(".")[:-1]
            target = self.lib.joinpath(*packages, source.name)
            target.parent.mkdir(parents=True, exist_ok=True)
            if source.is_dir():
                ignore = shutil.ignore_patterns("__pycache__", "*.pyi")
                shutil.copytree(source, target, ignore=ignore)
            else:
                shutil.copy(source, target)

    def compile(self, mpy_cross: str | None = None) -> None:
        """Replace every module with what mpy-cross makes of it."""
        for source in list(self.lib.rglob("*.py")):
            name = source.relative_to(self.lib).as_posix()
            subprocess.run([str(mpy_cross or find("mpy-cross")), name], cwd=self.lib, check=True)
            source.unlink()

    def run(self, *arguments: str) -> str:
        """Run ``micropython`` in the folder, and return what it printed."""
        result = subprocess.run(
            [*self.command, *arguments],
            cwd=self.folder,
            env={**os.environ, "MICROPYPATH": "lib:.frozen"},
            capture_output=True,
            text=True,
            timeout=600,
        )
        if result.returncode:
            raise RuntimeError(f"MicroPython failed:\n{result.stdout}{result.stderr}")
        return result.stdout
