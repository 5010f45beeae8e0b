"""Folders that stand for a board's drive, for the tests of ``is31fl install``."""

import math
import os
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory
from types import SimpleNamespace
from unittest import mock

import adafruit_register

from is31fl_host._cli import main

OURS = "adafruit_is31fl_multi"
COPY = f"lib/{OURS}"
BASIC = f"from {OURS}.basic.is31fl3218 import IS31FL3218\n"
BOOT_OUT = "Adafruit CircuitPython {} on 2024-11-20; Raspberry Pi Pico with rp2040\r\n"
QT_PY_M0 = "Adafruit CircuitPython 9.2.1 on 2024-11-20; Adafruit QT Py M0 with samd21e18\r\n"
SITE = Path(adafruit_register.__file__).parent.parent


def put(drive, files):
    for name, data in files.items():
        (drive / name).parent.mkdir(parents=True, exist_ok=True)
        (drive / name).write_bytes(data.encode() if isinstance(data, str) else data)


def contents(folder):
    """Return every folder, every link's target and every file's bytes."""

    def content(path):
        if path.is_symlink():
            return path.readlink()
        return path.read_bytes() if path.is_file() else None

    return {path.relative_to(folder).as_posix(): content(path) for path in folder.rglob("*")}


def modules(folder, suffix=".py"):
    paths = folder.rglob(f"*{suffix}")
    return {path.relative_to(folder).with_suffix("").as_posix() for path in paths}


def copied(drive, suffix=".py"):
    """Return the modules of ours that a drive has."""
    return modules(drive / COPY, suffix)


def install(drive, *options, home=None):
    """Run the command. What it saves in the home folder is thrown away, unless one is given."""
    with TemporaryDirectory() as temporary:
        home = str(home or temporary)
        with mock.patch.dict(os.environ, HOME=home, USERPROFILE=home):
            return main(["install", str(drive), *map(str, options)])


def compiler(drive, version="CircuitPython 9.2.1", fails_on="nothing"):
    """Return a stand-in for mpy-cross, which compiles a module to its name and any -O3."""
    path = drive.parent / "mpy-cross"
    path.write_text(f"""#!/bin/sh
case "$1 $2" in
--version*) echo "{version} on 2024-11-20; mpy-cross emitting mpy v6.3" ;;
*{fails_on}) printf 'Traceback\\nSyntaxError: invalid syntax' >&2; exit 1 ;;
*) if [ "$5" = -O3 ]; then printf %s "$2 $5"; else printf %s "$2"; fi > "$4" ;;
esac
""")
    path.chmod(0o755)
    return path


def leave_room(drive, free, monkeypatch):
    """Make a drive as small as a board's, with blocks of 512 bytes."""

    def used():
        sizes = [path.stat().st_size if path.is_file() else 512 for path in drive.rglob("*")]
        return 512 * sum(math.ceil(size / 512) for size in sizes)

    capacity = used() + free
    monkeypatch.setattr(os, "statvfs", lambda _: SimpleNamespace(f_frsize=512), raising=False)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=capacity - used()))


def assert_refused(drive, capsys, words, *options, watching=None, home=None):
    """Check for status 2 and one line of explanation, and that not a byte has changed."""
    before = contents(watching or drive)
    capsys.readouterr()
    assert install(drive, *options, home=home) == 2
    out, err = capsys.readouterr()
    assert out == "" and len(err.splitlines()) == 1 and words in err
    assert contents(watching or drive) == before
