"""find_faults() tests every LED, and leaves the chip as it was."""

import pytest
from cases import busy
from datasheets import report
from rigs import LAYOUTS, PAGED, SCALED, SCANNING, Rig

pytestmark = pytest.mark.usefixtures("no_waiting")

SHAPES = [(part, {}) for part in PAGED] + [("3716", {"layout": layout}) for layout in LAYOUTS]


@pytest.mark.parametrize(("part", "options"), SHAPES)
def test_every_led_is_tested(part, options):
    rig = Rig(part, **options)
    count = len(rig.chip)
    assert rig.chip.find_faults() == ([], [])
    for index in range(count):
        rig.model.set_fault(index, "open")
        rig.model.set_fault((index + 3) % count, "short")
        assert rig.chip.find_faults() == ([index], [(index + 3) % count])
        rig.model.set_fault(index, None)
        rig.model.set_fault((index + 3) % count, None)
    for index in range(count):
        rig.model.set_fault(index, "open")
    assert rig.chip.find_faults() == (list(range(count)), [])


@pytest.mark.parametrize("part", SCANNING)
@pytest.mark.parametrize("enabled", [True, False])
def test_nothing_is_disturbed(part, enabled):
    rig = Rig(part, brightness=0.7, current=33)
    rig.chip[::2] = [90] * len(rig.chip[::2])
    if part in PAGED:
        rig.chip.output_enabled[4] = False
        rig.chip.breathe(1, [9], rise=1, hold=1, fall=1, off=1)
    elif part in SCALED:
        rig.chip.scaling[4] = 0
    else:
        rig.chip.scan_frequency = 250
    rig.chip.enabled, rig.chip.auto_write = enabled, False
    rig.chip[1] = 255  # Drawn, but not shown.
    rig.model.set_fault(4, "short")
    before = rig.at(0.6), rig.model.registers, report(rig)
    peak = max(rig.model.brightness)
    seen = rig.watch("brightness")
    assert rig.chip.find_faults() == ([], [4])
    assert (rig.model.levels, rig.model.registers, report(rig)) == before
    assert max(map(max, seen)) <= max(peak, 15 / 127)


@pytest.mark.parametrize("part", SCANNING)
def test_a_scan_after_a_failure_is_right(part):
    rig = Rig(part)
    rig.model.set_fault(5, "open")
    rig.bus.fail(power_loss=True)
    with pytest.raises(OSError):
        rig.chip.fill(1)
    assert rig.chip.find_faults() == ([5], [])


@pytest.mark.parametrize(
    ("part", "method"),
    [("3716", "find_faults"), ("3736A", "find_faults"), ("3736A", "read_interrupts")],
)
def test_refused_in_hardware_shutdown(part, method):
    rig = Rig(part, pin=True)
    rig.chip.hardware_shutdown = True
    rig.bus.log.clear()
    with pytest.raises(ValueError, match="hardware_shutdown"):
        getattr(rig.chip, method)()
    assert rig.bus.log == []


def test_a_3716_s_test_column_never_gets_a_new_current():
    for n in range(3, 40):
        rig = Rig("3716")
        rig.bus.fail(n)
        with pytest.raises(OSError):
            rig.chip.find_faults()
        seen = rig.watch("brightness")
        rig.chip.current = 70
        assert max(map(max, seen)) <= 15 / 127 and not any(rig.model.levels)


@pytest.mark.parametrize("part", SCANNING)
def test_a_scan_after_a_power_loss_that_nothing_noticed(part):
    rig = Rig(part, layout=(10, 4)) if part == "3716" else busy(part)
    rig.chip[:2] = 200, 100
    if part == "3716":
        rig.chip.scan_frequency = 500
    before = rig.model.registers
    rig.model.set_fault(39, "open")
    rig.model.power_cycle()
    assert rig.chip.find_faults() == ([39], [])
    assert rig.model.registers == before
