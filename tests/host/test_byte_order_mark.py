"""A board refuses a script that begins with a BOM, although a computer runs it."""

import pytest
from commands import SCRIPT

from is31fl_host._cli import main


@pytest.mark.parametrize("command", [["run", "code.py"], ["install", "."]])
@pytest.mark.parametrize(("encoding", "warnings"), [("utf-8", 0), ("utf-8-sig", 1)])
def test_both_commands_warn_of_it(command, encoding, warnings, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "code.py").write_text(SCRIPT, encoding)
    assert main(command) == 0
    assert capsys.readouterr().err.count("warning: code.py begins with a BOM") == warnings
