"""``mpy-cross``, and whether it suits a drive's firmware."""

from __future__ import annotations

import re
import subprocess
import tempfile
from pathlib import Path

from . import InstallError
from .firmware import CircuitPython

DOWNLOADS = "https://adafruit-circuit-python.s3.amazonaws.com/index.html?prefix=bin/mpy-cross/"
# The format of .mpy files that each CircuitPython loads. Any other needs its own compiler.
_FORMATS = {9: 6, 10: 6}


class Compiler:
    """A program that has said which firmware it compiles for."""

    def __init__(self, program: str, line_numbers: bool = True) -> None:
        self.line_numbers = line_numbers
        self._compiled: dict[str, bytes] = {}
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

    def check_suits(self, firmware: CircuitPython) -> None:
        """Refuse a release of CircuitPython that would not load this compiler's files."""
        major = firmware.major
        same_format = major in _FORMATS and _FORMATS[major] == _FORMATS.get(self._major)
        alike = same_format or major == self._major
        if self._family != "CircuitPython" or not alike:
            raise InstallError(
                f"that mpy-cross is for {self.firmware}, and the drive has CircuitPython "
                f"{firmware.version}: get the one for it from {DOWNLOADS}"
            )

    def with_line_numbers(self) -> Compiler:
        """Return the same compiler, as it is without ``-O3``."""
        return Compiler(self._program)

    def compile(self, source: Path, name: str) -> bytes:
        """Return a compiled module, which tracebacks call ``name``."""
        if name not in self._compiled:
            self._compiled[name] = self._compile(source, name)
        return self._compiled[name]

    def _compile(self, source: Path, name: str) -> bytes:
        options = [] if self.line_numbers else ["-O3"]
        with tempfile.TemporaryDirectory() as folder:
            output = Path(folder, "module.mpy")
            result = self._run("-s", name, "-o", str(output), *options, str(source))
            if result.returncode or not output.is_file():
                reason = (result.stderr or result.stdout).strip().rpartition("\n")[2]
                raise InstallError(f"mpy-cross failed on {name}: {reason or 'it gave no reason'}")
            return output.read_bytes()
