"""Breathing, interrupts and sync on the IS31FL3736A."""

import pytest
from rigs import PAGED, Rig, lit, matrices

from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from is31fl_host.sim import Model3736A, SimulatedBus

EVEN = {"rise": 0.84, "hold": 0.84, "fall": 0.84, "off": 0.84}
STEPS = {
    7400: [0.21, 0.42, 0.84, 1.68, 3.36, 6.72, 13.44, 26.88, 53.76, 107.52],
    25000: [0.07, 0.14, 0.28, 0.56, 1.12, 2.24, 4.48, 8.96, 17.92, 35.84],
}


@pytest.fixture
def rig():
    return Rig("3736A")


@pytest.mark.parametrize("hertz", STEPS)
@pytest.mark.parametrize(("mode", "first"), [(1, 0x02), (2, 0x06), (3, 0x0A)])
def test_tables_15_and_16(rig, hertz, mode, first):
    steps = STEPS[hertz]
    rig.chip.pwm_frequency = hertz
    base = {"rise": steps[0], "hold": 0, "fall": steps[0], "off": 0}
    for name, register, bit, rows in [
        ("rise", first, 5, steps[:8]),
        ("hold", first, 1, [0, *steps[:8]]),
        ("fall", first + 1, 5, steps[:8]),
        ("off", first + 1, 1, [0, *steps]),
    ]:
        for code, seconds in enumerate(rows):
            wanted = {**base, name: seconds}
            assert rig.chip.breathe(mode, [0], **wanted)._asdict() == wanted
            assert rig.model.registers[3, register] == code << bit
        with pytest.raises(ValueError, match=f"{name} must be from {rows[0]} to {rows[-1]} s"):
            rig.chip.breathe(mode, [0], **{**base, name: rows[-1] + 0.01})


@pytest.mark.parametrize(
    ("loops", "lta", "ltb"),
    [
        (None, 0, 0),
        (1, 0, 1),
        (2, 0, 2),
        (255, 0, 255),
        (256, 1, 0),
        (612, 2, 100),
        (4095, 15, 255),
    ],
)
def test_tables_17_and_18(rig, loops, lta, ltb):
    rig.chip.breathe(1, [0], **EVEN, loops=loops)
    assert (rig.model.registers[3, 0x04], rig.model.registers[3, 0x05]) == (lta, ltb)


def test_times_round_to_the_nearest_step(rig):
    assert rig.chip.breathe(1, [], rise=0.2, hold=0.1, fall=1.3, off=80) == (0.21, 0, 1.68, 53.76)


@pytest.mark.parametrize(("start", "skip"), [("rise", 0), ("hold", 1), ("fall", 2), ("off", 3)])
def test_the_starting_phase(rig, start, skip):
    rig.chip.breathe(1, [7], **EVEN, start=start)
    seen = [rig.at(0.84 * phase + 0.21)[7] for phase in range(8)]
    assert seen == ([16, 255, 143, 0] * 3)[skip : skip + 8]


def test_each_led_has_its_own_mode(rig):
    rig.chip.fill(9)
    rig.chip.breathe(1, [0, 1, 2], **EVEN, start="hold")
    rig.chip.breathe(2, [2, -1], **EVEN, start="off")
    rig.chip.breathe(1, iter([3]), **EVEN, start="hold")
    assert rig.chip.breathing == rig.model.breathing == {1: [0, 1, 3], 2: [2, 95]}
    assert rig.at(0.1)[:5] == [255, 255, 0, 255, 9]
    rig.chip.stop_breathing(1, [1, 2])
    assert rig.at(0.2)[:5] == [255, 9, 0, 255, 9]
    rig.chip.stop_breathing(2)
    assert rig.chip.breathing == rig.model.breathing == {1: [0, 3]}
    rig.chip.stop_breathing()
    assert set(rig.model.levels) == {9} and rig.model.registers[3, 0x00] == 0x01


@pytest.mark.parametrize(
    ("options", "phases", "last"),
    [({}, 7, 0), ({"end_on": True}, 9, 255), ({"start": "off"}, 8, 0), ({"start": "fall"}, 5, 0)],
)
def test_loops_end_and_raise_intb(rig, options, phases, last):
    rig.chip.interrupt_on_finish = True
    rig.chip.breathe(3, [0], **EVEN, loops=2, **options)
    rig.at(0.84 * phases - 0.01)
    assert rig.model.intb and rig.chip.read_interrupts().finished == ()
    rig.at(0.84 * phases + 0.01)
    assert not rig.model.intb
    assert rig.chip.read_interrupts() == (False, False, (3,))
    assert rig.model.intb and rig.chip.read_interrupts().finished == ()
    assert {rig.at(20 + step / 2)[0] for step in range(10)} == {last}


def test_25_khz_has_its_own_time_base(rig):
    rig.chip.pwm_frequency = 25000
    rig.chip.breathe(1, [0], rise=0.28, hold=0.28, fall=0.28, off=0.28)
    assert [rig.at(seconds)[0] for seconds in (0.4, 1.0, 1.5)] == [255, 0, 255]


def test_a_masked_interrupt_leaves_intb_high(rig):
    rig.chip.breathe(1, [0], **EVEN, loops=1)
    rig.at(10)
    assert rig.model.intb


def test_auto_clear_after_8_ms(rig):
    rig.chip.interrupt_on_finish = rig.chip.interrupt_auto_clear = True
    rig.chip.breathe(1, [0], **EVEN, loops=1)
    rig.at(2.52 + 0.007)
    assert not rig.model.intb
    rig.at(2.52 + 0.009)
    assert rig.model.intb and rig.chip.read_interrupts().finished == ()


@pytest.mark.parametrize("fault", ["open", "short"])
def test_a_fault_scan_raises_the_chosen_interrupt(rig, fault):
    rig.model.set_fault(1, "open")
    rig.model.set_fault(2, "short")
    setattr(rig.chip, f"interrupt_on_{fault}", True)
    rig.chip.find_faults()
    assert not rig.model.intb
    assert rig.chip.read_interrupts() == (fault == "open", fault == "short", ())


def test_followers_are_set_before_the_leader():
    bus, chips, _ = matrices(3)
    chips[1].synchronize([chips[2], chips[0]])
    assert [(t.address, t.written.hex()) for t in bus.log] == [
        (0x52, "0081"),
        (0x50, "0081"),
        (0x51, "0041"),
    ]


def test_iicrst():
    model = Model3736A()
    model.iicrst.value = True
    chip = IS31FL3736A(SimulatedBus(model), i2c_reset_pin=model.iicrst)
    edges = []
    model.iicrst._on_edge = edges.append
    chip.reset_i2c()
    chip[3] = 1
    assert edges == [True, False] and lit(model.levels) == [3]


@pytest.mark.parametrize("part", PAGED)
def test_a_new_breath_clears_only_its_own_flag(part):
    rig = Rig(part)
    chip = rig.chip
    chip.interrupt_on_finish = chip.interrupt_on_open = True
    rig.model.set_fault(7, "open")
    chip.find_faults()
    for mode in 1, 2:
        chip.breathe(mode, [mode], rise=0.21, hold=0, fall=0.21, off=0, loops=1)
    rig.bus.clock.advance(1)
    chip.breathe(1, [1], rise=1, hold=0, fall=1, off=0, loops=1)
    assert chip.read_interrupts() == (True, False, (2,))
    rig.bus.clock.advance(3)
    assert 1 in chip.read_interrupts().finished
