"""Telling that a basic driver was asked for what only its full one has."""

from __future__ import annotations

import inspect
import re

from adafruit_is31fl_multi._core.chip import Chip as FullChip
from adafruit_is31fl_multi._drawing.advice import full_import
from adafruit_is31fl_multi.basic import Chip

from .parts import part_of

# How a basic driver refuses a slice, and a level with a fraction.
_FULL_INPUT = r"index must be an integer .*, not slice|level must be an integer .*, not \d+\.\d"


def _is_basic_part(kind: type[Chip]) -> bool:
    return hasattr(kind, "part_number") and not issubclass(kind, FullChip)


def advice_for_member(kind: type, name: str) -> str | None:
    """Return the import to use, if a class is a basic driver's and the full one has this member."""
    if issubclass(kind, Chip) and _is_basic_part(kind) and not hasattr(kind, name):
        member = getattr(part_of(kind.part_number).driver, name, None)
        # A member that the part lacks has one function, which refuses both reading and setting.
        is_refused = isinstance(member, property) and member.fget is member.fset
        if member is not None and not is_refused:
            return f"only the full driver has {name!r}: {full_import(kind.part_number)}"
    return None


def advice_for_input(kind: type[Chip], error: BaseException) -> str | None:
    """Return the import to use, if a basic driver's full one would have taken what it refused."""
    if not _is_basic_part(kind):
        return None
    line = full_import(kind.part_number)
    keyword = re.search(r"__init__\(\) got an unexpected keyword argument '(\w+)'", str(error))
    if keyword and keyword[1] in inspect.signature(part_of(kind.part_number).driver).parameters:
        return f"only the full driver takes {keyword[1]!r}: {line}"
    if isinstance(error, TypeError) and re.match(_FULL_INPUT, str(error)):
        return f"only the full driver takes slices, and levels with a fraction: {line}"
    return None
