"""``is31fl install`` leaves every byte that is not its own."""

import errno
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from drives import BASIC, COPY, OURS, assert_refused, compiler, contents, install, put

from tools.interpreter import ROOT

THEIRS = {
    f"{COPY}/.git/HEAD": "ref: refs/heads/main",
    f"{COPY}/.git/canvas.py": "not where a module is",
    f"{COPY}/notes.txt": "notes",
    f"{COPY}/boards/my_badge.py": "mine = 1",
    f"{COPY}/basic/is31fl3218.py.bak": "an edit",
    f"{COPY}/Gamma.py": "another name than gamma.py",
    f"{COPY}/old/gone.mpy": "never ours",
    "lib/other.py": "",
    "data.txt": "a",
}


@pytest.fixture
def drive(tmp_path):
    put(tmp_path, {"drive/code.py": BASIC})
    return tmp_path / "drive"


@pytest.fixture(scope="module")
def fresh(tmp_path_factory):
    """What a drive holds after a first install."""
    folder = tmp_path_factory.mktemp("fresh")
    put(folder, {"code.py": BASIC})
    assert install(folder) == 0
    return contents(folder)


@pytest.fixture
def clone(tmp_path):
    names = [f"{OURS}/__init__.py", f"{OURS}/canvas.py", f"{OURS}/boards/piglow.py", ".git/HEAD"]
    names += ["is31fl_host/__init__.py", "pyproject.toml"]
    put(tmp_path / "clone", dict.fromkeys(names, "# Not committed."))
    return tmp_path / "clone"


def link(path, target):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.symlink_to(target)


def test_what_is_not_a_module_of_ours_is_left_and_named_once(drive, fresh, capsys):
    put(drive, THEIRS)
    (drive / COPY / "empty").mkdir()
    before = contents(drive)
    put(drive, {f"{COPY}/boards/piglow.py": "old", f"{COPY}/basic/is31fl3218.mpy": "old"})
    assert install(drive, "--prune") == 0 and contents(drive) == fresh | before
    (warning,) = capsys.readouterr().err.splitlines()
    assert warning.endswith(
        ": .git, Gamma.py, basic/is31fl3218.py.bak, boards/my_badge.py, empty, notes.txt, old"
    )


@pytest.mark.parametrize("suffix", [".py", ".mpy"])
def test_the_modules_of_earlier_releases_are_removed(drive, fresh, suffix, capsys):
    names = ["_power", "_breathing3736a", "_core/regulator", "basic/_fields", "_paged/sync"]
    names += ["is31fl3196/__init__", "is31fl3236/_dividers", "_is31fl3731_films"]
    put(drive, {f"{COPY}/{name}{suffix}": "old" for name in names})
    assert install(drive, "--prune") == 0 and contents(drive) == fresh
    assert capsys.readouterr().err == ""


def test_an_old_folder_that_must_stay_is_named_if_it_hides_a_module(drive, capsys):
    put(drive, {f"{COPY}/is31fl3196/__init__.py": "old", f"{COPY}/is31fl3196/notes.txt": "mine"})
    assert install(drive, "--all") == 0
    assert contents(drive / COPY / "is31fl3196") == {"notes.txt": b"mine"}
    assert "is31fl3196 hides is31fl3196.py from the board" in capsys.readouterr().err


@pytest.mark.parametrize(
    "program", [f"import {OURS}.boards.my_badge", f"from {OURS}.boards import my_badge"]
)
def test_a_user_s_board_in_our_folder_gets_what_it_imports(drive, program):
    badge = b"from ..is31fl3716 import IS31FL3716"
    put(drive, {"code.py": program, f"{COPY}/boards/my_badge.py": badge})
    assert install(drive) == 0
    copy = contents(drive / COPY)
    assert copy["boards/my_badge.py"] == badge
    assert "is31fl3716.py" in copy and "is31fl3218.py" not in copy


def test_a_module_that_is_about_to_go_is_not_taken_for_the_user_s(drive, capsys):
    put(drive, {"code.py": f"import {OURS}._shadow", f"{COPY}/_shadow.py": ""})
    assert_refused(drive, capsys, "there is no such module")


