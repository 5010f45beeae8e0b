"""``is31fl install``, on folders that stand for drives."""

import errno
import os
import sys

import pytest
from drives import (
    BASIC,
    BOOT_OUT,
    COPY,
    OURS,
    QT_PY_M0,
    assert_refused,
    compiler,
    copied,
    install,
    leave_room,
    modules,
    put,
)

from tools.interpreter import ROOT, find

ON_CIRCUITPYTHON = {"boot_out.txt": BOOT_OUT.format("9.2.1")}


@pytest.fixture
def drive(tmp_path):
    (tmp_path / "drive").mkdir()
    return tmp_path / "drive"


@pytest.fixture(scope="module")
def for_basic(tmp_path_factory):
    """The modules of ours that the plainest program with a basic driver gets."""
    folder = tmp_path_factory.mktemp("basic")
    put(folder, {"code.py": BASIC})
    assert install(folder) == 0
    return copied(folder)


def test_it_copies_just_what_the_program_can_reach(drive):
    put(drive, {"code.py": "import board\n" + BASIC})
    assert install(drive) == 0
    public = {name for name in copied(drive) if not name.startswith("basic/_")}
    assert public == {"__init__", "basic/is31fl3218"}
    assert "basic/_arrays" in copied(drive)  # It is imported late.
    assert "basic/_paged" not in copied(drive)
    source = f"{OURS}/basic/__init__.py"
    assert (drive / "lib" / source).read_bytes() == (ROOT / source).read_bytes()


VIEWS = f"from {OURS} import canvas, rgb, rgb_canvas, segments\n"


def test_views_on_a_basic_driver_get_nothing_of_the_full_tier(drive):
    put(drive, {"code.py": BASIC + VIEWS})
    assert install(drive) == 0
    full_tier = ("_core", "_power", "_parts", "is31fl", "boards", "_drawing/dimmer")
    assert [name for name in copied(drive) if name.startswith(full_tier)] == []


@pytest.mark.parametrize(
    "files",
    [
        {"code.py": BASIC + VIEWS + f"import {OURS}.is31fl3716"},
        {"code.py": f"import {OURS}.boards.piglow"},
        {"code.py": BASIC + VIEWS, "other.py": f"import {OURS}.is31fl3716"},
        {"code.py": BASIC + VIEWS, f"{COPY}/is31fl3716.py": "old"},
    ],
)
def test_views_get_their_dimmer_wherever_there_is_a_full_driver(drive, files):
    put(drive, files)
    assert install(drive) == 0 and {"_drawing/dimmer", "_drawing/tints"} <= copied(drive)


def test_a_full_driver_without_views_gets_no_dimmer(drive):
    put(drive, {"code.py": f"import {OURS}.is31fl3218"})
    assert install(drive) == 0 and not (drive / COPY / "_drawing").exists()


def test_it_prints_a_line_for_each_package_and_the_total(drive, capsys):
    def amount(folder):
        sizes = [path.stat().st_size for path in folder.rglob("*.py")]
        return f"{len(sizes)} files, {sum(sizes) / 1000:.1f} kB"

    put(drive, {"code.py": BASIC})
    assert install(drive) == 0
    out, err = capsys.readouterr()
    assert err == "" and out.splitlines() == [
        f"adafruit_is31fl_multi  {amount(drive / COPY)}",
        f"adafruit_bus_device    {amount(drive / 'lib/adafruit_bus_device')}",
        f"adafruit_register      {amount(drive / 'lib/adafruit_register')}",
        f"Copied the modules for code.py: {amount(drive / 'lib')}, as source",
    ]


@pytest.mark.parametrize(
    "names",
    [
        ["code.txt", "code.py", "main.py", "main.txt"],
        ["code.py", "main.py", "main.txt"],
        ["main.py", "main.txt"],
        ["main.txt"],
        ["boot.py", "boot.txt"],
        ["boot.txt"],
    ],
)
def test_circuitpython_starts_the_first_that_it_finds(drive, names, for_basic, capsys):
    put(drive, {**ON_CIRCUITPYTHON, **dict.fromkeys(names, "("), names[0]: BASIC})
    assert install(drive) == 0 and copied(drive) == for_basic
    assert f"the modules for {names[0]}:" in capsys.readouterr().out


