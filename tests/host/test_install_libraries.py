"""``is31fl install``, and the drive's copies of the two libraries that ours imports."""

import errno
import os
from importlib.util import spec_from_file_location

import adafruit_register
import pytest
from drives import (
    BASIC,
    OURS,
    QT_PY_M0,
    SITE,
    compiler,
    contents,
    install,
    leave_room,
    modules,
    put,
)

from is31fl_host._install.compiler import Compiler
from is31fl_host._install.mpy import ends_early
from tools.interpreter import find

REGISTER, BUS_DEVICE = "lib/adafruit_register", "lib/adafruit_bus_device"
BITS = (SITE / "adafruit_register/register_bits.py").read_bytes()
LEAST = {"__init__", "register_bits"}, {"__init__", "i2c_device"}
WHOLE = modules(SITE / "adafruit_register"), modules(SITE / "adafruit_bus_device")
SAMD21 = 58_000


@pytest.fixture
def drive(tmp_path):
    put(tmp_path, {"drive/code.py": BASIC})
    return tmp_path / "drive"


def copied(drive, suffix=".py"):
    return modules(drive / REGISTER, suffix), modules(drive / BUS_DEVICE, suffix)


def test_they_are_copied_whole(drive, capsys):
    assert install(drive) == 0 and copied(drive) == WHOLE
    assert (drive / REGISTER / "register_bits.py").read_bytes() == BITS
    assert install(drive) == 0
    out, err = capsys.readouterr()
    assert out.count("already there") == 2 and err == ""


def test_a_small_drive_gets_what_is_needed_and_the_rest_later(drive, capsys, monkeypatch):
    leave_room(drive, SAMD21, monkeypatch)
    assert install(drive) == 0 and copied(drive) == LEAST
    assert capsys.readouterr().err.count("To complete it, make room and install again") == 2
    leave_room(drive, SAMD21, monkeypatch)
    assert install(drive) == 0 and copied(drive) == WHOLE
    assert capsys.readouterr().err == ""


def test_so_does_a_drive_that_fills_up_sooner_than_it_said(drive, capsys, monkeypatch):
    def fsync(descriptor):
        if (drive / REGISTER / "i2c_bits.py").exists():
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fsync)
    assert install(drive) == 0 and copied(drive) == LEAST
    assert "room for only part" in capsys.readouterr().err


def test_a_small_drive_gets_a_program_s_own_descriptors(drive, monkeypatch):
    put(drive, {"code.py": BASIC + "from adafruit_register.register_bit import RWBit"})
    leave_room(drive, SAMD21, monkeypatch)
    assert install(drive) == 0 and copied(drive) == (LEAST[0] | {"register_bit"}, LEAST[1])


def test_a_small_drive_later_gets_what_a_compiled_sensor_driver_needs(drive, monkeypatch):
    leave_room(drive, SAMD21, monkeypatch)
    assert install(drive) == 0
    sensor = "C\x06adafruit_register.i2c_struct\0adafruit_bus_device\0spi_device"
    put(drive, {"code.py": BASIC + "import sensor", "lib/sensor.mpy": sensor})
    assert install(drive) == 0
    assert copied(drive) == (LEAST[0] | {"i2c_struct"}, LEAST[1] | {"spi_device"})


@pytest.mark.parametrize("suffix", [".py", ".mpy"])
@pytest.mark.parametrize("length", [0, 20])
@pytest.mark.parametrize(
    "name", [f"{REGISTER}/register_bits", f"{REGISTER}/__init__", f"lib/{OURS}/basic/is31fl3218"]
)
def test_a_file_that_was_cut_off_is_mended(drive, name, length, suffix, capsys):
    options = ["--mpy-cross", compiler(drive)] if suffix == ".mpy" else []
    assert install(drive, *options) == 0
    whole = contents(drive)
    os.truncate(drive / (name + suffix), length)
    (drive / REGISTER / f"register_struct{suffix}").unlink()
    assert install(drive, *options) == 0 and contents(drive) == whole
    assert capsys.readouterr().err == ""


