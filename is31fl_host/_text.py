"""Text files, as people's editors save them."""

from __future__ import annotations

import codecs
from pathlib import Path


def wide_encoding(data: bytes) -> str | None:
    """Return "UTF-16" or "UTF-32" if that is what a text file is in."""
    if data[:4] in (b"\xff\xfe\0\0", b"\0\0\xfe\xff") or b"\0\0\0" in data[:4]:
        return "UTF-32"
    return "UTF-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") or b"\0" in data[:2] else None


def decoded(data: bytes) -> str:
    """Return a file's text. Of one in an old code page, only the ASCII is sure to be right."""
    if encoding := wide_encoding(data):
        order = "BE" if data[:1] in (b"\0", b"\xfe") else "LE"
        return data.decode(f"{encoding}-{order}", "replace").removeprefix("\ufeff")
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("latin-1")


def encoding_flaw(script: Path) -> str | None:
    """Return why a board cannot run a script as it was saved, or None if it can."""
    data = script.read_bytes()
    if encoding := wide_encoding(data):
        return f"{script} is {encoding} text, which a board cannot run: save it as UTF-8"
    if data.startswith(codecs.BOM_UTF8):
        return f"{script} begins with a BOM, which a board refuses: save it as UTF-8 with none"
    return None
