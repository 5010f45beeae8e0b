"""The right way to import what a script has looked for in the wrong module of the library."""

from __future__ import annotations

import importlib
import pkgutil
import re
from collections.abc import Iterator
from types import ModuleType

import adafruit_is31fl_multi

_PACKAGE = adafruit_is31fl_multi.__name__
_BASIC = f"{_PACKAGE}.basic"
# How Python says that a module lacks a name, or that a package lacks a module.
_FAILURES = (
    r"cannot import name '(?P<name>\w+)' from '(?P<module>[\w.]+)'",
    r"module '(?P<module>[\w.]+)' has no attribute '(?P<name>\w+)'",
    r"No module named '(?P<module>[\w.]+)\.(?P<name>\w+)'",
)


def _public_modules(package: ModuleType) -> Iterator[ModuleType]:
    for found in pkgutil.iter_modules(package.__path__):
        if not found.name.startswith("_"):
            module = importlib.import_module(f"{package.__name__}.{found.name}")
            yield from _public_modules(module) if found.ispkg else [module]


def _loosely(name: str) -> str:
    """Return a name in a form in which ``charlie_wing`` equals ``CharlieWing``."""
    return name.replace("_", "").lower()


def _public_home(member: object) -> str:
    """Return the module that defines a member. The basic IS31FL3733s have private ones."""
    home: str = getattr(member, "__module__", None) or ""
    return re.sub(r"\._is31fl3733b?$", ".is31fl3733", home)


def _import_line(wanted: str, is_basic: bool) -> str | None:
    """Return the import of a class or function. A driver's is of the basic tier or the full one."""
    modules = list(_public_modules(adafruit_is31fl_multi))
    same_tier = [each for each in modules if each.__name__.startswith(_BASIC) == is_basic]
    for module in same_tier + modules:
        for name, member in vars(module).items():
            is_defined_here = _public_home(member) == module.__name__
            if is_defined_here and not name.startswith("_") and _loosely(name) == _loosely(wanted):
                return f"from {module.__name__} import {name}"
    return None


def advice_for_import(error: BaseException) -> str | None:
    """Return what to do, if an error says that one of the library's modules lacks a name."""
    for pattern in _FAILURES:
        failure = re.match(pattern, str(error))
        if failure and failure["module"].partition(".")[0] == _PACKAGE:
            if line := _import_line(failure["name"], is_basic=failure["module"].startswith(_BASIC)):
                return f"import it like this: {line}"
            return "the manual's API reference lists the library's modules, and what is in each"
    return None
