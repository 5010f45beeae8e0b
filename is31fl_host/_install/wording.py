"""Amounts and lists, as the command prints them."""

from __future__ import annotations

from collections.abc import Iterable


def kilobytes(size: int) -> str:
    return f"{size / 1000:.1f} kB"


def files(count: int) -> str:
    return "1 file" if count == 1 else f"{count} files"


def listed(names: Iterable[str]) -> str:
    """Return one name or more, as in "a, b and c"."""
    *others, last = names
    return f"{', '.join(others)} and {last}" if others else last
