"""``is31fl install``, on folders that stand for drives."""

import errno
import os
import shutil
import sys
from types import SimpleNamespace

import pytest

from is31fl_host._cli import main
from tools.interpreter import ROOT, find

OURS = "adafruit_is31fl_multi"
BASIC = f"from {OURS}.basic.is31fl3218 import IS31FL3218\n"
FOR_BASIC = {
    f"{OURS}/__init__",
    f"{OURS}/basic/__init__",
    f"{OURS}/basic/_arrays",  # It is imported late.
    f"{OURS}/basic/is31fl3218",
    "adafruit_bus_device/__init__",
    "adafruit_bus_device/i2c_device",
    "adafruit_register/__init__",
    "adafruit_register/register_bits",
}
EVERYTHING = FOR_BASIC | {
    path.relative_to(ROOT).with_suffix("").as_posix() for path in (ROOT / OURS).rglob("*.py")
}
BOOT_OUT = "Adafruit CircuitPython {} on 2024-11-20; Adafruit QT Py M0 with samd21e18\r\n"


@pytest.fixture
def drive(tmp_path):
    (tmp_path / "drive").mkdir()
    return tmp_path / "drive"


def put(drive, files):
    for name, data in files.items():
        (drive / name).parent.mkdir(parents=True, exist_ok=True)
        (drive / name).write_bytes(data.encode() if isinstance(data, str) else data)


def contents(drive):
    return {path: path.is_file() and path.read_bytes() for path in drive.rglob("*")}


def install(drive, *options):
    return main(["install", str(drive), *map(str, options)])


def copied(drive, suffix=".py"):
    paths = (drive / "lib").glob(f"adafruit_*/**/*{suffix}")
    return {path.relative_to(drive / "lib").with_suffix("").as_posix() for path in paths}


def compiler(drive, version, fails_on="nothing"):
    """Return a stand-in for mpy-cross, which compiles a module to its name."""
    path = drive.parent / "mpy-cross"
    path.write_text(f"""#!{sys.executable}
import sys
if sys.argv[1] == "--version":
    print("{version} on 2024-11-20; mpy-cross emitting mpy v6.3")
elif sys.argv[2].endswith("{fails_on}"):
    sys.exit("Traceback\\nSyntaxError: invalid syntax")
else:
    open(sys.argv[4], "w").write(sys.argv[2])
""")
    path.chmod(0o755)
    return path


def assert_refused(drive, capsys, words, *options):
    before = contents(drive)
    capsys.readouterr()
    assert install(drive, *options) == 2
    out, err = capsys.readouterr()
    assert out == "" and len(err.splitlines()) == 1 and words in err
    assert contents(drive) == before


@pytest.mark.parametrize("name", ["code.py", "main.py", "code.txt"])
def test_it_copies_just_what_the_program_can_reach(drive, name, capsys):
    put(drive, {name: "import board\n" + BASIC})
    assert install(drive) == 0 and copied(drive) == FOR_BASIC
    out, err = capsys.readouterr()
    size = sum(path.stat().st_size for path in drive.glob("lib/**/*.py"))
    assert f"lib/{OURS}/basic/is31fl3218.py" in out and err == ""
    assert out.endswith(f"for {name}: 8 files, {size / 1000:.1f} kB, as source\n")
    source = f"{OURS}/basic/__init__.py"
    assert (drive / "lib" / source).read_bytes() == (ROOT / source).read_bytes()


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
        {"code.py": BASIC, "main.py": "(", "boot_out.txt": BOOT_OUT.format("9.2.1")},
        {"code.py": "", "boot.py": BASIC, "unused.py": f"import {OURS}.rgb ("},
        {"code.py": f"if TYPE_CHECKING:\n import {OURS}.rgb\nif not TYPE_CHECKING:\n {BASIC}"},
    ],
)
def test_the_ways_in_which_programs_import(drive, files):
    put(drive, files)
    assert install(drive) == 0 and copied(drive) == FOR_BASIC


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
def test_scripts_are_read_as_people_save_them(drive, data, capsys):
    put(drive, {"code.py": data})
    assert install(drive) == 0 and copied(drive) == FOR_BASIC
    assert ("save it as UTF-8" in capsys.readouterr().err) == (b"\0" in data or data[0] == 0xEF)


