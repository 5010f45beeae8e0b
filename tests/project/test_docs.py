"""The code and the commands in the README and the manual."""

import inspect
import re
import shlex
from contextlib import nullcontext

import pytest
from datasheets import FIELDS, REPEATED
from rigs import ALL, MODULES, PAGED
from scripts import Enough, workbench

from is31fl_host._cli.options import parse
from tools.interpreter import ROOT
from tools.make_pictures import STEPS
from tools.manual import PAGES, blocks, illustrated, programs

PROGRAMS = {
    f"{path.stem}-{number}": program
    for path in PAGES
    for number, program in enumerate(programs(path), 1)
}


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
def test_the_program_runs(program, simulated_bus, tmp_path, monkeypatch):
    """The tests that it defines are run too."""
    monkeypatch.chdir(tmp_path)
    names, finished = {}, 0
    with workbench() as (_, light):
        for block in program:
            execute(block, names, light)
            finished += 1
    assert finished == len(program)
    for name, test in names.items():
        if name.startswith("test_"):
            test(*[simulated_bus for _ in inspect.signature(test).parameters])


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


@pytest.mark.parametrize("part", ALL)
def test_each_field_is_on_its_chip_s_page(part):
    page = "is31fl3736a" if part in PAGED else MODULES[part].replace("3236", "3218")
    text = (ROOT / "docs" / f"{page}.rst").read_text("utf-8")
    names = [re.sub(r"\[\d+", "[i", re.sub(r"\(\d", "(n", name)) for name in REPEATED[part]]
    assert [name for name in [*FIELDS[part], *names] if f"``{name}``" not in text] == []


def test_the_readme_s_links_lead_somewhere():
    links = re.findall(r"docs/\w+\.\w+", PAGES[0].read_text("utf-8"))
    assert len(links) > 5 and [link for link in links if not (ROOT / link).exists()] == []


def test_the_manual_has_every_example():
    included = re.findall(r"literalinclude:: \.\./(\S+)", (ROOT / "docs/examples.rst").read_text())
    assert sorted(ROOT / name for name in included) == sorted(ROOT.glob("examples/*.py"))