@pytest.mark.parametrize(
    ("name", "target"),
    [("lib", "."), ("lib", OURS), (COPY, OURS), (COPY, "."), (COPY, f"{OURS}/boards")],
)
def test_a_link_into_a_clone_is_refused(drive, clone, name, target, tmp_path, capsys):
    link(tmp_path / "on the way", clone / target)
    link(drive / name, tmp_path / "on the way")
    assert_refused(drive, capsys, "is the library's source", watching=tmp_path)


def test_so_is_one_into_a_clone_whose_init_is_missing(drive, clone, tmp_path, capsys):
    (clone / OURS / "__init__.py").unlink()
    link(drive / "lib", clone)
    assert_refused(drive, capsys, "is the library's source", watching=tmp_path)


@pytest.mark.parametrize("place", ["lib", COPY])
def test_a_clone_on_the_drive_is_refused(drive, clone, place, capsys):
    shutil.copytree(clone, drive / place)
    assert_refused(drive, capsys, "is the library's source")


@pytest.mark.parametrize(
    "marks", [["is31fl_host/__init__.py"], ["pyproject.toml"], [".git/HEAD", f"{OURS}/py.typed"]]
)
def test_part_of_a_clone_or_pip_s_folder_is_refused(drive, marks, tmp_path, capsys):
    put(tmp_path / "source", dict.fromkeys([f"{OURS}/__init__.py", *marks], ""))
    link(drive / "lib", tmp_path / "source")
    assert_refused(drive, capsys, "is the library's source", watching=tmp_path)


def test_the_package_that_is_being_copied_is_refused(drive, tmp_path):
    shutil.copytree(ROOT / OURS, drive / COPY, ignore=shutil.ignore_patterns("__pycache__"))
    before = contents(drive)
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(drive / "lib"), str(ROOT)])}
    command = [sys.executable, "-B", "-m", "is31fl_host", "install", drive]
    result = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert result.returncode == 2 and "is the library's source" in result.stderr
    assert contents(drive) == before


@pytest.mark.parametrize("inside", [".", OURS, f"{OURS}/boards"])
def test_a_clone_is_no_drive(clone, inside, capsys, monkeypatch):
    monkeypatch.chdir(clone / inside)
    assert_refused(Path("."), capsys, "is the library's source", watching=clone)


def test_a_folder_within_a_clone_may_stand_for_a_drive(clone, fresh):
    put(clone, {"project/code.py": BASIC})
    before = contents(clone)
    assert install(clone / "project") == 0
    assert contents(clone) == before | {f"project/{name}": data for name, data in fresh.items()}


def test_a_linked_lib_under_version_control_can_be_installed_into_twice(drive, tmp_path):
    put(tmp_path, {"shared/.git/HEAD": "", "shared/setup.py": "mine"})
    link(drive / "lib", tmp_path / "shared")
    assert install(drive) == 0
    before = contents(tmp_path)
    assert install(drive) == 0 and contents(tmp_path) == before


@pytest.mark.parametrize(
    "given", ["lib", "lib/", "LIB", COPY, f"{COPY}/boards", "lib/adafruit_register"]
)
def test_a_drive_s_lib_is_refused_and_the_drive_named(drive, given, capsys):
    (drive / given).mkdir(parents=True)
    assert_refused(f"{drive}/{given}", capsys, f"give the drive, {drive}\n", watching=drive)


def test_so_is_the_lib_of_a_drive_without_a_program(tmp_path, capsys, monkeypatch):
    (tmp_path / "lib").mkdir()
    monkeypatch.chdir(tmp_path / "lib")
    assert_refused(Path("."), capsys, f"give the drive, {tmp_path}\n", watching=tmp_path)


def test_so_is_a_lib_that_is_not_there_yet_or_is_reached_by_a_link(drive, tmp_path, capsys):
    assert_refused(drive / "lib", capsys, f"give the drive, {drive}\n", watching=tmp_path)
    (drive / "lib").mkdir()
    link(tmp_path / "libraries", drive / "lib")
    assert_refused(tmp_path / "libraries", capsys, f"give the drive, {drive}\n", watching=tmp_path)


def test_a_project_may_lie_within_another_s_lib(drive, fresh):
    put(drive, {"lib/badge/code.py": BASIC})
    assert install(drive / "lib/badge") == 0 and contents(drive / "lib/badge") == fresh


