"""The full drivers' exact bytes, on a mocked I2CDevice: bursts, every field, and procedures.

test_mocked_i2c.py has the first examples, among them each chip's start-up.
"""

import pytest
from adafruit_register.register_bits import RWBits
from datasheets import FIELDS
from rigs import ALL, LAYOUTS, Mocked, page

from adafruit_is31fl_multi import is31fl3218
from is31fl_host.sim import SimulatedPin


def test_sn3218_is_the_same_driver():
    assert is31fl3218.SN3218 is is31fl3218.IS31FL3218


@pytest.mark.parametrize(
    ("part", "levels", "expected"),
    [
        ("3218", {0: 9}, ["01 09", "16 00"]),
        ("3218", {17: 9}, ["12 09 3f 3f 3f 00"]),
        ("3218", {0: 1, 2: 3}, ["01 01 00 03", "16 00"]),
        ("3218", {0: 1, 8: 2}, ["01 01", "09 02", "16 00"]),
        ("3196", {0: 1, 1: 2, 5: 255}, ["07 01", "08 02", "0c ff", "10 00"]),
        ("3716", {0: 1}, ["01 01"]),
        ("3716", {55: 200, 7: 1, 5: 1}, ["06 01 00 41"]),
        ("3736A", {0: 7}, [*page(1), "00 07"]),
        ("3736A", {95: 7}, [*page(1), "be 07"]),
        ("3736A", {1: 1, 13: 2}, [*page(1), "10 01 00 02"]),
        ("3736A", {84: 1, 1: 2}, [*page(1), "0e 01 00 02"]),
        ("3736A", {24: 1, 25: 2}, [*page(1), "04 01", "14 02"]),
    ],
)
def test_a_frame_sends_only_what_changed(part, levels, expected):
    mocked = Mocked(part, auto_write=False)
    for index, level in levels.items():
        mocked.chip[index] = level
    assert mocked.sent() == []
    mocked.chip.show()
    assert mocked.sent() == expected


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        ("3218", ["01" + " 80" * 18 + " 3f 3f 3f 00"]),
        ("3196", ["07 80", "08 80", "09 80", "0a 80", "0b 80", "0c 80", "10 00"]),
        ("3716", ["01" + " 7f" * 8]),
        ("3736A", [*page(1), "00" + " 80 00" * 95 + " 80"]),
    ],
)
def test_fill_is_one_frame(part, expected):
    mocked = Mocked(part)
    mocked.chip.fill(128)
    assert mocked.sent() == expected


@pytest.mark.parametrize("part", ALL)
def test_an_unchanged_frame_sends_nothing(part):
    mocked = Mocked(part, auto_write=False)
    chip = mocked.chip
    chip.show()
    assert mocked.sent() == []
    chip[1:3] = 10, 20
    chip.show()
    mocked.sent()
    chip.show()
    chip.fill(0)
    chip[1:3] = 10, 20
    chip.brightness = 1.0
    chip.show()
    assert mocked.sent() == []


def test_a_new_level_with_the_same_pwm_value_sends_nothing():
    mocked = Mocked("3218", brightness=0.1)
    mocked.chip[0] = 100
    assert mocked.sent() == ["01 0a", "16 00"]
    mocked.chip[0] = 101
    assert mocked.sent() == []


def test_the_page_is_selected_only_when_it_changes():
    mocked = Mocked("3736A")
    mocked.chip[0] = 1
    mocked.chip[0] = 2
    mocked.chip.interrupt_on_open = True
    mocked.chip[0] = 3
    mocked.chip.global_current = 4
    assert mocked.sent() == [*page(1), "00 01", "00 02", "f0 01", "00 03", *page(3), "01 04"]


START_VALUES = {0x00: 0x01, 0x0C: 0x01, (3, 0x00): 0x01, (3, 0x01): 0x80}
START_VALUES.update({(4, 0x00): 0x01, (4, 0x01): 0x80, (4, 0x02): 0x55})


@pytest.mark.parametrize(("part", "name"), [(p, name) for p in ALL for name in FIELDS[p]])
def test_every_row_of_every_field(part, name):
    register, bit, width, codes = FIELDS[part][name]
    others = START_VALUES.get(register, 0) & ~((1 << width) - 1 << bit)
    address = register[1] if isinstance(register, tuple) else register
    mocked = Mocked(part)
    for value, code in codes.items():
        wakes = name == "enabled" and value and not mocked.chip.enabled
        setattr(mocked.chip, name, value)
        assert getattr(mocked.chip, name) == value
        sent, field = mocked.sent(), f"{address:02x} {others | code << bit:02x}"
        if wakes:  # The other registers go first, in case the chip has lost power.
            assert sent.index(field) == len(sent) - 1
        else:
            assert sent == [field]
    assert name == "current" or isinstance(getattr(type(mocked.chip), name), RWBits)


def test_fields_of_one_register_keep_each_other():
    mocked = Mocked("3196", current=35)
    mocked.chip.audio_gain = 21
    mocked.chip.cascade_role = "follower"
    mocked.chip.current = 10
    assert mocked.sent() == ["04 57", "04 d7", "04 a7"]


