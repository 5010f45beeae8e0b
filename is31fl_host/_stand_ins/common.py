"""What the stand-ins for CircuitPython and for MicroPython share."""

from __future__ import annotations

import ast
import sys
import time
import warnings
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from types import ModuleType
from typing import Any, Callable
from unittest import mock

BusFinder = Callable[[str], Any]  # Returns the busio.I2C of a pair of pins.

_ORIGIN = time.monotonic()
TICKS = 1 << 29  # A board's counters wrap here.


class NotSimulated(NotImplementedError):
    """The script asked for hardware that has no stand-in."""


def ticks(per_second: int, at: float | None = None) -> int:
    """Return a counter that wraps, as it is now or ``at`` a time of ``time.monotonic()``."""
    return int(((time.monotonic() if at is None else at) - _ORIGIN) * per_second) % TICKS


def missing(name: str, **members: object) -> type:
    """Return a class that can be imported and named in annotations, but not made."""

    def refuse(*arguments: object, **keywords: object) -> None:
        raise NotSimulated(name)

    return type(name.rpartition(".")[2], (), {"__init__": refuse, **members})


def module(name: str, **members: object) -> ModuleType:
    """Return a new module."""
    made = ModuleType(name)
    made.__dict__.update(members)
    return made


def syntax_tree(path: Path) -> ast.Module:
    """Return a file's tree, or an empty one. Its faults are reported when it is run, not here."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            return ast.parse(path.read_bytes())
        except (OSError, SyntaxError, ValueError):
            return ast.parse("")


@contextmanager
def replaced(modules: Mapping[str, ModuleType]) -> Iterator[None]:
    """Meanwhile, imports find these modules."""
    before = {name: sys.modules[name] for name in modules if name in sys.modules}
    sys.modules.update(modules)
    try:
        yield
    finally:
        for name in modules:
            sys.modules.pop(name, None)
        sys.modules.update(before)


@contextmanager
def patched(target: ModuleType, members: Mapping[str, object]) -> Iterator[None]:
    """Meanwhile, a real module has these members."""
    with ExitStack() as stack:
        for name, member in members.items():
            stack.enter_context(mock.patch.object(target, name, member, create=True))
        yield
