"""``is31fl install``: the modules that a board's programs need."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from .._install import OURS, InstallError
from .._install.choice import Needs
from .._install.compiler import Compiler
from .._install.copying import Change, NoRoom
from .._install.firmware import CircuitPython, circuitpython_on
from .._install.our_copy import OurCopy
from .._install.plans import Plan, plans_for, put_first_that_fits
from .._install.programs import near_misses
from .._install.target import check_target
from .._install.wording import files, kilobytes
from .._text import encoding_flaw
from .options import CommandError

_SMALLER = "compile with --mpy-cross, use a basic driver, or delete other files"


def _compiler_for(firmware: CircuitPython | None, mpy_cross: str) -> Compiler:
    if firmware is None:
        return Compiler(mpy_cross)
    # Line numbers take 200 to 300 bytes of heap, which a SAMD21 cannot spare.
    compiler = Compiler(mpy_cross, line_numbers=not firmware.on_samd21)
    compiler.check_suits(firmware)
    return compiler


def _obstacles(drive: Path, own_sources: set[Path]) -> Iterator[str]:
    """Yield what else on the drive will keep the program from running."""
    for rival in drive / OURS, drive / f"{OURS}.py", drive / f"{OURS}.mpy":
        if rival.exists():
            yield f"{rival} hides the copy in lib from the board: move it off the drive"
    misnamed = near_misses(drive)
    for path in misnamed:
        name = path.name.lower().split(".")[0] + ".py"
        yield f"a board may not start {path}: if that is your program, rename it to {name}"
    for script in sorted({*misnamed, *own_sources}):
        if flaw := encoding_flaw(script):
            yield flaw


def _amount(changes: Iterable[Change]) -> str:
    sizes = [len(data) for change in changes for data in change.new.values()]
    return f"{files(len(sizes))}, {kilobytes(sum(sizes))}"


def _print_copied(plan: Plan, compiler: Compiler | None) -> None:
    for change in plan.changes:
        print(f"{change.folder.name:23}{_amount([change]) if change.new else 'already there'}")
    form = f"compiled for {compiler.firmware}" if compiler else "as source"
    print(f"Copied {plan.choice.words}: {_amount(plan.changes)}, {form}")


def _install(drive: Path, everything: bool, prune: bool, mpy_cross: str | None) -> None:
    check_target(drive)
    if firmware := circuitpython_on(drive):
        firmware.check_new_enough()
    compiler = None if mpy_cross is None else _compiler_for(firmware, mpy_cross)
    ours = OurCopy(drive)
    needs = Needs(drive, ours)
    choices = [needs.everything()] if everything else needs.choices(prune)
    warnings = list(_obstacles(drive, needs.own_sources))
    if firmware and firmware.on_samd21 and not compiler:
        warnings.append("a SAMD21 has too little memory for source: install with --mpy-cross")

    backup = ours.backup(compiler)
    try:
        plan = put_first_that_fits(drive, plans_for(choices, drive, ours, compiler), backup)
    except NoRoom as error:
        advice = _SMALLER if prune else f"remove unused modules with --prune, {_SMALLER}"
        raise InstallError(f"no room for {choices[-1].words} ({error}): {advice}") from error
    finally:
        if backup.folder:  # Also after a failure, when this may be the only copy.
            print(backup.summary())
    ours.remove_empty_folders()

    _print_copied(plan, compiler)
    removed = ours.files_outside(plan.choice.modules)
    if prune:
        print(f"Pruned {files(len(removed))}")
    elif removed:
        print(f"Removed {files(len(removed))} that the library no longer has")
    if not everything and (spare := needs.spare(plan.choice)):
        print(f"Kept {files(len(spare))} that --prune would remove")
    for warning in *warnings, *needs.warnings(plan.choice), *plan.warnings():
        print(f"is31fl: warning: {warning}", file=sys.stderr)


def main(options: argparse.Namespace) -> int:
    try:
        _install(Path(options.drive), options.all, options.prune, options.mpy_cross)
    except InstallError as error:
        raise CommandError(str(error)) from error
    except BrokenPipeError:
        raise
    except OSError as error:
        raise CommandError(f"cannot read {error.filename} ({error.strerror})") from error
    return 0
