"""What an editor can tell a user."""

import re
import subprocess
import sys
from pathlib import Path

from tools.interpreter import ROOT


def test_mypy_objects_to_just_the_wrong_lines(tmp_path):
    source = (Path(__file__).parent / "typed_program.txt").read_text()
    (tmp_path / "program.py").write_text(source)
    # The real busio.I2C and the multiplexer's channel are checked, though they have no py.typed.
    options = "[mypy]\nfollow_imports = silent\nignore_missing_imports = True\n"
    options += (
        f"mypy_path = {ROOT}\n[mypy-busio,adafruit_tca9548a]\nfollow_untyped_imports = True\n"
    )
    (tmp_path / "mypy.ini").write_text(options)
    command = [sys.executable, "-m", "mypy", "program.py"]
    report = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    found = {int(line) for line in re.findall(r"^program.py:(\d+): error", report, re.M)}
    wrong = {n for n, line in enumerate(source.splitlines(), 1) if line.endswith("# wrong")}
    assert found == wrong, report
