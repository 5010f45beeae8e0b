"""``is31fl install`` saves on the computer whatever may be an edit, before it changes the drive."""

import errno
import os
from pathlib import Path

import pytest
from drives import BASIC, COPY, OURS, assert_refused, compiler, contents, install, leave_room, put

from tools.interpreter import ROOT

DRIVER = "basic/is31fl3218.py"
EDITED = (ROOT / OURS / DRIVER).read_bytes() + b"# Mine\n"


@pytest.fixture
def drive(tmp_path):
    put(tmp_path, {"drive/code.py": BASIC})
    assert install(tmp_path / "drive") == 0
    return tmp_path / "drive"


@pytest.fixture
def home(tmp_path):
    (tmp_path / "home").mkdir()
    return tmp_path / "home"


def backups(home):
    return sorted(home.glob("is31fl-backups/*"))


def saved(backup):
    return {name: data for name, data in contents(backup / OURS).items() if data is not None}


@pytest.mark.parametrize("compiling", [False, True])
@pytest.mark.parametrize(
    ("name", "options"),
    [
        (DRIVER, []),
        ("basic/is31fl3218.mpy", []),
        ("boards/piglow.py", ["--prune"]),
        ("boards/piglow.mpy", ["--prune"]),
        ("_paged/sync.py", []),
        ("_paged/sync.mpy", []),
    ],
)
def test_an_edit_is_saved_and_its_place_is_named(drive, home, name, options, compiling, capsys):
    put(drive / COPY, {name: EDITED})
    options = options + ["--mpy-cross", compiler(drive)] * compiling
    assert install(drive, *options, home=home) == 0
    (backup,) = backups(home)
    assert saved(backup) == {name: EDITED}
    assert f"Saved the drive's old {name} in {backup}\n" in capsys.readouterr().out
    assert EDITED not in contents(drive).values()


def test_an_edit_that_only_cuts_off_the_end_is_saved(drive, home):
    os.truncate(drive / COPY / DRIVER, 100)
    assert install(drive, home=home) == 0
    assert [saved(backup) for backup in backups(home)] == [{DRIVER: EDITED[:100]}]


def test_no_record_is_stored_on_the_drive(drive):
    before = contents(drive)
    put(drive / COPY, {DRIVER: EDITED})
    assert install(drive) == 0 and contents(drive) == before


def test_modules_that_the_computer_has_are_not_saved(drive, home, capsys):
    compiling = "--mpy-cross", compiler(drive)
    for options in ["--all"], ["--prune"], ["--all", *compiling], ["--prune", *compiling]:
        assert install(drive, *options, home=home) == 0
    assert contents(home) == {} and "Saved" not in capsys.readouterr().out


def test_a_later_run_leaves_an_earlier_backup_alone(drive, home):
    for text in b"first", b"second":
        put(drive / COPY, {DRIVER: text})
        assert install(drive, home=home) == 0
        assert install(drive, home=home) == 0
    assert sorted(saved(backup)[DRIVER] for backup in backups(home)) == [b"first", b"second"]


def test_the_drive_is_left_alone_if_the_backup_has_no_place(drive, home, capsys):
    put(home, {"is31fl-backups": "a file of the user's"})
    assert install(drive, home=home) == 0  # There is nothing to save yet.
    put(drive / COPY, {DRIVER: EDITED})
    assert_refused(drive, capsys, "cannot save", watching=drive.parent, home=home)


def test_the_drive_is_left_alone_if_the_computer_is_full(drive, capsys, monkeypatch):
    def fsync(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    put(drive / COPY, {DRIVER: EDITED})
    monkeypatch.setattr(os, "fsync", fsync)
    assert_refused(drive, capsys, "is31fl-backups (No space left on device)")


def test_the_drive_is_left_alone_if_there_is_no_home_folder(drive, capsys, monkeypatch):
    put(drive / COPY, {DRIVER: EDITED})
    monkeypatch.setattr(os.path, "expanduser", lambda path: path)  # As when it finds none.
    monkeypatch.chdir(drive.parent)
    assert_refused(drive, capsys, "cannot save", watching=drive.parent)


def test_a_drive_without_room_keeps_its_edit_and_makes_no_backup(drive, home, capsys, monkeypatch):
    put(drive / COPY, {DRIVER: EDITED})
    leave_room(drive, 0, monkeypatch)
    assert_refused(drive, capsys, "no room", "--all", watching=drive.parent, home=home)


def test_a_drive_that_fills_up_sooner_than_it_said_has_one_backup(drive, home, monkeypatch):
    def fsync(descriptor):
        if (drive / COPY / "rgb.py").exists():
            raise OSError(errno.ENOSPC, "No space left on device")

    put(drive, {f"{COPY}/{DRIVER}": EDITED, "other.py": f"import {OURS}.rgb"})
    monkeypatch.setattr(os, "fsync", fsync)
    assert install(drive, home=home) == 0
    assert [saved(backup) for backup in backups(home)] == [{DRIVER: EDITED}]


def test_an_edit_outlives_a_board_that_is_unplugged(drive, home, capsys, monkeypatch):
    def unplug(path):
        os.unlink(path)
        drive.rename(drive.with_name("unplugged"))

    put(drive / COPY, {DRIVER: EDITED})
    monkeypatch.setattr(Path, "unlink", unplug)
    assert install(drive, home=home) == 2
    (backup,) = backups(home)
    assert saved(backup) == {DRIVER: EDITED} and str(backup) in capsys.readouterr().out