def test_a_samd21_s_copy_with_line_numbers_is_not_taken_for_another_version(drive, capsys):
    assert install(drive, "--mpy-cross", compiler(drive)) == 0
    (drive / REGISTER / "i2c_struct.mpy").unlink()
    os.truncate(drive / REGISTER / "register_bits.mpy", 20)
    put(drive, {"boot_out.txt": QT_PY_M0})
    assert install(drive, "--mpy-cross", compiler(drive)) == 0 and copied(drive, ".mpy") == WHOLE
    assert (drive / REGISTER / "register_bits.mpy").read_text().endswith("register_bits.py -O3")
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize("length", [1, 4, 20, 500, -1])
@pytest.mark.parametrize("name", [f"{REGISTER}/register_bits", f"{BUS_DEVICE}/i2c_device"])
@pytest.mark.parametrize("compiling", [False, True])
def test_a_cut_off_file_of_another_compiler_is_mended(drive, need, name, length, compiling, capsys):
    need("mpy-cross")
    assert install(drive, "--mpy-cross", find("mpy-cross")) == 0
    damaged = drive / f"{name}.mpy"
    damaged.write_bytes(damaged.read_bytes()[:length])
    capsys.readouterr()
    assert install(drive, *["--mpy-cross", compiler(drive)] * compiling) == 0
    out, err = capsys.readouterr()
    assert out.count("already there") == 1 and str(damaged.parent) in err
    if compiling:
        assert damaged.read_text() == f"{name.removeprefix('lib/')}.py"
    else:
        assert damaged.with_suffix(".py").exists() and not damaged.exists()


def test_whole_files_of_another_compiler_are_left_alone(drive, need, capsys):
    need("mpy-cross")
    assert install(drive, "--mpy-cross", find("mpy-cross")) == 0
    before = contents(drive / REGISTER), contents(drive / BUS_DEVICE)
    assert install(drive) == 0 and capsys.readouterr().err == ""
    assert (contents(drive / REGISTER), contents(drive / BUS_DEVICE)) == before


def test_a_compiled_module_is_cut_off_at_every_length_but_its_own(need, tmp_path):
    need("mpy-cross")
    constants = "None, False, True, ..., 'some long text', b'bytes', 10**30, 1.5, 2j, (1, (2,))"
    put(tmp_path, {"every_kind.py": f"class A:\n def f(self):\n  return lambda: ({constants})"})
    data = Compiler(str(find("mpy-cross"))).compile(tmp_path / "every_kind.py", "every_kind.py")
    assert [size for size in range(len(data) + 1) if not ends_early(data[:size])] == [len(data)]


@pytest.mark.parametrize("data", [b"theirs", b"C\x05\x02\x1f", b"C\x07\0\x1f", b"M\x06\x13\x1f"])
def test_other_formats_and_machine_code_are_not_judged(data):
    assert not ends_early(data)


def test_a_cut_off_source_does_not_stay_to_hide_its_compiled_module(drive, capsys):
    put(drive, {f"{REGISTER}/register_bits.py": BITS[:1000]})
    assert install(drive, "--mpy-cross", compiler(drive)) == 0
    assert copied(drive, ".mpy") == WHOLE and copied(drive) == (set(), set())
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize("suffix", [".py", ".mpy"])
def test_an_empty_file_is_mended_in_another_version_too(drive, suffix, capsys):
    put(drive / REGISTER, {"__init__.py": "", "i2c_bit.py": "old", f"register_bits{suffix}": ""})
    assert install(drive) == 0
    assert contents(drive / REGISTER) == {
        "__init__.py": (SITE / "adafruit_register/__init__.py").read_bytes(),
        "i2c_bit.py": b"old",
        "register_bits.py": BITS,
    }
    assert "may now mix two versions" in capsys.readouterr().err


@pytest.mark.parametrize(
    "files",
    [
        {"__init__.py": b"", "register_bits.mpy": b"theirs"},
        {"__init__.py": b"", "i2c_bit.py": b"old", "register_bits.py": BITS},
        {"register_bits.py": BITS + b"# Mine"},
    ],
)
def test_another_version_that_works_is_left_alone(drive, files, capsys):
    put(drive / REGISTER, files)
    assert install(drive) == 0 and contents(drive / REGISTER) == files
    assert capsys.readouterr().err == ""


def test_the_files_that_macos_adds_are_ignored(drive, capsys):
    assert install(drive) == 0
    put(drive, {path.with_name(f"._{path.name}"): b"\0\5\x16\7" for path in [*drive.rglob("*")]})
    before = contents(drive)
    (drive / REGISTER / "register_bits.py").unlink()
    assert install(drive) == 0 and contents(drive) == before
    assert capsys.readouterr().err == ""


def test_they_are_ignored_on_the_computer_too(drive, tmp_path, monkeypatch):
    put(tmp_path / "site/adafruit_register", {"__init__.py": "", "._i2c_bit.py": b"\0\5\x16\7"})
    spec = spec_from_file_location("copy", tmp_path / "site/adafruit_register/__init__.py")
    monkeypatch.setattr(adafruit_register, "__spec__", spec)
    assert install(drive) == 0 and contents(drive / REGISTER) == {"__init__.py": b""}
