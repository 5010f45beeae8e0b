"""A subclass's own descriptors from adafruit_register, and our Field, on both tiers."""

import threading

import pytest
from adafruit_register import _BUFFER
from adafruit_register.register_bit import RWBit
from adafruit_register.register_bits import ROBits, RWBits
from adafruit_register.register_struct import Struct, UnaryStruct
from datasheets import FIELDS
from rigs import ALL, PAGED, PARTS, TIERS, Ammeter, Rig, driver_of

from is31fl_host.sim import SimulatedBus

both = pytest.mark.parametrize("tier", TIERS)


def subclassed(part, tier, options=None, **descriptors):
    model = PARTS[part][1]()
    bus = SimulatedBus(model)
    chip = type("Mine", (driver_of(part, tier),), descriptors)(bus, **options or {})
    bus.log.clear()
    return chip, model, bus


def written(bus):
    found = [transaction.written.hex(" ") for transaction in bus.log]
    bus.log.clear()
    return found


@both
def test_each_kind_of_descriptor_sends(tier):
    chip, _, bus = subclassed(
        "3196",
        tier,
        gain=RWBits(3, 0x04, 0),
        audio=RWBit(0x03, 2),
        mark=UnaryStruct(0x06, "B"),
        ramps=Struct(0x1A, "BB"),
        config=ROBits(8, 0x04, 0),
    )
    chip.gain, chip.audio = 5, True
    chip.mark, chip.ramps = 3, (0x11, 0x22)
    assert written(bus) == ["04 05", "03 04", "06 03", "1a 11", "1b 22"]
    assert (chip.gain, chip.audio, chip.mark, chip.ramps) == (5, True, 3, (0x11, 0x22))
    assert (chip.audio_gain, chip.audio_enabled, chip.breathing_mark_channel) == (15, True, 3)
    chip.current = 40
    assert written(bus) == ["04 45"] and chip.config == 0x45


# A matrix's interrupt mask is on no page, and a subclass's addresses mean page 3.
EVERY_FIELD = [(part, name) for part in ALL for name in FIELDS[part]]
WITHIN_REACH = [(part, name) for part, name in EVERY_FIELD if not name.startswith("interrupt_")]


@both
@pytest.mark.parametrize(("part", "name"), WITHIN_REACH)
def test_the_datasheet_s_numbers_reach_every_field(part, name, tier):
    register, bit, width, codes = FIELDS[part][name]
    address = register[1] if isinstance(register, tuple) else register
    chip, model, bus = subclassed(part, tier, mine=RWBits(width, address, bit))
    chip[0] = 9  # This turns a matrix to another page.
    old = chip.mine
    value, code = next((value, code) for value, code in codes.items() if code != old)
    bus.fail()
    with pytest.raises(OSError):
        chip.mine = code
    assert chip.mine == old
    chip.mine = code
    assert getattr(chip, name) == value
    assert model.registers[register] >> bit & (1 << width) - 1 == code
    if tier == "full":
        before = model.registers
        model.power_cycle()
        chip.restore()
        assert model.registers == before


@both
@pytest.mark.parametrize("part", PAGED)
def test_several_registers_are_one_burst(part, tier):
    chip, model, bus = subclassed(part, tier, pulls=Struct(0x0F, "BB"), both=RWBits(16, 0x0F, 0, 2))
    chip.pulls = 7, 6
    assert written(bus) == ["0f 07 06"] and chip.both == 0x0607
    assert (chip.pull_up, chip.pull_down) == (32000, 16000)


@both
def test_a_struct_whose_second_register_fails_keeps_both(tier):
    chip, _, bus = subclassed("3196", tier, ramps=Struct(0x1A, "BB"))
    bus.fail(2)
    with pytest.raises(OSError):
        chip.ramps = 1, 2
    assert chip.ramps == (0, 0)


@both
def test_a_register_that_holds_no_setting_is_refused(tier):
    chip, _, bus = subclassed("3218", tier, bits=RWBits(8, 0x17, 0), pair=Struct(0x16, "BB"))
    with pytest.raises(IndexError):
        _ = chip.bits
    with pytest.raises(IndexError):
        chip.bits = 1
    with pytest.raises(IndexError):
        chip.pair = 0, 0
    assert bus.log == []


def test_a_descriptor_for_the_current_keeps_to_dimming_and_the_limit():
    options = {"dimming": "current", "brightness": 0.5, "current_limit": 40}
    chip, model, _ = subclassed("3736A", "full", options, gcc=RWBits(8, 0x01, 0))
    meter = Ammeter(model)
    chip.fill(255)
    chip.gcc = 200
    assert (chip.gcc, chip.global_current, model.registers[3, 0x01]) == (200, 200, 100)
    assert 38 < meter.most <= 40


def test_a_descriptor_beside_a_dimmed_current_leaves_that_alone():
    options = {"dimming": "current", "brightness": 0.25}
    chip, _, bus = subclassed("3196", "full", options, gain=RWBits(3, 0x04, 0))
    chip.gain = 5
    assert written(bus) == ["04 35"] and chip.current == 20  # Code 3 is 5 mA.


@both
@pytest.mark.parametrize(("part", "name"), EVERY_FIELD)
def test_a_field_is_a_whole_rwbits(part, name, tier):
    register, bit, width, codes = FIELDS[part][name]
    chip = Rig(part, tier=tier).chip
    field = getattr(type(chip), name)
    if isinstance(field, property):  # A matrix works out its current from global_current.
        assert name == "current" and part in PAGED
        return
    address = register[1] if isinstance(register, tuple) else register
    plain = RWBits(width, address if (part, name) in WITHIN_REACH else field.address, bit)
    assert isinstance(field, RWBits)
    assert {each: getattr(field, each) for each in vars(plain)} == vars(plain)
    assert name == "current" or RWBits.__get__(field, chip) == codes[getattr(chip, name)]


@both
def test_threads_do_not_send_each_other_s_values(tier):
    """Each write waits until every thread has its own value ready."""
    rigs, meeting = [Rig("3736A", tier=tier) for _ in range(3)], threading.Barrier(3)
    scratch = bytes(_BUFFER)

    def drive(rig, value):
        write = rig.model.write
        rig.model.write = lambda data: (meeting.wait(5), write(data))
        rig.chip.global_current = value

    threads = [threading.Thread(target=drive, args=(rig, n)) for n, rig in enumerate(rigs, 201)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert [rig.model.registers[3, 0x01] for rig in rigs] == [201, 202, 203]
    assert [rig.chip.global_current for rig in rigs] == [201, 202, 203]
    assert bytes(_BUFFER) == scratch
