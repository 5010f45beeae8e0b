"""What only the IS31FL3741 has: two pages of levels, a scaling for each LED, two fault tests."""

import random

import pytest
from datasheets import assert_agrees
from pytest import approx
from rigs import TIERS, Ammeter, Mocked, Rig, driver_of, lit, page

from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.is31fl3741 import IS31FL3741
from is31fl_host.sim import Model3741, SimulatedBus

pytestmark = pytest.mark.usefixtures("no_waiting")
tiers = pytest.mark.parametrize("tier", TIERS)


@tiers
@pytest.mark.parametrize(("rows", "config"), [(9, "01"), (8, "11"), (2, "71"), (1, "81")])
def test_start_up(tier, rows, config):
    mocked = Mocked("3741A", tier, layout=(39, rows))
    assert mocked.start_up == [
        *[*page(4), "3f ae"],
        *[*page(2), "00" + " ff" * 180, *page(3), "00" + " ff" * 171],
        *[*page(4), "01 80", f"00 {config}"],
    ]
    assert (len(mocked.chip), mocked.chip.layout) == (39 * rows, (39, rows))


@tiers
@pytest.mark.parametrize("layout", [(39, 0), (39, 10), (9, 39), (39,), 9, "39", (39, 1.5), None])
def test_a_bad_layout(tier, layout):
    with pytest.raises(ValueError, match=r"layout must be \(39, rows\)"):
        Mocked("3741", tier, layout=layout)


@pytest.mark.parametrize(
    ("cs", "sw", "number", "register"),  # From Figures 8 and 9.
    [
        (1, 1, 0, "00"),
        (30, 1, 0, "1d"),
        (1, 2, 0, "1e"),
        (30, 6, 0, "b3"),
        (1, 7, 1, "00"),
        (30, 9, 1, "59"),
        (31, 1, 1, "5a"),
        (39, 1, 1, "62"),
        (31, 2, 1, "63"),
        (39, 9, 1, "aa"),
    ],
)
def test_where_an_led_is(cs, sw, number, register):
    full, basic = Mocked("3741"), Mocked("3741", "basic")
    full.chip.pixel(cs - 1, sw - 1, 7)
    assert full.sent() == [*page(number), f"{register} 07"]
    basic.chip.pixel(cs - 1, sw - 1, 7)
    assert basic.sent()[2 + 3 * number].split()[1 + int(register, 16)] == "07"
    for mocked in full, basic:
        mocked.chip.scaling[39 * (sw - 1) + cs - 1] = 9
        assert mocked.sent() == [*page(2 + number), f"{register} 09"]


def test_a_frame_begins_on_the_page_where_the_last_one_ended():
    mocked = Mocked("3741")
    mocked.chip.fill(1)
    assert mocked.sent() == [*page(0), "00" + " 01" * 180, *page(1), "00" + " 01" * 171]
    mocked.chip.fill(2)
    assert mocked.sent() == ["00" + " 02" * 171, *page(0), "00" + " 02" * 180]


def test_a_burst_stops_at_the_end_of_a_page():
    mocked = Mocked("3741", auto_write=False)
    mocked.chip[224] = mocked.chip[234] = 5
    mocked.chip.show()
    assert mocked.sent() == [*page(0), "b3 05", *page(1), "00 05"]


@pytest.mark.parametrize("rows", [9, 7, 3])
@pytest.mark.parametrize("options", [{}, {"gamma": gamma.table(), "brightness": 0.6}])
def test_any_frame_arrives(rows, options):
    rig, chance = Rig("3741", layout=(39, rows), **options), random.Random(rows)
    for count in [2, 3, 5, 30, 100] * 4:
        for led in chance.sample(range(len(rig.chip)), count):
            rig.chip.buffer[led] = chance.randrange(256)
        rig.chip.show()
        assert_agrees(rig)


def test_a_slice_of_the_scaling_sends_only_what_differs():
    mocked = Mocked("3741")
    mocked.chip.scaling[:39] = [1] * 39
    assert mocked.sent() == [*page(2), "00" + " 01" * 30, *page(3), "5a" + " 01" * 9]
    mocked.chip.scaling[:39] = [2, 1, 2] + [1] * 36
    assert mocked.sent() == [*page(2), "00 02 01 02"]


@tiers
def test_a_slice_of_the_scaling_across_both_pages(tier):
    rig, scaling = Rig("3741", tier=tier), [led % 256 for led in range(351)]
    rig.chip.scaling[:] = scaling
    assert rig.model.scaling == rig.chip.scaling[:] == scaling
    for transfer in range(1, 5):
        rig.bus.fail(transfer)
        with pytest.raises(OSError):
            rig.chip.scaling[:] = bytes(351)
        assert rig.chip.scaling[:] == scaling


@tiers
def test_reset_brings_back_the_scaling(tier):
    rig = Rig("3741", tier=tier)
    scaling = rig.chip.scaling
    scaling[300] = 4
    rig.chip.reset()
    assert scaling[:] == rig.model.scaling == [255] * 351


