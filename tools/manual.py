"""The pages of the manual, and the code in them."""

import re
import textwrap
from pathlib import Path

from tools.interpreter import ROOT

PAGES = [ROOT / "README.rst", *sorted((ROOT / "docs").rglob("*.rst"))]


def _blocks_in(text: str, language: str) -> "list[str]":
    pattern = rf"^\.\. code-block:: {language}\n\n((?:    .*\n|\n)+)"
    return [textwrap.dedent(block) for block in re.findall(pattern, text, re.M)]


def blocks(path: Path, language: str) -> "list[str]":
    """Return the text of each of a page's code blocks in this language."""
    return _blocks_in(path.read_text("utf-8"), language)


def programs(path: Path) -> "list[list[str]]":
    """Return a page's blocks as programs. A block that imports ``board`` begins a new one."""
    found: "list[list[str]]" = []
    for block in blocks(path, "python"):
        if not found or re.search(r"^import board$", block, re.M):
            found.append([])
        found[-1].append(block)
    return found


def illustrated(path: Path) -> "dict[str, str]":
    """Return the name of each picture on a page, with the last Python block above it."""
    text = path.read_text("utf-8")
    images = re.finditer(r"^\.\. image:: (\S+)", text, re.M)
    return {image[1]: _blocks_in(text[: image.start()], "python")[-1] for image in images}
