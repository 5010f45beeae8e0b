"""What is particular to the basic drivers: their errors, and how they stand to the full ones."""

import ast
import builtins
from contextlib import contextmanager
from unittest import mock

import pytest
from rigs import ALL, MATRICES, Mocked, Rig, driver_of

from is31fl_host.sim import SimulatedBus
from tools.interpreter import ROOT


@pytest.mark.parametrize("part", ALL)
def test_the_full_driver_is_the_basic_one_and_more(part):
    basic, full = Mocked(part, "basic"), Mocked(part)
    assert isinstance(full.chip, type(basic.chip)) and basic.start_up == full.start_up
    assert {name for name in dir(basic.chip) if name[0] != "_"} < set(dir(full.chip))
    with pytest.raises(ValueError, match=f"No IS31FL{part} answers"):
        driver_of(part, "basic")(SimulatedBus())


def test_basic_imports_nothing_else_of_ours():
    paths = list((ROOT / "adafruit_is31fl_multi/basic").glob("*.py"))
    nodes = [node for path in paths for node in ast.walk(ast.parse(path.read_text()))]
    assert {node.level for node in nodes if isinstance(node, ast.ImportFrom)} == {0, 1}


@contextmanager
def refused_by_basic(part):
    """Yield a basic driver, which must raise an error and neither draw nor send anything."""
    rig = Rig(part, tier="basic")
    with pytest.raises((ValueError, TypeError, IndexError)):
        yield rig.chip
    assert rig.bus.log == [] and not any(rig.chip.buffer)


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("level", [256, -1, float("nan"), float("inf"), 256.0, "1", None])
def test_a_bad_level_is_refused(part, level):
    with refused_by_basic(part) as chip:
        chip[0] = level
    with refused_by_basic(part) as chip:
        chip.fill(level)


@pytest.mark.parametrize("part", MATRICES)
def test_a_pixel_s_bad_level_is_refused(part):
    with refused_by_basic(part) as chip:
        chip.pixel(0, 0, 256)


@pytest.mark.parametrize("part", ALL)
def test_a_bad_index_is_refused(part):
    with refused_by_basic(part) as chip:
        chip[len(chip)] = 1
    with refused_by_basic(part) as chip:
        chip[-len(chip) - 1]
    with refused_by_basic(part) as chip:
        chip[1.0] = 1


@pytest.mark.parametrize(
    ("part", "name", "value"),
    [
        ("3196", "current", 41),
        ("3716", "current", 70.01),
        ("3716", "fault_test", ("open", 8)),
        ("3716", "fault_test", ("shut", 0)),
    ],
)
def test_a_bad_setting_is_refused(part, name, value):
    with refused_by_basic(part) as chip:
        setattr(chip, name, value)


@contextmanager
def short_error(error, may_import=()):
    """Check that the block raises a short error, and imports no other modules of ours."""
    real_import = builtins.__import__

    def checked_import(name, scope=None, *arguments):
        if scope.get("__name__", "").startswith("adafruit_is31fl_multi"):
            assert name in may_import
        return real_import(name, scope, *arguments)

    with mock.patch.object(builtins, "__import__", checked_import), pytest.raises(error) as raised:
        yield
    assert 20 < len(str(raised.value)) < 130


@pytest.mark.parametrize("part", ALL)
def test_errors_are_short_and_need_no_import(part):
    """A small board may have no heap left for an import, once the program is under way."""
    chip = Rig(part, tier="basic").chip
    with short_error(ValueError):
        chip[0] = 300
    with short_error(TypeError):
        chip[0] = 1.5
    with short_error(IndexError):
        chip[999] = 0
    with short_error(ValueError):
        chip.enabled = 2
    chip.buffer.append(0)
    with short_error(ValueError):
        chip.show()


@pytest.mark.parametrize("part", ALL)
def test_a_constructor_s_errors_are_short_and_import_only_their_own_module(part):
    rig = Rig(part, tier="basic")
    with short_error(ValueError, may_import=["_errors"]):
        rig.driver(rig.bus, 0x10)
    with short_error(TypeError, may_import=["_errors"]):
        rig.driver(rig.bus, "0x50")
    with short_error(TypeError, may_import=["_errors"]):
        rig.driver(1)
    rig.bus.unplug(rig.model)
    with short_error(ValueError, may_import=["_errors"]):
        rig.driver(rig.bus)