def test_the_datasheet_s_examples_of_the_current():
    chip = Rig("3741").chip
    chip.global_current, chip[0] = 255, 181
    assert chip.current == approx(38, abs=0.01)
    assert chip.average_current() == approx(38 / 10.125 * 181 / 256, abs=0.01)
    chip.scaling[0] = 127
    assert chip.average_current() == approx(18.93 / 10.125 * 181 / 256, abs=0.01)


@pytest.mark.parametrize("rows", [9, 4, 1])
def test_the_estimate_follows_the_resistor_and_the_rows(rows):
    model = Model3741(r_ext=2200)
    chip = IS31FL3741(SimulatedBus(model), r_ext=2200, layout=(39, rows), current=12)
    chip.fill(99)
    assert 11.3 < chip.current <= 12 and chip.current == approx(model.peak_current)
    assert chip.average_current() == approx(sum(model.currents))


@pytest.mark.parametrize("dimming", ["pwm", "current"])
def test_a_limit_holds_while_the_scaling_changes(dimming):
    rig, chance = Rig("3741", current_limit=100, dimming=dimming, brightness=0.8), random.Random(1)
    meter = Ammeter(rig.model)
    rig.chip.fill(255)
    for top in 255, 90, 255, 150:
        rig.chip.scaling[:] = [chance.randrange(top) for _ in range(351)]
        # The limit rounds each level down, and these are low.
        assert 85 < meter.read() == approx(rig.chip.average_current())
    rig.chip.find_faults()
    assert meter.most <= 100


@tiers
def test_a_fault_test_by_hand(tier):
    rig = Rig("3741", tier=tier)
    for led, fault in (0, "open"), (38, "short"), (350, "open"):
        rig.model.set_fault(led, fault)
    chip = rig.chip
    chip.global_current, chip.interrupt_on_short = 1, True
    chip.fill(255)
    for fault, leds in ("open", [0, 350]), ("short", [38]), ("short", [38]):
        chip.fault_test = fault
        rig.bus.clock.advance(0.001)
        assert lit(chip.fault_result) == leds and chip.fault_test == fault
        assert chip.read_interrupts().short == (fault == "short")


@tiers
def test_osde_is_cleared_between_two_tests(tier):
    mocked = Mocked("3741", tier)
    for fault in "open", "short", None:
        mocked.chip.fault_test = fault
    assert mocked.sent() == ["00 03", "00 01", "00 05", "00 01"]


@tiers
def test_a_fault_test_that_fails_half_way_keeps_its_value(tier):
    rig = Rig("3741", tier=tier)
    rig.chip.fault_test = "open"
    rig.bus.fail(2)
    with pytest.raises(OSError):
        rig.chip.fault_test = "short"
    assert rig.chip.fault_test == "open"


@pytest.mark.parametrize("frequency", [29000, 3600, 1800, 900])
def test_a_scan_waits_long_enough_at_each_frequency(frequency):
    rig = Rig("3741A", layout=(39, 5))
    rig.chip.pwm_frequency = frequency
    rig.model.set_fault(194, "open")
    rig.model.set_fault(32, "short")
    assert rig.chip.find_faults() == ([194], [32])


@tiers
def test_the_id_is_read_only_when_asked_for(tier):
    chip = driver_of("3741", tier)(SimulatedBus(Model3741(0x32)), 0x32)
    assert chip.chip_id == 0x64
    mocked = Mocked("3741", tier)
    assert not any("<" in each for each in mocked.start_up)
    assert (mocked.chip.chip_id, mocked.sent()) == (0, ["fc <1"])


def test_addresses():
    pins = "GND", "SCL", "SDA", "VCC"
    assert [IS31FL3741.address_for(pin) for pin in pins] == [0x30, 0x31, 0x32, 0x33]


def test_taking_over_does_not_show_the_old_levels_at_the_new_scaling():
    rig = Rig("3741")
    rig.chip.scaling[:] = [10] * 351
    rig.chip.fill(255)
    meter = Ammeter(rig.model)
    before = meter.read()
    IS31FL3741(rig.bus, clear=False).fill(5)
    assert meter.most <= before and set(rig.model.scaling) == {255}


@pytest.mark.parametrize(("old", "new"), [(1, 19), (255, 0.2)])
def test_taking_over_shows_neither_picture_at_the_other_s_current(old, new):
    rig = Rig("3741")
    rig.chip.global_current = old
    rig.chip.fill(256 - old)
    meter = Ammeter(rig.model)
    IS31FL3741(rig.bus, clear=False, current=new).fill(old)
    assert meter.most < 6


def test_a_scaling_arrives_before_the_first_frame_takes_over():
    rig = Rig("3741")
    rig.chip.scaling[:2] = 10, 20
    IS31FL3741(rig.bus, clear=False).scaling[0] = 255
    assert rig.model.scaling[:2] == [255, 20]


def test_a_lower_current_goes_before_a_frame_that_has_failed():
    rig = Rig("3741")
    rig.bus.fail()
    with pytest.raises(OSError):
        rig.chip.fill(255)
    meter = Ammeter(rig.model)
    rig.chip.global_current = 1
    assert 5 < meter.most < 6
