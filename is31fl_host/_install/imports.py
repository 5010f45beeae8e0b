"""Which modules a program can reach, by reading its ``import`` statements and theirs."""

from __future__ import annotations

import ast
import warnings
from collections.abc import Container, Iterable, Iterator
from pathlib import Path

from .._text import decoded
from . import NEEDED, OURS, InstallError
from .modules import library_modules

_FOR_TYPE_CHECKERS = ("TYPE_CHECKING", "typing.TYPE_CHECKING")


def _parse(path: Path) -> ast.Module:
    # A board takes a tab as eight columns, also among spaces. Old editors end a file with Ctrl-Z.
    text = decoded(path.read_bytes()).expandtabs().rstrip("\x1a")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return ast.parse(text)
    except (SyntaxError, ValueError) as error:
        line = f", line {error.lineno}" if isinstance(error, SyntaxError) and error.lineno else ""
        raise InstallError(f"{path}{line}: {error.args[0]}. Mend it, or use --all") from error


def _running_nodes(node: ast.AST) -> Iterator[ast.AST]:
    """Yield a node and all below it, except what only type checkers read."""
    yield node
    children: Iterable[ast.AST] = ast.iter_child_nodes(node)
    if isinstance(node, ast.If) and ast.unparse(node.test) in _FOR_TYPE_CHECKERS:
        children = node.orelse
    for child in children:
        yield from _running_nodes(child)


def _imports(path: Path, package: str) -> Iterator[tuple[str, bool]]:
    """Yield each name that a file imports, and whether that can only be a module."""
    for node in _running_nodes(_parse(path)):
        if isinstance(node, ast.Import):
            yield from ((alias.name, True) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = node.module or ""
            if node.level:  # One dot is the package itself, and each further one goes up.
                parts = package.split(".")
                module = ".".join([*parts[: len(parts) - (node.level - 1)], module]).strip(".")
            yield module, True
            yield from ((f"{module}.{alias.name}".lstrip("."), False) for alias in node.names)
        elif isinstance(node, ast.Call) and ast.unparse(node.func) == "__import__" and node.args:
            name = node.args[0]
            if isinstance(name, ast.Constant) and isinstance(name.value, str):
                yield name.value, True


class Reach:
    """Follows imports through the libraries that can be copied, and the user's own modules."""

    def __init__(self, drive: Path, replaced: Container[Path]) -> None:
        """``replaced`` has the drive's files that an earlier install wrote."""
        self._folders = drive, drive / "lib"
        self._replaced = replaced
        self._library = {
            name: path for each in (OURS, *NEEDED) for name, path in library_modules(each).items()
        }
        self._seen: set[str] = set()
        self.modules: set[str] = set()
        """The libraries' modules that have been reached."""
        self.own_sources: list[Path] = []
        """The user's modules that have been reached, and are source."""
        self.compiled: list[Path] = []
        """The user's modules that use our package, but are compiled and so cannot be followed."""

    def follow(self, path: Path, package: str = "") -> None:
        """Reach all that a file imports."""
        for name, is_module in _imports(path, package):
            if name.split(".")[0] == OURS and not self._exists(name, is_module):
                raise InstallError(f"{path} imports {name}, but there is no such module")
            self.add(name)

    def _exists(self, name: str, is_module: bool) -> bool:
        """Return whether a name of ours is a module, or else may be a member of the one above."""
        parent, _, member = name.rpartition(".")
        if name in self._library or self._own(name):
            return True
        if is_module:
            return False
        source = self._library.get(parent)
        if source and source.stem == "__init__":
            return member == "*" or member in source.read_text("utf-8")
        return True

    def add(self, name: str) -> None:
        """Reach a module, if there is one of that name, and the packages above it."""
        if not name or name in self._seen:
            return
        self._seen.add(name)
        parent = name.rpartition(".")[0]
        self.add(parent)
        if path := self._library.get(name):
            self.modules.add(name)
        elif name.split(".")[0] not in NEEDED:
            path = self._own(name)
            if path and path.suffix == ".py":
                self.own_sources.append(path)
        if path and path.suffix == ".py":
            self.follow(path, name if path.stem == "__init__" else parent)
        elif path:
            self._search(path)

    def _search(self, compiled: Path) -> None:
        """Reach what a compiled module, such as a sensor's driver, names in its bytes."""
        data = compiled.read_bytes()
        if OURS.encode() in data or OURS in compiled.parts:
            self.compiled.append(compiled)
        for name in self._library:
            if name.startswith(NEEDED) and all(word.encode() in data for word in name.split(".")):
                self.add(name)

    def _own(self, name: str) -> Path | None:
        """Return the file of one of the user's modules, in the order in which a board looks."""
        stem = name.replace(".", "/")
        names = f"{stem}/__init__.py", f"{stem}/__init__.mpy", f"{stem}.py", f"{stem}.mpy"
        paths = (folder / each for folder in self._folders for each in names)
        return next((path for path in paths if path.is_file() and path not in self._replaced), None)