def test_a_drive_may_be_called_lib(tmp_path, fresh):
    put(tmp_path, {"lib/code.py": BASIC})
    assert install(tmp_path / "lib") == 0 and contents(tmp_path / "lib") == fresh


@pytest.mark.parametrize(
    ("name", "target"),
    [
        (COPY, "work"),
        (f"{COPY}/basic", "work"),
        (f"{COPY}/basic/is31fl3218.py", "work/is31fl3218.py"),
        (f"{COPY}/basic/is31fl3218.py", "work/missing.py"),
        (f"{COPY}/basic", f"drive/{COPY}/basic"),
        ("lib/adafruit_register", "work"),
        ("lib/adafruit_register/register_bits.py", "work/register_bits.py"),
    ],
)
def test_nothing_is_written_through_a_link(drive, name, target, tmp_path, capsys):
    put(tmp_path, {"work/is31fl3218.py": "mine", "work/register_bits.py": ""})
    link(drive / name, tmp_path / target)
    assert_refused(drive, capsys, f"{drive / name} is a link", watching=tmp_path)


def test_a_junction_counts_as_a_link(drive, tmp_path, capsys, monkeypatch):
    put(tmp_path, {"work/is31fl3218.py": "mine"})
    link(drive / COPY / "basic", tmp_path / "work")
    monkeypatch.setattr(Path, "is_symlink", lambda path: False)  # As Windows says of a junction.
    assert_refused(drive, capsys, "is a link", watching=tmp_path)


def test_links_that_are_not_in_the_way_are_left(drive, fresh, tmp_path, capsys):
    put(tmp_path, {"work/piglow.py": "mine"})
    link(drive / COPY / "boards", tmp_path / "work")
    link(drive / COPY / "canvas.py", tmp_path / "work/piglow.py")
    before = contents(drive)
    assert install(drive) == 0 and contents(drive) == fresh | before
    assert contents(tmp_path / "work") == {"piglow.py": b"mine"}
    assert capsys.readouterr().err.endswith(": boards, canvas.py\n")


def test_a_hard_link_s_other_name_keeps_its_bytes(drive, fresh, clone):
    before = contents(clone)
    shutil.copytree(clone / OURS, drive / COPY, copy_function=os.link)
    assert install(drive, "--prune") == 0 and contents(drive) == fresh
    assert contents(clone) == before


@pytest.mark.parametrize("name", ["lib", COPY, f"{COPY}/basic", f"{COPY}/__init__.py/notes.txt"])
def test_a_file_or_folder_in_the_way_is_refused(drive, name, capsys):
    put(drive, {name: "mine"})
    assert_refused(drive, capsys, "is in the way")


def test_a_name_in_other_case_is_in_the_way_where_a_drive_ignores_case(drive, capsys, monkeypatch):
    put(drive, {f"{COPY}/basic/IS31FL3218.py": "mine"})
    names = {str(path).lower() for path in drive.rglob("*")}
    monkeypatch.setattr(os.path, "lexists", lambda path: str(path).lower() in names)
    assert_refused(drive, capsys, "is in the way")


@pytest.mark.parametrize("failing", [1, 3, 12])
def test_ctrl_c_puts_everything_back(drive, failing, monkeypatch):
    put(drive, {**THEIRS, f"{COPY}/_shadow.py": "old", "lib/adafruit_register/i2c_bit.py": ""})
    before, writes = contents(drive), []

    def fsync(descriptor):
        writes.append(descriptor)
        if len(writes) == failing:
            raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", fsync)
    assert install(drive) == 130 and contents(drive) == before


@pytest.mark.parametrize("allowed", [0, 2])
def test_a_file_that_cannot_be_deleted_puts_everything_back(drive, allowed, capsys, monkeypatch):
    assert install(drive) == 0
    put(drive, THEIRS)
    unlink, deleted = Path.unlink, []

    def unlink_a_few(path):
        if len(deleted) == allowed:
            raise OSError(errno.EROFS, "Read-only file system", str(path))
        deleted.append(path)
        unlink(path)

    monkeypatch.setattr(Path, "unlink", unlink_a_few)
    assert_refused(drive, capsys, "is read-only", "--mpy-cross", compiler(drive))