@pytest.mark.parametrize("beside", [{}, {"code.py": "print('Hello World!')"}])
@pytest.mark.parametrize(
    ("name", "right"),
    [("code.py.txt", "code.py"), ("Code.py", "code.py"), ("MAIN.PY.py", "main.py")],
)
def test_a_near_miss_is_named_and_served(drive, name, right, beside, for_basic, capsys):
    put(drive, {**beside, name: BASIC})
    assert install(drive) == 0 and copied(drive) == for_basic
    out, err = capsys.readouterr()
    assert f"the modules for {name}:" in out
    assert err.endswith(f"{name}: if that is your program, rename it to {right}\n")


def test_case_is_no_miss_on_a_drive_that_ignores_it(drive, for_basic, capsys, monkeypatch):
    put(drive, {"code.py": BASIC})
    listdir = os.listdir
    monkeypatch.setattr(os, "listdir", lambda path: ["Code.py"] if path == drive else listdir(path))
    assert install(drive) == 0 and copied(drive) == for_basic
    assert capsys.readouterr().err == ""


def test_a_near_miss_that_does_not_parse_is_only_named(drive, capsys):
    put(drive, {"code.py.txt": "("})
    assert install(drive) == 0 and "code.py.txt: if that" in capsys.readouterr().err


@pytest.mark.parametrize("version", ["8.2.10", "8.0.0-beta.6", "7.3.3"])
def test_a_circuitpython_that_is_too_old_is_refused(drive, version, capsys):
    put(drive, {"code.py": BASIC, "boot_out.txt": BOOT_OUT.format(version)})
    words = f"has CircuitPython {version}, which cannot run this library: put CircuitPython 9"
    assert_refused(drive, capsys, words)
    assert_refused(drive, capsys, words, "--mpy-cross", compiler(drive))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_boot_out_is_read_however_it_was_saved(drive, encoding, capsys):
    put(drive, {"boot_out.txt": (BOOT_OUT.format("8.2.10") + "20 \u00b0C").encode(encoding)})
    assert_refused(drive, capsys, "has CircuitPython 8.2.10,")


def test_it_needs_no_statvfs_which_windows_lacks(drive, for_basic, monkeypatch):
    leave_room(drive, 1_000_000, monkeypatch)
    monkeypatch.delattr(os, "statvfs")
    put(drive, {"code.py": BASIC})
    assert install(drive) == 0 and copied(drive) == for_basic


@pytest.mark.parametrize(
    "files",
    [
        {"code.py": f"def late():\n    import {OURS}.basic.is31fl3218 as leds"},
        {"code.py": f"from {OURS}.basic import is31fl3218"},
        {"code.py": f"__import__('{OURS}.basic.is31fl3218')"},
        {"code.py": "import mine", "mine.py": "import code, mine\n" + BASIC},
        {
            "code.py": "from app import x",
            "lib/app/__init__.py": "from . import a",
            "lib/app/a.py": BASIC,
        },
        {"main.py": "import app.deep.a", "app/deep/a.py": "from ..b import x", "app/b.py": BASIC},
        {"code.py": "", "main.py": BASIC},
        {"code.py": "", "boot.py": BASIC, "unused.py": f"import {OURS}.rgb ("},
        {"code.py": f"if TYPE_CHECKING:\n import {OURS}.rgb\nif not TYPE_CHECKING:\n {BASIC}"},
    ],
)
def test_the_ways_in_which_programs_import(drive, files, for_basic):
    put(drive, files)
    assert install(drive) == 0 and copied(drive) == for_basic