@pytest.mark.parametrize(
    ("files", "options"),
    [
        ({}, ()),
        ({"code.py": "print('Hello World!')"}, ()),
        ({"code.py": BASIC + "("}, ("--all",)),
        ({"code.py": BASIC + "import mine", "mine.mpy": f"C\x06{OURS}.rgb"}, ()),
    ],
)
def test_everything_is_copied_where_less_may_not_do(drive, files, options, capsys):
    put(drive, files)
    assert install(drive, *options) == 0 and copied(drive) == EVERYTHING
    assert "Copied every module" in capsys.readouterr().out


def test_a_program_s_own_descriptors_are_copied_too(drive):
    put(drive, {"code.py": BASIC + "from adafruit_register.register_bit import RWBit"})
    assert install(drive) == 0 and copied(drive) == FOR_BASIC | {"adafruit_register/register_bit"}


@pytest.mark.parametrize("options", [(), ("--all",)])
def test_what_a_compiled_sensor_driver_needs_is_added_to_an_earlier_copy(drive, options, capsys):
    put(drive, {"code.py": BASIC})
    assert install(drive) == 0
    sensor = "C\x06adafruit_register.i2c_struct\0adafruit_bus_device\0spi_device"
    put(drive, {"code.py": BASIC + "import sensor", "lib/sensor.mpy": sensor})
    assert install(drive, *options) == 0 and capsys.readouterr().err == ""
    more = {"adafruit_register/i2c_struct", "adafruit_bus_device/spi_device"}
    assert copied(drive) == (EVERYTHING if options else FOR_BASIC) | more


def test_only_our_own_folder_is_replaced(drive, capsys):
    others = {"lib/adafruit_register/register_bits.mpy": "theirs", "lib/other.py": "", "a.txt": "a"}
    put(drive, {"code.py": BASIC, f"lib/{OURS}/old/gone.mpy": "", **others})
    assert install(drive) == 0 and capsys.readouterr().err == ""
    assert copied(drive) == {name for name in FOR_BASIC if "adafruit_register" not in name}
    assert not (drive / "lib" / OURS / "old").exists()
    assert {name: (drive / name).read_text() for name in others} == others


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
        ("8.2.10", "CircuitPython 9.2.1", False),
        ("9.2.1", "MicroPython v1.25.0", False),
    ],
)
def test_the_compiler_must_suit_the_firmware(drive, firmware, version, suits, capsys):
    put(drive, {"code.py": BASIC, "boot_out.txt": BOOT_OUT.format(firmware)})
    options = "--mpy-cross", compiler(drive, version)
    if suits:
        assert install(drive, *options) == 0
        assert (copied(drive, ".mpy"), copied(drive)) == (FOR_BASIC, set())
    else:
        assert_refused(drive, capsys, f"has CircuitPython {firmware}: get the one", *options)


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
        ({"code.py": f"import {OURS}.is31fl3741"}, "is31fl3741, but there is no such module"),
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
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=58_000))
    assert_refused(any_drive, capsys, "compile with --mpy-cross", "--all")


def test_the_old_copy_s_room_counts(drive, monkeypatch):
    assert install(drive) == 0
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=0))
    put(drive, {"code.py": BASIC})
    assert install(drive) == 0 and copied(drive) == FOR_BASIC


@pytest.mark.parametrize(
    ("code", "words"), [(errno.ENOSPC, "is full"), (errno.EROFS, "read-only"), (errno.EIO, "write")]
)
@pytest.mark.parametrize("failing", [1, 2])
def test_a_write_that_fails_is_undone(any_drive, code, words, failing, capsys, monkeypatch):
    writes = []

    def fsync(descriptor):
        writes.append(descriptor)
        if len(writes) == failing:
            raise OSError(code, os.strerror(code))

    monkeypatch.setattr(os, "fsync", fsync)
    assert_refused(any_drive, capsys, words)


def test_a_link_to_a_clone_is_not_emptied(drive, tmp_path, capsys):
    put(tmp_path, {"clone/work.py": "mine"})
    (drive / "lib").mkdir()
    (drive / "lib" / OURS).symlink_to(tmp_path / "clone")
    assert_refused(drive, capsys, "is a link")
    assert (tmp_path / "clone/work.py").read_text() == "mine"


def test_a_drive_that_is_not_there(drive, capsys):
    assert_refused(drive / "CIRCUITPY", capsys, "there is no folder")
