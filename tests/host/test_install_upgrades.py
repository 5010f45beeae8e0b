"""``is31fl install``, on a drive that has an earlier release."""

from pathlib import Path

import pytest
from drives import BASIC, COPY, OURS, compiler, contents, copied, install, put

# Every module that a release has had, as "git ls-tree -r --name-only" lists them.
RELEASED = Path(__file__).with_name("released_modules.txt").read_text().split()


def drive_with(files, folder):
    put(folder, {"code.py": BASIC})
    put(folder / COPY, files)
    return folder


@pytest.mark.parametrize("compiling", [False, True])
@pytest.mark.parametrize("suffix", [".py", ".mpy"])
def test_nothing_of_an_earlier_release_is_left(tmp_path, suffix, compiling, capsys):
    old = {Path(name).with_suffix(suffix): "old" for name in RELEASED}
    drive, fresh = drive_with(old, tmp_path / "drive"), drive_with({}, tmp_path / "fresh")
    options = ["--mpy-cross", compiler(drive)] * compiling
    assert install(drive, *options, home=tmp_path) == 0
    out, err = capsys.readouterr()
    assert err == "" and "files that the library no longer has\n" in out
    (backup,) = tmp_path.glob("is31fl-backups/*")
    assert f"Saved {len(old)} old files, with any edits of yours, in {backup}\n" in out
    assert install(fresh, "--all", *options) == 0
    assert contents(drive).items() <= contents(fresh).items()
    new_suffix = ".mpy" if compiling else ".py"
    still_there = copied(fresh, new_suffix) & {name.removesuffix(".py") for name in RELEASED}
    assert still_there <= copied(drive, new_suffix)


def test_a_driver_that_was_a_package_stays_as_a_module(tmp_path):
    drive = drive_with(
        {"is31fl3196/__init__.mpy": "old", "is31fl3196/_steady.mpy": "old"}, tmp_path
    )
    assert install(drive) == 0
    assert "is31fl3196" in copied(drive) and not (drive / COPY / "is31fl3196").exists()


def test_the_marker_for_type_checkers_in_a_whole_copy_is_no_cause_for_a_warning(tmp_path, capsys):
    drive = drive_with({"py.typed": ""}, tmp_path)
    assert install(drive) == 0 and capsys.readouterr().err == ""
    assert (drive / "lib" / OURS / "py.typed").exists()
