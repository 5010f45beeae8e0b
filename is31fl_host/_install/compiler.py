"""``mpy-cross``, and whether it suits a drive's firmware."""

from __future__ import annotations

import re
import subprocess
import tempfile
from pathlib import Path

from .._text import decoded
from . import InstallError

DOWNLOADS = "https://adafruit-circuit-python.s3.amazonaws.com/index.html?prefix=bin/mpy-cross/"
# The format of .mpy files that each CircuitPython loads. Any other needs its own compiler.
_FORMATS = {7: 5, 8: 5, 9: 6, 10: 6}


def circuitpython_on(drive: Path) -> str | None:
    """Return the version of CircuitPython that has written the drive's ``boot_out.txt``."""
    path = drive / "boot_out.txt"
    text = decoded(path.read_bytes()) if path.is_file() else ""
    found = re.search(r"CircuitPython (\d+\.\S+)", text)
    return found[1] if found else None


class Compiler:
    """A program that has said which firmware it compiles for."""

    def __init__(self, program: str) -> None:
        # A file that has just been downloaded is meant, also without a "./" before its name.
        self._program = str(Path(program).absolute()) if Path(program).is_file() else program
        found = re.search(
            r"(CircuitPython|MicroPython) v?(\d+)(\S*)", self._run("--version").stdout
        )
        if not found:
            raise InstallError(f"{program} is no mpy-cross: its --version names no firmware")
        self._family, self._major = found[1], int(found[2])
        self.firmware = f"{found[1]} {found[2]}{found[3]}"

    def _run(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        command = [self._program, *arguments]
        try:
            return subprocess.run(
                command, stdin=subprocess.DEVNULL, capture_output=True, errors="replace", timeout=60
            )
        except FileNotFoundError as error:
            raise InstallError(f"there is no program {self._program}: see {DOWNLOADS}") from error
        except PermissionError as error:
            raise InstallError(
                f"{self._program} cannot be run: it must be a file, with 'chmod +x'"
            ) from error
        except (OSError, subprocess.TimeoutExpired) as error:
            raise InstallError(f"{self._program} does not run on this computer: {error}") from error

    def check_suits(self, version: str) -> None:
        """Refuse a release of CircuitPython that would not load this compiler's files."""
        major = int(version.split(".")[0])
        same_format = major in _FORMATS and _FORMATS[major] == _FORMATS.get(self._major)
        alike = same_format or major == self._major
        if self._family != "CircuitPython" or not alike:
            raise InstallError(
                f"that mpy-cross is for {self.firmware}, and the drive has CircuitPython "
                f"{version}: get the one for it from {DOWNLOADS}"
            )

    def compile(self, source: Path, name: str) -> bytes:
        """Return a compiled module, which tracebacks call ``name``."""
        with tempfile.TemporaryDirectory() as folder:
            output = Path(folder, "module.mpy")
            result = self._run("-s", name, "-o", str(output), str(source))
            if result.returncode or not output.is_file():
                reason = (result.stderr or result.stdout).strip().rpartition("\n")[2]
                raise InstallError(f"mpy-cross failed on {name}: {reason or 'it gave no reason'}")
            return output.read_bytes()
