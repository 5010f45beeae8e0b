"""The pages of the manual, and the code in them."""

import re
import textwrap
from pathlib import Path

from tools.interpreter import ROOT

PAGES = [ROOT / "README.rst", *sorted((ROOT / "docs").rglob("*.rst"))]


def blocks(path: Path, language: str) -> "list[str]":
    """Return the text of each of a page's code blocks in this language."""
    pattern = rf"^\.\. code-block:: {language}\n\n((?:    .*\n|\n)+)"
    return [textwrap.dedent(block) for block in re.findall(pattern, path.read_text("utf-8"), re.M)]
