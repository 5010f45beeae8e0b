"""``is31fl install`` serves every program on a drive, and takes away only what it is asked to."""

from pathlib import Path

import pytest
from drives import (
    BASIC,
    BOOT_OUT,
    COPY,
    OURS,
    assert_refused,
    compiler,
    contents,
    copied,
    install,
    leave_room,
    modules,
    put,
)

from tools.interpreter import ROOT

GLASSES = f"from {OURS}.boards.led_glasses import LEDGlasses\n"
MENU = "import supervisor\nsupervisor.set_next_code_file('apps/eyes.py')\n"
EVERY_MODULE = modules(ROOT / OURS)
ROOM_FOR_BASIC = 120_000


@pytest.fixture
def drive(tmp_path):
    put(tmp_path / "drive", {"code.py": BASIC, "boot_out.txt": BOOT_OUT.format("9.2.1")})
    return tmp_path / "drive"


def needed_by(program, tmp_path_factory):
    folder = tmp_path_factory.mktemp("alone")
    put(folder, {"code.py": program})
    assert install(folder) == 0
    return copied(folder)


@pytest.fixture(scope="module")
def for_basic(tmp_path_factory):
    return needed_by(BASIC, tmp_path_factory)


@pytest.fixture(scope="module")
def for_both(tmp_path_factory):
    return needed_by(BASIC + GLASSES, tmp_path_factory)


def test_a_plain_install_keeps_what_all_has_copied(drive, for_basic, capsys):
    assert install(drive, "--all") == 0
    before = contents(drive)
    assert "--prune" not in capsys.readouterr().out
    assert install(drive) == 0 and contents(drive) == before
    out, err = capsys.readouterr()
    spare = len(EVERY_MODULE - for_basic)
    assert err == "" and out.endswith(f"Kept {spare} files that --prune would remove\n")


def test_what_is_kept_is_compiled_too(drive):
    assert install(drive, "--all") == 0
    assert install(drive, "--mpy-cross", compiler(drive)) == 0
    assert (copied(drive, ".mpy"), copied(drive)) == (EVERY_MODULE, set())


@pytest.mark.parametrize("suffix", [".py", ".mpy"])
def test_a_module_that_is_there_is_updated_and_gets_what_it_imports(drive, suffix, for_both):
    put(drive, {f"{COPY}/boards/led_glasses{suffix}": "old"})
    assert install(drive) == 0 and copied(drive) == for_both
    name = f"{OURS}/boards/led_glasses.py"
    assert (drive / "lib" / name).read_bytes() == (ROOT / name).read_bytes()


def test_a_copy_that_no_program_uses_is_only_updated(drive, for_basic, capsys):
    assert install(drive) == 0
    (drive / "code.py").unlink()
    assert install(drive) == 0 and copied(drive) == for_basic
    out = capsys.readouterr().out
    assert "Copied the modules that were there:" in out and "--prune" not in out


def test_prune_removes_what_no_program_needs_and_counts_it(drive, for_both, capsys):
    put(drive, {"apps/eyes.py": GLASSES})
    assert install(drive, "--all") == 0
    assert install(drive, "--prune") == 0 and copied(drive) == for_both
    assert capsys.readouterr().out.endswith(f"Pruned {len(EVERY_MODULE - for_both)} files\n")
    assert install(drive, "--prune") == 0
    assert capsys.readouterr().out.endswith("Pruned 0 files\n")


def test_prune_leaves_no_empty_folder_and_all_that_is_the_user_s(drive):
    put(drive, {f"{COPY}/boards/my_badge.py": "mine"})
    assert install(drive) == 0
    before = contents(drive)
    assert install(drive, "--all") == 0
    assert install(drive, "--prune") == 0 and contents(drive) == before


def test_prune_does_not_remove_the_whole_library(drive, capsys):
    assert install(drive) == 0
    put(drive, {"code.py": "print('Hello World!')"})
    assert_refused(drive, capsys, "no program on the drive uses the library", "--prune")


def test_prune_does_not_go_with_all(drive, capsys):
    assert_refused(drive, capsys, "not allowed with", "--prune", "--all")


def test_a_full_drive_is_told_of_prune_unless_that_was_given(drive, capsys, monkeypatch):
    put(drive, {f"{COPY}/boards/led_glasses.py": "old"})
    leave_room(drive, 0, monkeypatch)
    assert_refused(drive, capsys, "--prune")
    assert install(drive, "--prune") == 2 and "--prune" not in capsys.readouterr().err
    leave_room(drive, ROOM_FOR_BASIC, monkeypatch)
    assert install(drive, "--prune") == 0


