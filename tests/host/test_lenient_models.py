"""Models that take what other people's firmware sends, and the stand-in for other devices."""

import random

import pytest
from rigs import ALL, PARTS, lit, page, raw

from is31fl_host.sim import ProtocolError, RegisterDevice, SimulatedBus

AWAKE = [*page(3), "01 ff", "00 01"]


@pytest.mark.parametrize(
    ("part", "transactions", "leds", "kinds"),
    [
        ("3218", ["00 ff", "13 ff ff ff", "01 09", "16 ff", "20 01"], [0], 2),
        ("3196", ["00 01", "01 77 07", "07 00 09 00 00 00 00 01 01 01 ff"], [1], 3),
        ("3716", ["01 81", "0e 00"], [0], 2),
        ("3736A", [*AWAKE, *page(0), "00" + " ff" * 24, *page(1), "00 09 09 09"], [0, 12], 1),
        ("3737", [*AWAKE, "11 <1", "00 01", *page(0), "00 ff", *page(1), "05 09 09"], [60], 2),
        ("3733", [*AWAKE, "12 01", *page(0), "17 80", *page(1), "bf 09" + " ff" * 70], [191], 1),
        ("3236", ["00 01", "26 01", "01 09", "4b 01", "25 01"], [0], 2),
    ],
)
def test_what_has_no_meaning_is_ignored_and_noted_once(part, transactions, leds, kinds):
    strict, lenient = PARTS[part][1](), PARTS[part][1](strict=False)
    with pytest.raises(ProtocolError):
        raw(SimulatedBus(strict), strict.address, *transactions)
    raw(SimulatedBus(lenient), lenient.address, *transactions * 2)
    assert lit(lenient.levels) == leds and len(lenient.warnings) == kinds


@pytest.mark.parametrize("part", ALL)
def test_no_write_upsets_a_lenient_model(part):
    model, chance = PARTS[part][1](strict=False), random.Random(1)
    bus = SimulatedBus(model)
    for _ in range(400):
        register = chance.choice([chance.randrange(0x28), chance.randrange(256)])
        data = bytes([register]) + chance.randbytes(chance.randrange(5))
        raw(bus, model.address, *page(chance.randrange(4)), data.hex())
        assert all(0 <= level <= 255 for level in model.levels)
    assert 0 < len(model.warnings) < 12


def test_a_register_device():
    readings = iter([b"\x01\x02", b"\x03\x04"])
    device = RegisterDevice(0x18, {0: 7, 1: b"\xaa\xbb", 5: lambda: next(readings)})
    bus = SimulatedBus(device)
    assert raw(bus, 0x18, "00 <4") == b"\x07\xaa\xbb\x00"
    assert [raw(bus, 0x18, "05 <2") for _ in range(2)] == [b"\x01\x02", b"\x03\x04"]
    raw(bus, 0x18, "01 11 22 33")
    assert (device.registers[1], device.registers[2]) == (b"\x11\x22", 0x33)
    with pytest.raises(ValueError, match="0 to 255 or bytes"):
        RegisterDevice(0x18, {0: 256})
    with pytest.raises(ValueError, match="0x08 to 0x77"):
        RegisterDevice(0xA0)
