"""``is31fl install``: the modules that a board's program needs."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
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


def _follow_leniently(reach: Reach, programs: Iterable[Path]) -> None:
    for program in programs:
        with suppress(InstallError):
            reach.follow(program)


def _reach_everything(reach: Reach) -> None:
    for name in library_modules(OURS):
        reach.add(name)


def _choose(drive: Path, reach: Reach, everything: bool) -> str:
    """Reach the modules to copy, and return the words that say which they are."""
    programs = programs_on(drive)
    if everything:
        _follow_leniently(reach, programs)  # For what they need of the other two libraries.
        _reach_everything(reach)
        return "every module"
    for program in programs:
        reach.follow(program)
    if OURS not in reach.modules:  # The program may have the wrong name.
        programs = near_misses(drive)
        _follow_leniently(reach, programs)
    if reach.compiled:
        _reach_everything(reach)
        return f"every module, since the imports of {reach.compiled[0].name} cannot be read"
    if OURS not in reach.modules:
        _reach_everything(reach)
        return "every module, since no program there uses the library yet"
    return "the modules for " + " and ".join(program.name for program in programs)


def _obstacles(drive: Path, own_sources: list[Path]) -> Iterator[str]:
    """Yield what else on the drive will keep the program from running."""
    for rival in drive / OURS, drive / f"{OURS}.py", drive / f"{OURS}.mpy":
        if rival.exists():
            yield f"{rival} hides the copy in lib from the board: move it off the drive"
    misnamed = near_misses(drive)
    for path in misnamed:
        name = path.name.lower().split(".")[0] + ".py"
        yield f"a board may not start {path}: if that is your program, rename it to {name}"
    for script in sorted({*programs_on(drive), *misnamed, *own_sources}):
        if flaw := encoding_flaw(script):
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
    reach = Reach(drive, ours.files)
    chosen = _choose(drive, reach, everything)
    libraries = [Library(package, drive, reach.modules, compiler) for package in NEEDED]
    warnings = list(_obstacles(drive, reach.own_sources))
    if firmware and firmware.on_samd21 and not compiler:
        warnings.append("a SAMD21 has too little memory for source: install with --mpy-cross")

    our_change = ours.change(reach.modules, compiler)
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
    print(f"Copied {chosen}: {_amount(changes)}, {form}")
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
