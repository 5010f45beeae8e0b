"""Each way of installing, from a copy of the tree."""

import functools
import http.server
import json
import os
import re
import shutil
import subprocess
import sys
import threading
from types import SimpleNamespace
from unittest import mock

import pytest
from cases import LASTING, UNDONE
from datasheets import FIELDS, REPEATED
from mpremote import mip
from rigs import ALL, PAGED, USUAL
from rigs import MODULES as PART_MODULES

from adafruit_is31fl_multi import __version__
from is31fl_host._cli import main
from tools.interpreter import ROOT, Board, find

PACKAGE = "adafruit_is31fl_multi"
MODULES = sorted(path.relative_to(ROOT).as_posix() for path in (ROOT / PACKAGE).rglob("*.py"))


def call(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    result = subprocess.run(command, cwd=cwd, capture_output=True, text=True, env=environment)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def sources(tmp_path_factory):
    tree = tmp_path_factory.mktemp("sources") / "tree"
    ignore = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "dist", "_build")
    shutil.copytree(ROOT, tree, ignore=ignore)
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.com"]
    for step in ["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]:
        call(*git, *step, cwd=tree)
    call(sys.executable, "-m", "build", cwd=tree)
    (wheel,), (sdist,) = tree.glob("dist/*.whl"), tree.glob("dist/*.tar.gz")
    return {"wheel": wheel, "sdist": sdist, "git": f"git+{tree.as_uri()}"}


@pytest.mark.installs
@pytest.mark.parametrize("source", ["wheel", "sdist", "git"])
def test_pip_installs_a_working_command(sources, source, tmp_path):
    call(sys.executable, "-m", "venv", "venv", cwd=tmp_path)
    scripts = tmp_path / "venv" / ("Scripts" if os.name == "nt" else "bin")
    call(scripts / "python", "-m", "pip", "install", sources[source], cwd=tmp_path)
    shown = call(scripts / "is31fl", "demo", "--seconds", "0.1", cwd=tmp_path)
    assert all(f"IS31FL{part}" in shown for part in USUAL)
    assert call(scripts / "is31fl", "--version", cwd=tmp_path).strip() == __version__
    site = next(tmp_path.glob("venv/**/site-packages"))
    assert (site / PACKAGE / "py.typed").exists() and (site / "is31fl_host/py.typed").exists()
    assert [name for name in MODULES if not (site / name).exists()] == []


def test_package_json_lists_the_tree():
    manifest = json.loads((ROOT / "package.json").read_text())
    assert manifest == {"urls": [[name, name] for name in MODULES], "version": __version__}


def with_mpremote(board):
    """What the guide says to type, with a folder where the board's serial line would be."""
    transport = SimpleNamespace(
        fs_exists=lambda path: (board.folder / path).exists(),
        fs_mkdir=lambda path: (board.folder / path).mkdir(),
        fs_writefile=lambda path, data, **_: (board.folder / path).write_bytes(data),
    )
    package = [str(ROOT / "package.json")]
    options = SimpleNamespace(command=["install"], packages=package, target="lib", index="", mpy=0)
    mip.do_mip(mock.Mock(transport=transport), options)


def with_mip(board):
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=str(ROOT))
    with http.server.HTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/package.json"
        try:
            board.run("-c", f"import mip; mip.install({url!r}, target='lib')")
        finally:
            server.shutdown()


# MicroPython's WebAssembly build has no sockets for its own mip.
@pytest.mark.parametrize("install", [with_mpremote] + [with_mip] * bool(find("micropython")))
def test_package_json_installs(install, tmp_path):
    board = Board(tmp_path)
    install(board)
    assert all((board.lib / name).read_bytes() == (ROOT / name).read_bytes() for name in MODULES)


def installed_for(program, tmp_path):
    """Return a board that has the simulator, and what ``is31fl install`` copies for a program."""
    board = Board(tmp_path)
    (tmp_path / "main.py").write_text(program)
    assert main(["install", str(tmp_path)]) == 0
    shutil.copytree(ROOT / "is31fl_host/sim", board.lib / "sim")
    return board


@pytest.mark.parametrize("part", ALL)
def test_what_is_installed_for_one_chip_is_enough(need, tmp_path, part):
    need("micropython")
    lines = [code for parts, code in LASTING + UNDONE if part in parts and "gamma" not in code]
    lines += ["chip.average_current()", "try: type(chip)(bus, 1)\nexcept ValueError: pass"]
    lines += ["chip.synchronize([])"] if part in PAGED else ["chip.current_limit = 9"]
    code = f"""
import sim
from {PACKAGE}.{PART_MODULES[part]} import IS31FL{part}
for line in {lines!r}:
    model = sim.Model{part}()
    bus = sim.SimulatedBus(model)
    chip = IS31FL{part}(bus, shutdown_pin=model.sdb)
    exec(line)
print("done")
"""
    assert installed_for(code, tmp_path).run("main.py") == "done\n"


@pytest.mark.parametrize("part", ALL)
def test_what_is_installed_for_a_basic_driver_is_enough(need, tmp_path, part):
    need("micropython")
    names = [*FIELDS[part], *REPEATED[part], *["fault_test"] * (part == "3716")]
    code = f"""
import sim
from {PACKAGE}.machine_i2c import MachineI2C
from {PACKAGE}.basic.{PART_MODULES[part]} import IS31FL{part}
chip = IS31FL{part}(sim.SimulatedBus(sim.Model{part}()))
for name in {names!r}:
    exec("chip.%s = chip.%s" % (name, name))
{"chip.led_open[0]" * (part in PAGED)}
try:
    chip[0] = 256
except ValueError:
    print("done")
"""
    board = installed_for(code, tmp_path)
    assert board.run("main.py") == "done\n" and not (board.lib / PACKAGE / "_core").exists()


def test_a_board_s_requirements_are_all_for_boards():
    assert all(
        line.startswith("adafruit-") for line in (ROOT / "requirements.txt").read_text().split()
    )


@pytest.mark.installs
def test_the_demo_leaves_the_package_clean(sources):
    tree = sources["wheel"].parents[1]
    with mock.patch.dict(os.environ, IS31FL_VENV=str(tree.parent / "venv")):
        for name in "PYTHONPYCACHEPREFIX", "PYTHONDONTWRITEBYTECODE":
            os.environ.pop(name, None)
        call(sys.executable, "run.py", "demo", "--seconds", "0", cwd=tree)
    assert list((tree / PACKAGE).rglob("__pycache__")) == []


def test_the_bundler_finds_the_board_package_first():
    text = (ROOT / "pyproject.toml").read_text()
    assert re.search(r'^packages = \[\s*"(\w+)"', text, re.M).group(1) == PACKAGE
