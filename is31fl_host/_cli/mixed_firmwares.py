"""A CircuitPython script that uses what only MicroPython has. Under ``run`` it finds both."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path

from .._stand_ins.common import syntax_tree
from .._stand_ins.micropython import ALIASES, TIME_FUNCTIONS
from .._stand_ins.rules import Rules

_CIRCUITPYTHON = {"board", "busio", "digitalio"}
_LINUX = {"smbus", "smbus2"}
_MICROPYTHON = {"machine", *ALIASES}
_TIME_CALLS = {f"time.{name}" for name in TIME_FUNCTIONS}


def _modules_of(statement: ast.stmt) -> list[str]:
    if isinstance(statement, ast.Import):
        return [alias.name for alias in statement.names]
    return [statement.module or ""] if isinstance(statement, ast.ImportFrom) else []


def _errors(tree: ast.Module) -> Iterator[tuple[int, Exception]]:
    """Yield each line that needs MicroPython, with CircuitPython's error for it."""
    for statement in tree.body:
        for name in _MICROPYTHON.intersection(_modules_of(statement)):
            yield statement.lineno, ImportError(f"no module named {name!r}")
        if isinstance(statement, ast.ImportFrom) and statement.module == "time":
            for alias in statement.names:
                if alias.name in TIME_FUNCTIONS:
                    yield statement.lineno, ImportError(f"can't import name {alias.name}")
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and ast.unparse(node) in _TIME_CALLS:
            yield node.lineno, AttributeError(f"'module' object has no attribute {node.attr!r}")


def check_for_micropython(script: Path, rules: Rules) -> None:
    """Note those errors, if the script is for CircuitPython alone.

    A script for both firmwares imports their modules inside a ``try`` or an ``if``.
    """
    tree = syntax_tree(script)
    imported = {name for statement in tree.body for name in _modules_of(statement)}
    if imported & _CIRCUITPYTHON and not imported & _LINUX:
        for line, error in _errors(tree):
            rules.would_raise(error, "Only MicroPython has that", f"{script.name}, line {line}")
