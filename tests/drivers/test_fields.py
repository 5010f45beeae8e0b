"""The datasheets' fields on both tiers."""

import re

import pytest
from datasheets import FIELDS, REPEATED
from rigs import ALL, PAGED, TIERS, Rig, lit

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


@both
@pytest.mark.parametrize("part", PAGED)
def test_a_float_that_is_whole_sets_a_field(part, tier):
    rig = Rig(part, tier=tier)
    rig.chip.global_current = 255 / 5
    assert rig.model.registers[3, 0x01] == 51 and type(rig.chip.global_current) is int
    with pytest.raises(TypeError, match="global_current"):
        rig.chip.global_current = 255 / 2
