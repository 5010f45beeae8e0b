"""The datasheets' fields on both tiers, and what is particular to the basic one."""

import ast
import builtins
import re
from contextlib import contextmanager
from unittest import mock

import pytest
from datasheets import FIELDS, REPEATED
from rigs import ALL, MATRICES, MODULES, PAGED, TIERS, Mocked, Rig, driver_of, lit

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels
from adafruit_is31fl_multi.segments import Segments
from is31fl_host.sim import SimulatedBus
from tools.interpreter import ROOT

pytestmark = pytest.mark.usefixtures("no_waiting")
both = pytest.mark.parametrize("tier", TIERS)
EVERY_FIELD = [
    pytest.param(part, name, field, id=f"{part}-{name}")
    for part in ALL
    for name, field in {**FIELDS[part], **REPEATED[part]}.items()
]


def read(chip, name):
    """Return a field by its name in the tables: "enabled", "blink[137]" or "mode(3).rise"."""
    owner, key = locate(chip, name)
    return owner[key] if isinstance(key, int) else getattr(owner, key)


def write(chip, name, value):
    owner, key = locate(chip, name)
    if isinstance(key, int):
        owner[key] = value
    else:
        setattr(owner, key, value)


def locate(chip, name):
    """Return the object that has a field, and the field's index or attribute there."""
    if match := re.fullmatch(r"(\w+)\[(\d+)\]", name):
        sequence, index = match.groups()
        return getattr(chip, sequence), int(index)
    if match := re.fullmatch(r"(\w+)\((\d)\)\.(\w+)", name):
        method, number, attribute = match.groups()
        return getattr(chip, method)(int(number)), attribute
    return chip, name


@both
@pytest.mark.parametrize(("part", "name", "field"), EVERY_FIELD)
def test_a_field_sets_its_own_bits_and_no_others(part, name, field, tier):
    rig, (register, bit, width, codes) = Rig(part, tier=tier), field
    mask, before = (1 << width) - 1 << bit, rig.model.registers
    for value, code in codes.items():
        write(rig.chip, name, value)
        if hasattr(rig.chip, "update_times"):
            rig.chip.update_times()
        found = rig.model.registers
        assert found[register] == before[register] & ~mask | code << bit
        assert read(rig.chip, name) == pytest.approx(value)
        assert "loops" in name or {**found, register: 0} == {**before, register: 0}


@both
@pytest.mark.parametrize(("part", "name", "field"), EVERY_FIELD)
def test_a_field_keeps_its_value_after_bad_input_or_a_failed_write(part, name, field, tier):
    rig = Rig(part, tier=tier)
    old = read(rig.chip, name)
    for bad in "loud", 99999, float("nan"):
        with pytest.raises((ValueError, TypeError)):
            write(rig.chip, name, bad)
    assert rig.bus.log == []
    rig.bus.fail()
    with pytest.raises(OSError):
        write(rig.chip, name, next(new for new in field[3] if new != old))
    assert read(rig.chip, name) == old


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


@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("view", [Canvas, RGBPixels, MonoPixels, lambda c: Segments(c, [range(7)])])
def test_a_view_names_the_import_to_use(part, view):
    with pytest.raises(TypeError, match=f"multi.{MODULES[part]} import IS31FL{part}$"):
        view(Rig(part, tier="basic").chip)


@both
@pytest.mark.parametrize("part", PAGED)
def test_a_matrix_breathes_by_fields(part, tier):
    rig = Rig(part, tier=tier)
    mode = rig.chip.mode(2)
    mode.rise = mode.hold = mode.fall = 0.8
    mode.loops, rig.chip.interrupt_on_finish = 1, True
    rig.chip.led_mode[-1] = 2
    rig.chip.breathing_enabled = True
    rig.chip.update_times()
    assert [rig.at(seconds)[-1] for seconds in (0, 1, 3)] == [0, 255, 0]
    assert rig.chip.read_interrupts().finished == (2,) and mode.rise == 0.84


