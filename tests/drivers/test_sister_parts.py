"""The sister parts, in literal bytes: their drivers on a mock, and their models with no driver."""

import pytest
from pytest import approx
from rigs import DIVIDED, PARTS, Mocked, Rig, lit, page, raw

from is31fl_host.sim import Model3236, Model3236A, Model3733B, ProtocolError, SimulatedBus

pytestmark = pytest.mark.usefixtures("no_waiting")


@pytest.mark.parametrize(
    ("part", "on"), [("3733", " ff"), ("3733B", " ff"), ("3736", " 55"), ("3737", " 3f")]
)
def test_a_matrix_s_start_up(part, on):
    expected = [*page(3), "11 <1", *page(0), "00" + on * 24, *page(3), "01 80", "00 01"]
    assert Mocked(part).start_up == expected


@pytest.mark.parametrize(
    ("part", "x", "y", "register", "switch"),
    [
        ("3733", 0, 1, "01", "00 fd"),
        ("3733", 11, 15, "bf", "17 7f"),
        ("3736", 11, 7, "be", "17 15"),
        ("3737", 0, 5, "05", "00 1f"),
        ("3737", 0, 6, "08", "01 3e"),
        ("3737", 11, 11, "bd", "17 1f"),
    ],
)
def test_where_an_led_is(part, x, y, register, switch):
    mocked = Mocked(part)
    mocked.chip.pixel(x, y, 0x77)
    mocked.chip.output_enabled[12 * y + x] = False
    assert mocked.sent() == [*page(1), f"{register} 77", *page(0), switch]
    model = PARTS[part][1]()
    bus = SimulatedBus(model)
    raw(bus, 0x50, *page(3), "00 01", *page(1), f"{register} 77", *page(0), switch)
    assert lit(model.levels) == []
    raw(bus, 0x50, switch[:3] + {"3733": "ff", "3736": "55", "3737": "3f"}[part])
    assert lit(model.levels) == [12 * y + x]


def test_a_3737_s_faults_and_addresses():
    mocked, data = Mocked("3737"), bytearray(48)
    data[0x19 - 0x18], data[0x47 - 0x18] = 0x01, 0x20  # SW1-CS7 open, SW12-CS12 short.
    mocked.replies = [data]
    assert mocked.chip.find_faults() == ([72], [143])
    nets = "GND", "SCL", "SDA", "VCC"
    assert [mocked.chip.address_for(net) for net in nets] == [0x50, 0x55, 0x5A, 0x5F]
    assert [PARTS["3236"][0].address_for(net) for net in nets] == [0x3C, 0x3D, 0x3E, 0x3F]
    with pytest.raises(ValueError, match="0x50, 0x55, 0x5A, 0x5F"):
        Mocked("3737", address=0x51)


@pytest.mark.parametrize(
    ("hertz", "config", "base"),
    [
        (8400, 0x01, 0.21),
        (4200, 0x09, 0.42),
        (26700, 0x11, 0.07),
        (2100, 0x19, 0.84),
        (1050, 0x21, 1.68),
    ],
)
def test_a_3733b_s_times_follow_its_frequency(hertz, config, base):
    mocked, rig = Mocked("3733B"), Rig("3733B")
    mocked.chip.pwm_frequency = rig.chip.pwm_frequency = hertz
    assert mocked.sent() == [f"00 {config:02x}"]
    times = {"rise": 2 * base, "hold": base, "fall": base, "off": base}
    assert mocked.chip.breathe(1, [0], **times) == approx(tuple(times.values()))
    assert "02 22 02 00 00" in mocked.sent()
    rig.chip.breathe(1, [0], **times)
    assert [rig.at(base * steps)[0] for steps in (1, 2.5, 4.5)] == [64, 255, 0]
    rig.model.set_fault(191, "short")
    assert rig.chip.find_faults() == ([], [191])


def test_a_3733b_needs_a_pause_at_26700():
    chip = Rig("3733B").chip
    chip.breathe(1, [0], rise=1, hold=0, fall=1, off=0)
    with pytest.raises(ValueError, match="off=0"):
        chip.pwm_frequency = 26700
    chip.stop_breathing()
    chip.pwm_frequency = 26700
    with pytest.raises(ValueError, match="off must be from 0.07"):
        chip.breathe(1, [0], rise=1, hold=0, fall=1, off=0)
    with pytest.raises(ProtocolError, match="T4 = 0"):
        raw(SimulatedBus(Model3733B()), 0x50, *page(2), "00 01", *page(3), "00 13", "0e 00")


def test_3236_transactions():
    mocked = Mocked("3236A")
    chip = mocked.chip
    assert mocked.start_up == ["4f 00", "26" + " 01" * 36, "25 00", "00 01"]
    chip[0] = 9
    chip[35] = 8
    assert mocked.sent() == ["01 09", "25 00", "24 08 00"]
    chip.current_divider[1] = 4
    chip.output_enabled[1] = False
    chip.blanked, chip.pwm_frequency = True, 22000
    assert mocked.sent() == ["27 07", "25 00", "27 06", "25 00", "4a 01", "4b 01"]


@pytest.mark.parametrize("part", DIVIDED)
def test_a_3236_s_dividers_count(part):
    rig = Rig(part, r_ext=3300)
    rig.chip[:4] = [128] * 4
    rig.chip.current_divider[:4] = 1, 2, 3, 4
    expected = [58.5 * 1.3 / 3.3 / 2 / divider for divider in (1, 2, 3, 4)]
    assert rig.model.currents[:4] == approx(expected)
    assert [rig.chip.average_current(index) for index in range(4)] == approx(expected)
    rig.chip.blanked = True
    assert rig.chip.average_current() == sum(rig.model.currents) == 0


def test_the_3236_model_latches_and_blanks():
    model = Model3236A()
    bus = SimulatedBus(model)
    raw(bus, 0x3C, "00 01", "24 09 00", "49 01")
    assert lit(model.levels) == []
    raw(bus, 0x3C, "25 00", "4b 01")
    assert lit(model.levels) == [35]
    raw(bus, 0x3C, "4a 01")
    assert lit(model.levels) == []
    raw(bus, 0x3C, "4f 00")
    assert not any(model.registers.values())
    with pytest.raises(OSError):
        raw(SimulatedBus(Model3236()), 0x3C, "00 <1")


@pytest.mark.parametrize(
    ("part", "transactions", "message"),
    [
        ("3733", [*page(3), "00 10"], "reserved bit D4"),
        ("3736", [*page(3), "00 10"], "reserved bit D4"),
        ("3733B", [*page(3), "00 28"], "PFS = 5"),
        ("3737", ["00 40"], "reserved bit D6"),
        ("3737", [*page(1), "06 01"], "page 1 register 06h"),
        ("3236", ["4b 01"], "4Bh does not exist"),
        ("3236A", ["26 08"], "reserved bit D3"),
        ("3236A", ["25 01"], "takes only 00h"),
    ],
)
def test_the_models_are_strict(part, transactions, message):
    model = PARTS[part][1]()
    with pytest.raises(ProtocolError, match=message):
        raw(SimulatedBus(model), model.address, *transactions)