TEXT = f"# 20 \u00b0C\nif True:\n\tx = '\\d'\n        {BASIC}"


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.encode("cp1252"),
        TEXT.replace("\n", "\r\n").encode() + b"\x1a",
        TEXT.replace("\n", "\r").encode(),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
    ],
)
def test_scripts_are_read_as_people_save_them(drive, data, for_basic, capsys):
    put(drive, {"code.py": data})
    assert install(drive) == 0 and copied(drive) == for_basic
    assert ("save it as UTF-8" in capsys.readouterr().err) == (b"\0" in data or data[0] == 0xEF)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_user_s_module_that_a_board_cannot_read_is_named(drive, encoding, for_basic, capsys):
    put(drive, {"code.py": "import mine", "lib/mine.py": BASIC.encode(encoding)})
    assert install(drive) == 0 and copied(drive) == for_basic
    (line,) = capsys.readouterr().err.splitlines()
    assert str(drive / "lib/mine.py") in line and "save it as UTF-8" in line


@pytest.mark.parametrize("suffix", [".py", ".mpy"])
def test_a_file_with_the_library_s_name_is_named(drive, suffix, capsys):
    put(drive, {"code.py": BASIC, OURS + suffix: "mine"})
    assert install(drive) == 0
    assert f"{OURS}{suffix} hides the copy in lib" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("files", "options"),
    [
        ({}, ()),
        ({"code.py": "print('Hello World!')"}, ()),
        ({"code.py": BASIC + "("}, ("--all",)),
        ({"code.py": BASIC + "import mine", "mine.mpy": f"C\x06{OURS}.rgb"}, ()),
        ({"code.py": f"import {OURS}.mine", f"{COPY}/mine.mpy": "C\x06rgb"}, ()),
    ],
)
def test_everything_is_copied_where_less_may_not_do(drive, files, options, capsys):
    put(drive, files)
    assert install(drive, *options) == 0 and copied(drive) == modules(ROOT / OURS)
    assert "Copied every module" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("lib/adafruit_register/i2c_bits.mpy", "adafruit_register is too old"),
        ("adafruit_register/i2c_bits.py", "adafruit_register is too old"),
        ("lib/adafruit_bus_device/spi_device.mpy", "has no i2c_device"),
        ("lib/adafruit_bus_device/i2c_device.py", "is not compiled"),
        ("lib/adafruit_bus_device/i2c_device.mpy", "was compiled for another firmware"),
        (f"{OURS}/__init__.py", "hides the copy in lib"),
    ],
)
def test_it_says_what_else_on_the_drive_is_in_the_way(drive, name, words, capsys):
    put(drive, {"code.py": BASIC, name: "theirs"})
    assert install(drive, "--mpy-cross", compiler(drive, "CircuitPython 9.2.1")) == 0
    (line,) = capsys.readouterr().err.splitlines()
    assert words in line and os.listdir((drive / name).parent) == [(drive / name).name]


@pytest.mark.parametrize(
    ("firmware", "version", "suits"),
    [
        ("9.2.1", "CircuitPython 9.0.0", True),
        ("10.0.0-beta.2", "CircuitPython 9.2.1", True),
        ("11.0.0", "CircuitPython 11.1.0", True),
        ("11.0.0", "CircuitPython 10.0.0", False),
        ("9.2.1", "CircuitPython 8.2.10", False),
        ("9.2.1", "MicroPython v1.25.0", False),
    ],
)
def test_the_compiler_must_suit_the_firmware(drive, firmware, version, suits, for_basic, capsys):
    put(drive, {"code.py": BASIC, "boot_out.txt": BOOT_OUT.format(firmware)})
    options = "--mpy-cross", compiler(drive, version)
    if suits:
        assert install(drive, *options) == 0
        assert (copied(drive, ".mpy"), copied(drive)) == (for_basic, set())
    else:
        assert_refused(drive, capsys, f"has CircuitPython {firmware}: get the one", *options)


