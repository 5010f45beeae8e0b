"""The output and the sizes in docs/installation.rst are those of ``is31fl install``."""

import re

import pytest
from drives import BASIC, OURS, install, put

from tools.interpreter import ROOT
from tools.manual import blocks

PAGE = ROOT / "docs/installation.rst"
NUMBER = r"\b\d+(?:\.\d)?\b"
LEEWAY = 0.1  # So that not every edit of a docstring outdates the page.
PROGRAMS = {
    "A basic IS31FL3218": BASIC,
    "A basic IS31FL3736A": f"import {OURS}.basic.is31fl3736a",
    "A basic IS31FL3218 with a strip": BASIC + f"import {OURS}.rgb",
    "A full IS31FL3736A": f"import {OURS}.is31fl3736a",
    "A Keybow 2040": f"import {OURS}.boards.keybow2040",
    "The whole library": "",
}


def printed_for(program, drive, capsys):
    put(drive, {"code.py": program})
    assert install(drive) == 0
    return capsys.readouterr().out


def first_two_numbers(text):
    """Return the files and the kilobytes of our own package."""
    return [float(number) for number in re.findall(NUMBER, text)[:2]]


def test_the_sample_output(tmp_path, capsys):
    (sample,) = [block for block in blocks(PAGE, "text") if "Copied" in block]
    printed = printed_for(BASIC, tmp_path, capsys)
    assert re.sub(NUMBER, "N", sample).strip() == re.sub(NUMBER, "N", printed).strip()
    assert first_two_numbers(sample) == pytest.approx(first_two_numbers(printed), rel=LEEWAY)


@pytest.mark.parametrize("row", PROGRAMS)
def test_the_table_of_sizes(row, tmp_path, capsys):
    (cells,) = re.findall(rf"^{row}  +(.*)", PAGE.read_text("utf-8"), re.M)
    printed = printed_for(PROGRAMS[row], tmp_path, capsys)
    assert first_two_numbers(cells) == pytest.approx(first_two_numbers(printed), rel=LEEWAY)
