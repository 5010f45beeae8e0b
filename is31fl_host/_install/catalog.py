"""What the modules of the three libraries need of each other."""

from __future__ import annotations

from . import NEEDED, OURS
from .imports import imports_in
from .modules import library_modules

# Views import their dimmer, and with it the full tier, only when they are given a full driver.
_DIMMER = f"{OURS}._drawing.dimmer"
_BASE_OF_FULL_DRIVERS = f"{OURS}._core.chip"


class Catalog:
    """This computer's modules of our library, and of the two that it imports."""

    def __init__(self) -> None:
        self.sources = {
            name: path for each in (OURS, *NEEDED) for name, path in library_modules(each).items()
        }
        """The file of each module, by its dotted name."""
        self._imports: dict[str, set[str]] = {}

    def needed_by(self, modules: set[str]) -> set[str]:
        """Return some modules, together with all that a board may load for them."""
        needed = self._follow(modules, ignored={_DIMMER})
        has_full_driver = _BASE_OF_FULL_DRIVERS in needed
        return self._follow(modules, ignored=set()) if has_full_driver else needed

    def _follow(self, modules: set[str], ignored: set[str]) -> set[str]:
        needed: set[str] = set()
        waiting = set(modules)
        while waiting:
            name = waiting.pop()
            needed.add(name)
            waiting |= self._imported_by(name) - needed - ignored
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
