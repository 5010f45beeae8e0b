"""The ways to serve a drive, from the most complete to the smallest."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from . import NEEDED
from .backup import Backup
from .choice import Choice
from .compiler import Compiler
from .copying import Change, NoRoom, put
from .libraries import Library
from .our_copy import OurCopy


class Plan(NamedTuple):
    """A choice of modules, and what is to happen to each package for it."""

    choice: Choice
    packages: dict[OurCopy | Library, Change]

    @property
    def changes(self) -> list[Change]:
        return list(self.packages.values())

    def warnings(self) -> Iterator[str]:
        """Yield what is still wrong with the packages, once the changes have been made."""
        for package, change in self.packages.items():
            yield from package.warnings(change)


def plans_for(
    choices: Iterable[Choice], drive: Path, ours: OurCopy, compiler: Compiler | None
) -> list[Plan]:
    """Return two plans for each choice: with the other libraries whole, and with part of them."""
    plans = []
    for choice in choices:
        libraries = [Library(package, drive, choice.modules, compiler) for package in NEEDED]
        our_change = ours.change(choice.modules, compiler)
        for change in Library.whole_change, Library.least_change:
            plan = Plan(choice, {ours: our_change})
            plan.packages.update((library, change(library)) for library in libraries)
            plans.append(plan)
    return plans


def put_first_that_fits(drive: Path, plans: Sequence[Plan], backup: Backup) -> Plan:
    """Carry out one of the plans, and return it. If even the last is too big, raise ``NoRoom``."""
    *larger, smallest = plans
    for plan in larger:
        with suppress(NoRoom):
            put(drive, plan.changes, backup.save)
            return plan
    put(drive, smallest.changes, backup.save)
    return smallest
