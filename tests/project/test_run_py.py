"""The clone's run.py, with a board's program saved beside it as the README says."""

import os
import shutil
import subprocess
import sys

from tools.interpreter import ROOT
from tools.manual import PAGES, blocks

# This runs a job's first step, and leaves out the installing that comes before it.
JOB = "import run, sys; sys.exit(run.call(run.JOBS[{!r}][0].split() + {!r}, run.ROOT))"


def job(name, clone, *arguments):
    for file in "run.py", "pyproject.toml", ".gitignore":
        shutil.copy(ROOT / file, clone)
    (clone / "code.py").write_text(blocks(PAGES[0], "python")[0])
    result = subprocess.run(
        [sys.executable, "-c", JOB.format(name, list(arguments))],
        cwd=clone,
        env={**os.environ, "IS31FL_VENV": sys.prefix},
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def test_the_tests_find_the_standard_code_module_and_the_clone_s_own_modules(tmp_path):
    (tmp_path / "tests").mkdir()
    (tmp_path / "tests/test_it.py").write_text("import code, run\ndef test(): code.interact")
    assert "1 passed" in job("test", tmp_path, "-n", "1")


def test_the_manual_is_built_although_its_settings_put_the_clone_first(tmp_path):
    (tmp_path / "docs").mkdir()
    shutil.copy(ROOT / "docs/conf.py", tmp_path / "docs")
    for folder in "docs/_static", "tools":
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "docs/index.rst").write_text("Title\n=====\n")
    job("docs", tmp_path)
    assert (tmp_path / "docs/_build/index.html").exists()


def test_the_linter_leaves_the_program_alone_even_without_git(tmp_path):
    files = job("lint", tmp_path, "--show-files")
    assert "run.py" in files and "code.py" not in files
