"""The code and the commands in the README and the manual."""

import re
import shlex
import subprocess
import sys
from contextlib import nullcontext

import pytest
from scripts import Enough, workbench

from adafruit_is31fl_multi.basic.is31fl3196 import IS31FL3196
from is31fl_host._cli.options import parse
from tools.interpreter import ROOT
from tools.make_pictures import STEPS
from tools.manual import PAGES, blocks, illustrated, programs

PROGRAMS = {
    f"{path.stem}-{number}": program
    for path in PAGES
    for number, program in enumerate(programs(path), 1)
}
WITH_TESTS = {name: each for name, each in PROGRAMS.items() if "def test_" in "".join(each)}


def execute(block, names, light):
    """Run a block to its end, or for a while if it has an endless loop."""
    light.clear()
    with pytest.raises(Enough) if "while True:" in block else nullcontext():
        exec(block, names)


def test_no_code_escapes_these_tests():
    for path in PAGES:
        text = path.read_text("utf-8")
        assert text.count("code-block:: python") == len(blocks(path, "python"))
        assert not re.search(r"^(?!\.\. ).*::$", text, re.M)


@pytest.mark.parametrize("program", PROGRAMS.values(), ids=PROGRAMS)
def test_the_program_runs(program, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names, finished = {}, 0
    with workbench() as (_, light):
        for block in program:
            execute(block, names, light)
            finished += 1
    assert finished == len(program)


@pytest.mark.parametrize("program", WITH_TESTS.values(), ids=WITH_TESTS)
def test_the_tests_that_a_program_shows_pass_under_pytest(program, tmp_path):
    source = "".join(program)
    if "import board" in source:  # The tests follow a board's program, and do without it.
        source = "".join(program[1:])
    (tmp_path / "test_shown.py").write_text(source, "utf-8")
    command = [sys.executable, "-m", "pytest", "-q"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout


@pytest.mark.parametrize("program", PROGRAMS.values(), ids=PROGRAMS)
def test_the_program_s_first_block_earns_no_warning(program):
    with workbench() as (bench, light):
        execute(program[0], {}, light)
    assert bench.notices(cut_short=False, raised=False) == []


def test_each_picture_of_the_tutorial_is_drawn_from_a_program_of_its_own():
    steps = illustrated(ROOT / "docs/tutorial.rst")
    assert list(steps) == list(STEPS)
    assert len(set(steps.values())) == len(steps)


def test_the_commands_shown_exist():
    lines = [line for path in PAGES for block in blocks(path, "sh") for line in block.splitlines()]
    commands = [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("is31fl")]
    assert {parse(command).command for command in commands} == {
        "demo",
        "walk",
        "faults",
        "run",
        "install",
    }


def test_the_manual_opens_with_the_readme_s_program():
    assert blocks(ROOT / "docs/index.rst", "python")[0] == blocks(PAGES[0], "python")[0]


def test_the_readme_declares_its_field_as_the_driver_does():
    (declaration,) = [block for block in blocks(PAGES[0], "python") if "Field(" in block]
    names = {}
    exec(declaration, names)
    assert vars(names["audio_gain"]) == vars(IS31FL3196.audio_gain)


def test_the_readme_s_links_lead_somewhere():
    links = re.findall(r"docs/\w+\.\w+", PAGES[0].read_text("utf-8"))
    assert len(links) > 5 and [link for link in links if not (ROOT / link).exists()] == []


def test_the_manual_has_every_example():
    included = re.findall(r"literalinclude:: \.\./(\S+)", (ROOT / "docs/examples.rst").read_text())
    assert sorted(ROOT / name for name in included) == sorted(ROOT.glob("examples/*.py"))
