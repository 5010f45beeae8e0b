"""Which modules a drive is to have."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from . import OURS, InstallError
from .catalog import Catalog
from .modules import library_modules
from .our_copy import OurCopy
from .programs import other_programs, programs_on
from .reach import Reach
from .wording import listed


class Choice(NamedTuple):
    """Some modules of the three libraries, and the words that say which they are."""

    modules: set[str]
    words: str


class Needs:
    """What the programs on a drive need: those that the board starts, and the others."""

    def __init__(self, drive: Path, ours: OurCopy) -> None:
        self._catalog = Catalog()
        self._present = ours.modules
        self._reach = partial(Reach, drive=drive, catalog=self._catalog, replaced=ours.files)
        self._started = [self._reach(path) for path in programs_on(drive)]
        self._others: list[Reach] = []
        self._mistakes: list[str] = []
        started_sources = {path for program in self._started for path in program.own_sources}
        for path in other_programs(drive):
            if path not in started_sources:
                self._add_other(path)

    def _add_other(self, path: Path) -> None:
        """Count a file if it uses our library. It may never run, so its mistakes stop nothing."""
        try:
            program = self._reach(path)
        except OSError as error:
            self._mistakes.append(f"cannot read {path} ({error.strerror})")
            return
        if program.uses_ours:
            self._others.append(program)
        if program.uses_ours or program.mentions_ours():
            self._mistakes += program.mistakes

    @property
    def _programs(self) -> list[Reach]:
        return self._started + self._others

    @property
    def own_sources(self) -> set[Path]:
        """The programs that count, and the user's modules that they import."""
        return {path for program in self._programs for path in program.own_sources}

    def everything(self) -> Choice:
        """Return the whole of our library, whatever mistakes the programs have."""
        return Choice(self._needed_by(self._programs, set(library_modules(OURS))), "every module")

    def choices(self, prune: bool) -> list[Choice]:
        """Return what to copy, and then any smaller choice that will do on a small drive."""
        for program in self._started:
            if program.mistakes:
                raise InstallError(program.mistakes[0])
        kept = set() if prune else self._present
        if not kept and not _any_uses_ours(self._programs):
            if prune:
                raise InstallError("no program on the drive uses the library: leave out --prune")
            return [self._everything_since("no program there uses the library yet")]
        choices = [self._choice_for(self._programs, kept)]
        if self._others and (kept or _any_uses_ours(self._started)):
            choices.append(self._choice_for(self._started, kept))
        return choices

    def spare(self, choice: Choice) -> set[str]:
        """Return those of a choice's modules that ``--prune`` would remove."""
        if not _any_uses_ours(self._programs):
            return set()
        needed = self._choice_for(self._programs, kept=set()).modules
        return {name for name in choice.modules - needed if name.startswith(OURS)}

    def warnings(self, choice: Choice) -> Iterator[str]:
        """Yield what will keep the other programs from running, once a choice has been copied."""
        yield from dict.fromkeys(self._mistakes)  # Several programs may import one bad module.
        left_out = [
            program.name
            for program in self._others
            if not self._choice_for([program], kept=set()).modules <= choice.modules
        ]
        if left_out:
            names = listed(left_out)
            yield f"there was no room for the modules of {names}: make room and install again"

    def _choice_for(self, programs: Sequence[Reach], kept: set[str]) -> Choice:
        compiled = [path for program in programs for path in program.compiled]
        if compiled:
            return self._everything_since(f"the imports of {compiled[0].name} cannot be read")
        names = [program.name for program in programs if program.uses_ours]
        words = f"the modules for {listed(names)}" if names else "the modules that were there"
        return Choice(self._needed_by(programs, kept), words)

    def _everything_since(self, reason: str) -> Choice:
        return Choice(self.everything().modules, f"every module, since {reason}")

    def _needed_by(self, programs: Sequence[Reach], modules: set[str]) -> set[str]:
        return self._catalog.needed_by(modules.union(*(program.modules for program in programs)))


def _any_uses_ours(programs: Sequence[Reach]) -> bool:
    return any(program.uses_ours for program in programs)
