"""``is31fl install``: just the modules that a board's program needs."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from contextlib import nullcontext, suppress
from pathlib import Path

from .._install import InstallError
from .._install.compiler import Compiler, circuitpython_on
from .._install.copying import kilobytes, put
from .._install.imports import NEEDED, OURS, Reach, library_modules, programs_on
from .._install.libraries import additions, copy_on, files_of, flaw_of
from .._text import encoding_flaw
from .options import CommandError


def _choose(drive: Path, everything: bool) -> tuple[set[str], str]:
    """Return the modules to copy, and why those."""
    reach, programs = Reach(drive), programs_on(drive)
    for program in programs:
        # With --all, a program matters only for what it needs of the other two libraries.
        with suppress(InstallError) if everything else nullcontext():
            reach.follow(program)
    if everything:
        why = "every module"
    elif reach.compiled:
        why = f"every module, since the imports of {reach.compiled[0].name} cannot be read"
    elif OURS not in reach.modules:
        why = "every module, since no program there uses the library yet"
    else:
        return reach.modules, "the modules for " + " and ".join(p.name for p in programs)
    for name in library_modules(OURS):
        reach.add(name)
    return reach.modules, why


def _obstacles(drive: Path) -> Iterator[str]:
    """Yield what else on the drive will keep the program from running."""
    if (drive / OURS).is_dir():
        yield f"{drive / OURS} hides the copy in lib from the board: delete it"
    for program in programs_on(drive):
        if flaw := encoding_flaw(program):
            yield flaw


def _install(drive: Path, everything: bool, mpy_cross: str | None) -> None:
    if not drive.is_dir():
        raise InstallError(
            f"there is no folder {drive}: give the board's drive, or make the folder"
        )
    compiler = None if mpy_cross is None else Compiler(mpy_cross)
    if compiler and (version := circuitpython_on(drive)):
        compiler.check_suits(version)
    modules, why = _choose(drive, everything)

    lib, warnings = drive / "lib", list(_obstacles(drive))
    files = dict(files_of(OURS, modules, lib, compiler))
    for package in NEEDED:
        wanted, folder = files_of(package, modules, lib, compiler), copy_on(drive, package)
        if folder is None:
            files.update(wanted)
        elif lacking := additions(folder, wanted, compiler):
            files.update(lacking)
        elif flaw := flaw_of(folder, wanted):
            warnings.append(f"{folder} {flaw}. Update it, or delete it and install again")
    put(drive, files, replacing=lib / OURS)

    for path, data in sorted(files.items()):
        print(f"{len(data):7}  {path.relative_to(drive).as_posix()}")
    size = kilobytes(sum(map(len, files.values())))
    form = f"compiled for {compiler.firmware}" if compiler else "as source"
    print(f"Copied {why}: {len(files)} files, {size}, {form}")
    for warning in warnings:
        print(f"is31fl: warning: {warning}", file=sys.stderr)


def main(options: argparse.Namespace) -> int:
    try:
        _install(Path(options.drive), options.all, options.mpy_cross)
    except InstallError as error:
        raise CommandError(str(error)) from error
    except BrokenPipeError:
        raise
    except OSError as error:
        raise CommandError(f"cannot read {error.filename} ({error.strerror})") from error
    return 0
