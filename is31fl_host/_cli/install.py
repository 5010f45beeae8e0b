"""``is31fl install``: the modules that a board's program needs."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Container, Iterable, Iterator
from contextlib import nullcontext, suppress
from pathlib import Path

from .._install import NEEDED, OURS, InstallError
from .._install.compiler import Compiler
from .._install.copying import Change, NoRoom, kilobytes, put
from .._install.firmware import CircuitPython, circuitpython_on
from .._install.imports import Reach
from .._install.libraries import Library
from .._install.modules import library_modules
from .._install.our_copy import OurCopy
from .._install.programs import near_misses, programs_on
from .._install.target import check_target
from .._text import encoding_flaw
from .options import CommandError


def _compiler_for(firmware: CircuitPython | None, mpy_cross: str) -> Compiler:
    if firmware is None:
        return Compiler(mpy_cross)
    # Line numbers take 200 to 300 bytes of heap, which a SAMD21 cannot spare.
    compiler = Compiler(mpy_cross, line_numbers=not firmware.on_samd21)
    compiler.check_suits(firmware)
    return compiler


def _choose(drive: Path, replaced: Container[Path], everything: bool) -> tuple[set[str], str]:
    """Return the modules to copy, and why those."""
    reach, programs = Reach(drive, replaced), programs_on(drive)
    for program in programs:
        # With --all, a program matters only for what it needs of the other two libraries.
        with suppress(InstallError) if everything else nullcontext():
            reach.follow(program)
    if OURS not in reach.modules and not everything:  # The program may have the wrong name.
        programs = near_misses(drive)
        for program in programs:
            with suppress(InstallError):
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
        yield f"{drive / OURS} hides the copy in lib from the board: move it off the drive"
    misnamed = near_misses(drive)
    for path in misnamed:
        name = path.name.lower().split(".")[0] + ".py"
        yield f"a board may not start {path}: if that is your program, rename it to {name}"
    for program in programs_on(drive) + misnamed:
        if flaw := encoding_flaw(program):
            yield flaw


def _amount(changes: Iterable[Change]) -> str:
    sizes = [len(data) for change in changes for data in change.new.values()]
    return f"{len(sizes)} {'file' if len(sizes) == 1 else 'files'}, {kilobytes(sum(sizes))}"


def _install(drive: Path, everything: bool, mpy_cross: str | None) -> None:
    check_target(drive)
    if firmware := circuitpython_on(drive):
        firmware.check_new_enough()
    compiler = None if mpy_cross is None else _compiler_for(firmware, mpy_cross)
    ours = OurCopy(drive)
    modules, why = _choose(drive, ours.files, everything)
    libraries = [Library(package, drive, modules, compiler) for package in NEEDED]
    warnings = list(_obstacles(drive))
    if firmware and firmware.on_samd21 and not compiler:
        warnings.append("a SAMD21 has too little memory for source: install with --mpy-cross")

    our_change = ours.change(modules, compiler)
    try:
        their_changes = [library.whole_change() for library in libraries]
        put(drive, [our_change, *their_changes])
    except NoRoom:
        their_changes = [library.least_change() for library in libraries]
        put(drive, [our_change, *their_changes])
    ours.remove_empty_folders()

    warnings += ours.warnings(our_change)
    for library, change in zip(libraries, their_changes):
        warnings += library.warnings(change)
    changes = [our_change, *their_changes]
    for change in changes:
        print(f"{change.folder.name:23}{_amount([change]) if change.new else 'already there'}")
    form = f"compiled for {compiler.firmware}" if compiler else "as source"
    print(f"Copied {why}: {_amount(changes)}, {form}")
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