@pytest.mark.parametrize(
    "files",
    [
        {"eyes.py": GLASSES},
        {"main.py": GLASSES},
        {"apps/more/my eyes.PY": GLASSES},
        {"apps/lib/eyes.py": GLASSES},
        {"apps/eyes.py": "import mine", "lib/mine.py": GLASSES},
        {"apps/eyes.py": "import sibling", "apps/sibling.py": GLASSES},
        {"apps/eyes.py": GLASSES, "notes.py": "(", "data.py": b"\xff\0\1"},
    ],
)
def test_a_program_that_a_menu_may_start_is_served(drive, files, for_both, capsys):
    put(drive, files)
    assert install(drive) == 0 and copied(drive) == for_both
    assert capsys.readouterr().err == ""


def test_the_menu_itself_need_not_use_the_library(drive, for_both, capsys):
    put(drive, {"code.py": MENU, "apps/eyes.py": GLASSES, "apps/glow.py": BASIC})
    assert install(drive) == 0 and copied(drive) == for_both
    assert "the modules for apps/eyes.py and apps/glow.py:" in capsys.readouterr().out


def test_a_compiled_program_that_uses_the_library_gets_every_module(drive):
    put(drive, {"apps/eyes.mpy": f"C\x06{OURS}.boards.led_glasses"})
    assert install(drive) == 0 and copied(drive) == EVERY_MODULE


@pytest.mark.parametrize(
    "files",
    [
        {"lib/unused.py": GLASSES},
        {"eyes.txt": GLASSES},
        {"._eyes.py": GLASSES},
        {".Trashes/501/eyes.py": GLASSES},
        {"$RECYCLE.BIN/$R1.py": GLASSES},
        {"env/pyvenv.cfg": "", "env/bin/eyes.py": GLASSES},
        {f"old/{OURS}/eyes.py": GLASSES},
    ],
)
def test_what_is_no_program_is_not_served(drive, files, for_basic):
    put(drive, files)
    assert install(drive) == 0 and copied(drive) == for_basic


@pytest.mark.parametrize(
    ("text", "words"),
    [(GLASSES + "(", "eyes.py, line 2: "), (f"import {OURS}.gone", "there is no such module")],
)
def test_a_mistake_in_another_program_is_only_named(drive, text, words, for_basic, capsys):
    put(drive, {"apps/eyes.py": text})
    assert install(drive) == 0 and copied(drive) == for_basic
    (warning,) = capsys.readouterr().err.splitlines()
    assert words in warning


def test_the_imports_after_a_mistaken_one_still_count(drive, for_both):
    put(drive, {"eyes.py": f"try:\n import {OURS}.gone\nexcept ImportError:\n {GLASSES}"})
    assert install(drive) == 0 and copied(drive) == for_both


def test_a_file_that_cannot_be_read_is_only_named(drive, for_basic, capsys, monkeypatch):
    def read_all_but_one(path):
        if path.name == "eyes.py":
            raise OSError(5, "Input/output error")
        return read_bytes(path)

    put(drive, {"eyes.py": GLASSES})
    read_bytes = Path.read_bytes
    monkeypatch.setattr(Path, "read_bytes", read_all_but_one)
    assert install(drive) == 0 and copied(drive) == for_basic
    assert f"cannot read {drive / 'eyes.py'}" in capsys.readouterr().err


def test_the_programs_that_do_not_fit_are_named(drive, for_basic, for_both, capsys, monkeypatch):
    put(drive, {"apps/eyes.py": GLASSES, "apps/glow.py": BASIC, "wink.py": GLASSES})
    leave_room(drive, ROOM_FOR_BASIC, monkeypatch)
    assert install(drive) == 0 and copied(drive) == for_basic
    out, err = capsys.readouterr()
    assert "Copied the modules for code.py:" in out
    assert "no room for the modules of apps/eyes.py and wink.py:" in err and "glow" not in err
    leave_room(drive, 1_000_000, monkeypatch)
    assert install(drive) == 0 and copied(drive) == for_both


def test_what_is_there_stays_when_another_program_does_not_fit(drive, for_both, monkeypatch):
    put(drive, {"eyes.py": GLASSES})
    assert install(drive) == 0
    put(drive, {"glow.py": f"import {OURS}.boards.piglow"})
    leave_room(drive, 0, monkeypatch)
    assert install(drive) == 0 and copied(drive) == for_both


def test_a_menu_whose_programs_do_not_fit_is_refused(drive, capsys, monkeypatch):
    assert install(drive) == 0
    put(drive, {"code.py": MENU, "apps/eyes.py": GLASSES})
    leave_room(drive, 0, monkeypatch)
    assert_refused(drive, capsys, "no room for the modules for apps/eyes.py", "--prune")