@pytest.mark.parametrize(
    ("boot_out", "optimized"),
    [
        (QT_PY_M0, True),
        (QT_PY_M0.replace("samd21e18", "SAMD21G18A"), True),
        (QT_PY_M0.replace("samd21e18", "samd51j19"), False),
        (BOOT_OUT.format("9.2.1") + "boot.py output:\r\nNot a samd21\r\n", False),
        ("", False),
    ],
)
def test_only_a_samd21_s_modules_are_compiled_with_o3(drive, boot_out, optimized):
    put(drive, {"code.py": BASIC, "boot_out.txt": boot_out})
    assert install(drive, "--mpy-cross", compiler(drive)) == 0
    assert {path.read_text().endswith("-O3") for path in drive.rglob("*.mpy")} == {optimized}


def test_a_samd21_is_told_that_source_will_not_load(drive, capsys):
    put(drive, {"code.py": BASIC, "boot_out.txt": QT_PY_M0})
    assert install(drive) == 0
    assert capsys.readouterr().err.endswith("install with --mpy-cross\n")


def test_micropython_s_compiler_serves_any_other_folder(drive, need):
    need("mpy-cross")
    put(drive, {"main.py": BASIC})
    assert install(drive, "--mpy-cross", find("mpy-cross")) == 0
    assert {path.read_bytes()[:2] for path in drive.rglob("*.mpy")} == {b"M\x06"}


@pytest.fixture(params=["new", "in use"])
def any_drive(drive, request):
    if request.param == "in use":
        put(drive, {"code.py": f"import {OURS}.basic.is31fl3716"})
        assert install(drive) == 0
    put(drive, {"code.py": BASIC})
    return drive


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"code.py": "x = 1\nif x\n"}, "code.py, line 2: "),
        ({"code.py": "import mine", "mine.py": "("}, "mine.py, line 1: "),
        ({"code.py": b"abc\0"}, "null bytes"),
        ({"code.py": f"import {OURS}.is31fl9999"}, "is31fl9999, but there is no such module"),
        ({"code.py": f"from {OURS} import IS31FL3218"}, "IS31FL3218, but there is no such module"),
    ],
)
def test_a_bad_script_changes_nothing(any_drive, files, words, capsys):
    put(any_drive, files)
    assert_refused(any_drive, capsys, words)


def test_a_bad_compiler_changes_nothing(any_drive, capsys):
    program = compiler(any_drive, "CircuitPython 9.2.1", fails_on="is31fl3218.py")
    assert_refused(any_drive, capsys, "is31fl3218.py: SyntaxError", "--mpy-cross", program)
    assert_refused(any_drive, capsys, "is no mpy-cross", "--mpy-cross", sys.executable)
    assert_refused(any_drive, capsys, "there is no program", "--mpy-cross", "no-such-compiler")
    program.chmod(0o644)
    assert_refused(any_drive, capsys, "chmod +x", "--mpy-cross", program)


def test_a_drive_without_room_is_left_alone(any_drive, capsys, monkeypatch):
    leave_room(any_drive, 58_000, monkeypatch)
    assert_refused(any_drive, capsys, "compile with --mpy-cross", "--all")


def test_the_old_copy_s_room_counts(drive, for_basic, monkeypatch):
    assert install(drive) == 0
    leave_room(drive, 0, monkeypatch)
    put(drive, {"code.py": BASIC})
    assert install(drive, "--prune") == 0 and copied(drive) == for_basic


@pytest.mark.parametrize(
    ("code", "words"), [(errno.ENOSPC, "is full"), (errno.EROFS, "read-only"), (errno.EIO, "write")]
)
@pytest.mark.parametrize("failing", ["basic/is31fl3218.py", "machine_i2c.py"])
def test_a_write_that_fails_is_undone(any_drive, code, words, failing, capsys, monkeypatch):
    def fsync(descriptor):
        if (any_drive / COPY / failing).exists():
            raise OSError(code, os.strerror(code))

    put(any_drive, {"boot.py": f"import {OURS}.machine_i2c"})
    monkeypatch.setattr(os, "fsync", fsync)
    assert_refused(any_drive, capsys, words)


def test_a_drive_that_is_not_there(drive, capsys):
    assert_refused(drive / "CIRCUITPY", capsys, "there is no folder")