@both
@pytest.mark.parametrize("part", PAGED)
def test_a_matrix_finds_faults_by_fields(part, tier):
    rig = Rig(part, tier=tier)
    rig.model.set_fault(13, "open")
    rig.model.set_fault(95, "short")
    rig.chip.global_current = 1
    rig.chip.fill(255)
    rig.chip.fault_detection = True
    rig.at(0.01)
    assert (lit(rig.chip.led_open), lit(rig.chip.led_shorted)) == ([13], [95])


@both
def test_the_3716_finds_faults_by_fields(tier):
    rig = Rig("3716", tier=tier)
    rig.model.set_fault(8 * 2 + 3, "open")
    rig.model.set_fault(8 * 5 + 3, "short")
    rig.chip.current = 4.75
    rig.chip.fill(1)
    for test, rows in (("open", 3), 1 << 2), (("short", 3), 1 << 5), (("open", 4), 0):
        rig.chip.fault_test = test
        rig.bus.clock.advance(0.01)
        assert (rig.chip.fault_test, rig.chip.fault_result) == (test, rows)
    rig.chip.fault_test = None
    assert rig.model.registers[0x0D] == 0


@both
def test_the_3733b_s_forbidden_breath_is_refused(tier):
    rig = Rig("3733B", tier=tier)
    rig.chip.led_mode[0], rig.chip.breathing_enabled = 1, True
    with pytest.raises(ValueError, match="off"):
        rig.chip.pwm_frequency = 26700
    assert rig.chip.pwm_frequency == 8400


@both
@pytest.mark.parametrize("order", [1, -1])
def test_each_way_to_the_3733b_s_forbidden_breath_is_refused(tier, order):
    first, second = [("breathing_enabled", True), ("led_mode[0]", 1)][::order]
    rig = Rig("3733B", tier=tier)
    rig.chip.pwm_frequency = 26700
    write(rig.chip, *first)
    rig.bus.log.clear()
    with pytest.raises(ValueError, match="off=0"):
        write(rig.chip, *second)
    with pytest.raises(ValueError, match="off must be from 0.07"):
        rig.chip.mode(1).off = 0
    assert rig.bus.log == []
    rig.chip.mode(1).off = 0.07
    rig.chip.led_mode[0], rig.chip.breathing_enabled = 1, True
    assert rig.model.breathing == {1: [0]}


@both
def test_a_fault_test_whose_second_write_fails_keeps_its_value(tier):
    rig = Rig("3716", tier=tier)
    rig.chip.fault_test = "open", 3
    rig.bus.fail(2)
    with pytest.raises(OSError):
        rig.chip.fault_test = "short", 1
    assert rig.chip.fault_test == ("open", 3)
    if tier == "full":
        rig.chip.show()
        assert rig.model.registers[0x0D] == 0x45


class SMBus:
    def write_i2c_block_data(self, address, register, values):
        raise AssertionError("It was used")


@both
@pytest.mark.parametrize("part", ALL)
@pytest.mark.parametrize("bus", [1, None, SMBus(), lambda: SimulatedBus(), SimulatedBus])
def test_what_is_no_bus_is_refused(part, tier, bus):
    with pytest.raises(TypeError, match=r"board\.I2C\(\)"):
        driver_of(part, tier)(bus)


@both
@pytest.mark.parametrize("part", ALL)
def test_a_mock_is_a_bus(part, tier):
    bus = mock.Mock()
    driver_of(part, tier)(bus)
    assert bus.writeto.called


@both
@pytest.mark.parametrize("part", ALL)
def test_no_address_is_the_default_one(part, tier):
    assert Rig(part, tier=tier, address=None).model.awake


@both
@pytest.mark.parametrize("part", PAGED)
def test_a_float_that_is_whole_sets_a_field(part, tier):
    rig = Rig(part, tier=tier)
    rig.chip.global_current = 255 / 5
    assert rig.model.registers[3, 0x01] == 51 and type(rig.chip.global_current) is int
    with pytest.raises(TypeError, match="global_current"):
        rig.chip.global_current = 255 / 2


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
