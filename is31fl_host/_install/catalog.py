"""What the modules of the three libraries need of each other."""

from __future__ import annotations

from collections.abc import Iterable

from . import NEEDED, OURS
from .imports import imports_in
from .modules import library_modules


class Catalog:
    """This computer's modules of our library, and of the two that it imports."""

    def __init__(self) -> None:
        self.sources = {
            name: path for each in (OURS, *NEEDED) for name, path in library_modules(each).items()
        }
        """The file of each module, by its dotted name."""
        self._imports: dict[str, set[str]] = {}

    def needed_by(self, modules: Iterable[str]) -> set[str]:
        """Return some modules, together with all that a board may load for them."""
        needed: set[str] = set()
        waiting = set(modules)
        while waiting:
            name = waiting.pop()
            needed.add(name)
            waiting |= self._imported_by(name) - needed
        return needed

    def _imported_by(self, module: str) -> set[str]:
        """Return the modules that one imports itself, and the package that it is in."""
        if module not in self._imports:
            source = self.sources[module]
            parent = module.rpartition(".")[0]
            package = module if source.stem == "__init__" else parent
            names = {parent, *(name for name, _ in imports_in(source, package))}
            self._imports[module] = names & self.sources.keys()
        return self._imports[module]
