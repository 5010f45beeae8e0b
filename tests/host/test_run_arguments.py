"""What is31fl run takes: a script, the script's own arguments, and a file to save."""

from pathlib import Path

import pytest
from commands import script

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")


@pytest.mark.parametrize(
    ("command", "given"),
    [
        ("run code.py", []),
        ("run code.py --", []),
        ("run code.py -- a b", ["a", "b"]),
        ("run --lenient code.py --chip 3218 -- --seconds x -- -h", ["--seconds", "x", "--", "-h"]),
        ("run -- code.py", []),
        ("run --lenient -- code.py a -b", ["a", "-b"]),
    ],
)
def test_the_script_s_arguments(command, given, capsys):
    script("import sys; print(sys.argv)")
    assert main(command.split()) == 0
    assert capsys.readouterr().out.splitlines()[0] == str(["code.py", *given])


def test_arguments_without_the_dashes_are_refused(capsys):
    assert main(["run", script("print('ran')"), "a"]) == 2
    out, err = capsys.readouterr()
    assert out == "" and "go after --" in err


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_a_wide_script_is_refused_by_name(encoding, capsys):
    Path("code.py").write_text("print(1)", encoding)
    assert main(["run", "code.py"]) == 2
    assert encoding[:6].upper() in capsys.readouterr().err


def test_a_place_that_cannot_be_written_is_refused_before_the_run(capsys):
    Path("a.gif").mkdir()
    assert main(["run", script("print('ran')"), "--save", "a.gif"]) == 2
    assert capsys.readouterr().out == ""


def test_a_failed_run_keeps_an_older_recording():
    Path("a.gif").write_text("older")
    assert main(["run", script("def ("), "--save", "a.gif"]) == 1
    assert Path("a.gif").read_text() == "older"
