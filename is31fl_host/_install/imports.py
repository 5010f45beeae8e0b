"""Reading the ``import`` statements of one file."""

from __future__ import annotations

import ast
import warnings
from collections.abc import Iterable, Iterator
from pathlib import Path

from .._text import decoded
from . import InstallError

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


def imports_in(path: Path, package: str) -> Iterator[tuple[str, bool]]:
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