@pytest.mark.parametrize(
    ("part", "index", "expected"),
    [
        ("3218", 0, ["13 3e 3f 3f 00"]),
        ("3218", 11, ["14 1f 3f 00"]),
        ("3218", 12, ["15 3e 00"]),
        ("3196", 2, ["01 73", "10 00"]),
        ("3196", 3, ["01 67", "10 00"]),
        ("3736A", 0, [*page(0), "00 54"]),
        ("3736A", 48, [*page(0), "01 54"]),
        ("3736A", 95, [*page(0), "17 15"]),
    ],
)
def test_output_enabled_takes_effect_at_once(part, index, expected):
    mocked = Mocked(part, auto_write=False)
    mocked.chip.output_enabled[index] = False
    assert mocked.sent() == expected


@pytest.mark.parametrize(("code", "layout"), list(enumerate(LAYOUTS)))
def test_3716_layouts(code, layout):
    start_up = Mocked("3716", layout=layout).start_up
    assert (start_up[0], start_up[-1]) == (f"00 {code}0", f"00 {code}1")


def test_3716_brightness_shares_the_burst_of_the_picture():
    mocked = Mocked("3716", current=40, auto_write=False)
    mocked.chip.brightness = 0.5
    mocked.chip[7] = 1
    mocked.chip.show()
    assert mocked.sent() == ["08 01 00 00 3f"]


def test_3196_breathing():
    mocked = Mocked("3196")
    chip = mocked.chip
    chip.breathe(2, rise=0.52, hold=1.04, fall=1.04, off=(0.26, 0, 31.2), delay=0.78, stay="off")
    assert mocked.sent() == [
        *["14 03", "15 03", "16 03", "1b b1", "20 01", "22 3f"],
        *["05 22", "03 20", "26 00"],
    ]
    chip.enabled = False
    assert mocked.sent() == ["00 00"]
    chip.enabled = True
    assert mocked.sent() == [
        *["00 00", "01 77", "03 20", "04 00", "05 22", "06 00"],
        *["07 00", "08 00", "09 00", "0a 00", "0b 00", "0c 00"],
        *["11 00", "12 00", "13 00", "14 03", "15 03", "16 03", "1a 00", "1b b1"],
        *["1d 00", "1e 00", "1f 00", "20 01", "21 00", "22 3f", "10 00", "00 00", "26 00"],
        *["00 01", "26 00"],
    ]
    chip.enabled = True
    assert mocked.sent() == ["00 01"]
    chip.stop_breathing(2)
    assert mocked.sent() == ["03 00"]


def test_3736a_breathing_follows_figure_16():
    mocked = Mocked("3736A")
    times = {"rise": 0.42, "hold": 0.84, "fall": 1.68, "off": 107.52}
    mocked.chip.breathe(2, [13, 1, 95], **times, loops=612, end_on=True, start="off")
    assert mocked.sent() == [
        *[*page(2), "10 02 00 02", "be 02"],
        *[*page(3), "06 26 74 72 64", "00 01", "00 03", "0e 00"],
    ]
    mocked.chip.stop_breathing()
    assert mocked.sent() == [
        *[*page(2), "10 00 00 00", "be 00", *page(3), "00 01"],
        *["08 70 00", "0e 00", "f1 <1"],  # Mode 2 loses its loop count, and then its flag.
    ]


def test_3736a_fault_scan():
    mocked = Mocked("3736A")
    data = bytearray(48)
    data[0x19 - 0x18], data[0x46 - 0x18] = 0x01, 0x40  # SW1-CS5 open, SW12-CS4 short.
    mocked.replies = [data]
    assert mocked.chip.find_faults() == ([48], [47])
    on, dark = "00" + " 55" * 24, "00" + " 00" * 191
    drive = [*page(3), "01 01" + " 00" * 15, "f0 00", *page(0), on]
    drive += [*page(1), "00 " + " ".join(["7f"] * 96).replace(" ", " 00 ")]
    scan = [*page(3), "00 01", "00 05", *page(0), "18 <48"]
    restore = [*page(0), on, *page(1), dark, *page(2), dark]
    restore += [*page(3), "01 80" + " 00" * 15, "f0 00", "00 01"]
    assert mocked.sent() == drive + scan + restore


def test_3716_fault_scan():
    mocked = Mocked("3716")
    mocked.replies = [b"\x04", b"\x00", b"\x00", b"\x40"]
    assert mocked.chip.find_faults() == ([16], [49])
    expected = ["01" + " 00" * 10 + " 0f", "00 01"]
    for cs in range(1, 9):
        expected.append("01 7f" if cs == 1 else f"0{cs - 1} 00 7f")
        expected += [f"0d {cs}5", "0e <1", "0d 00", f"0d {cs}6", "0e <1", "0d 00"]
    assert mocked.sent() == [*expected, "08 00", "0b 3f", "00 01" + " 00" * 10]


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        (0x00, (False, False, ())),
        (0x01, (True, False, ())),
        (0x02, (False, True, ())),
        (0x04, (False, False, (1,))),
        (0x18, (False, False, (2, 3))),
    ],
)
def test_interrupts_come_from_one_read(flags, expected):
    mocked = Mocked("3736A")
    mocked.replies = [bytes([flags])]
    status = mocked.chip.read_interrupts()
    assert (status.open, status.short, status.finished) == expected
    assert mocked.sent() == ["f1 <1"]


def test_a_3716_with_a_pin_starts_with_no_current():
    sent = Mocked("3716", shutdown_pin=SimulatedPin()).start_up
    assert sent[0] == "00" + " 00" * 12 + " 09 00"
