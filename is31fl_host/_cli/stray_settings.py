"""Telling a setting that does nothing from an attribute that a script keeps for itself."""

from __future__ import annotations

import difflib
import functools
import inspect
from collections.abc import Iterable

from adafruit_is31fl_multi._drawing.panel import Panel
from adafruit_is31fl_multi.basic import Chip

from .bare_chips import canvas_call
from .full_only import advice_for_member
from .parts import PARTS

_LIKENESS = 0.75  # At this, "bright" is near "brightness", but "name" is not near "frame".
_OTHER_LIBRARIES = {"auto_show", "blink_rate", "colon", "enable", "sleep"}


def _options_of(kind: type) -> list[str]:
    """Return the constructor's parameters that may be left out."""
    parameters = inspect.signature(kind).parameters.values()
    return [each.name for each in parameters if each.default is not each.empty]


@functools.cache
def _all_settings() -> set[str]:
    """Return the names that any of our drivers, or another library for LEDs, has for a setting."""
    names = set(_OTHER_LIBRARIES)
    for driver in (part.driver for part in PARTS.values()):
        names.update(_options_of(driver))
        members = {name: inspect.getattr_static(driver, name) for name in dir(driver)}
        names.update(name for name, member in members.items() if hasattr(member, "__set__"))
    return names


def _nearest(name: str, names: Iterable[str]) -> str | None:
    public = [each for each in names if not each.startswith("_")]
    matches = difflib.get_close_matches(name, public, cutoff=_LIKENESS)
    return matches[0] if matches else None


def _remedy(target: object, name: str, value: object) -> str | None:
    """Return what the script probably meant, in words that carry on the warning's sentence."""
    kind = type(target)
    if advice := advice_for_member(kind, name):
        return f", and {advice}"
    if name in _options_of(kind):
        return f". Give it to the constructor: {kind.__name__}(..., {name}={value!r})"
    if name == "rotation" and issubclass(kind, Chip) and not hasattr(kind, "canvas"):
        return f". Give it to a canvas's constructor: {canvas_call(kind, f'rotation={value!r}')}"
    if nearest := _nearest(name, dir(target)):
        return f". Did you mean {nearest!r}?"
    return None


def warning_for(target: object, name: str, value: object) -> str | None:
    """Return a warning, if a script is mistaken to set this attribute of the library's object."""
    kind = type(target)
    if name == "rotation" and isinstance(target, Panel):
        call = f"{kind.__name__}(..., rotation={value!r})"
        return f"warning: a canvas's rotation cannot be changed. Give it to the constructor: {call}"
    if name.startswith("_") or name in vars(target) or hasattr(kind, name):
        return None
    warning = f"warning: {kind.__name__} has no {name!r}, so setting it did nothing"
    if remedy := _remedy(target, name, value):
        return warning + remedy
    return warning if _nearest(name, _all_settings()) else None
