"""Under is31fl run, the script's folder stands for the board's drive."""

import os
from pathlib import Path

import pytest
from commands import script

from is31fl_host._cli import main

pytestmark = pytest.mark.usefixtures("elsewhere")


def test_the_script_s_folder_is_the_drive(tmp_path, capsys):
    project = tmp_path / "project"
    (project / "fonts").mkdir(parents=True)
    (project / "fonts/data.txt").write_text("inside")
    (project / "settings.toml").write_text(
        '\ufeffCITY = "Zürich" # Home\r\nSPEED = 20\r\n', "utf-8"
    )
    (project / "way_out").symlink_to(tmp_path)
    (tmp_path / "here.txt").write_text("current")
    (project / "code.py").write_text(f"""
import os, supervisor
assert open("/fonts/data.txt").read() == open("fonts/data.txt").read() == "inside"
assert open("here.txt").read() == open({str(tmp_path / "here.txt")!r}).read() == "current"
assert os.listdir("/fonts") == ["data.txt"] and os.stat("/fonts/data.txt")[6] == 6
assert (os.getenv("CITY"), os.getenv("SPEED"), os.getenv("NONE", 3)) == ("Z\\xfcrich", 20, 3)
assert os.getenv("PATH") == os.environ["PATH"] and 0 <= supervisor.ticks_ms() < 2**29
for name in "/a.log", "b.log", "/../../c.log", {str(tmp_path / "d.log")!r}:
    open(name, "w").close()
try:
    open("/way_out/e.log", "w")
except PermissionError:
    print("refused")
""")
    assert main(["run", "project/code.py"]) == 0
    assert capsys.readouterr().out == "refused\n"
    assert sorted(path.name for path in project.glob("*.log")) == ["a.log", "b.log", "c.log"]
    assert [path.name for path in tmp_path.glob("*.log")] == ["d.log"]
    assert os.getenv("CITY") is None


@pytest.mark.parametrize("data", [b"CITY = Bern", "A = 1".encode("utf-16")])
def test_settings_that_cannot_be_read_get_a_line(data, capsys):
    Path("settings.toml").write_bytes(data)
    assert main(["run", script("pass")]) == 0
    assert capsys.readouterr().err.startswith("is31fl: settings.toml is not used: ")
