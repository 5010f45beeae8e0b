"""The chips' addresses, and many chips on one bus."""

import pytest
from rigs import ALL, TIERS, Rig, lit

from adafruit_is31fl_multi.is31fl3196 import IS31FL3196
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from is31fl_host.sim import Model3196, Model3736A, SimulatedBus

NETS = ["GND", "SCL", "SDA", "VCC"]


@pytest.mark.parametrize("tier", TIERS)
@pytest.mark.parametrize("part", ALL)
def test_no_address_is_the_default_one(part, tier):
    assert Rig(part, tier=tier, address=None).model.awake


def test_every_3196_address():
    bus = SimulatedBus(*map(Model3196, range(0x64, 0x68)))
    for index, net in enumerate(NETS):
        IS31FL3196(bus, IS31FL3196.address_for(net))[index] = 1
    assert [lit(model.levels) for model in bus.chips] == [[0], [1], [2], [3]]


def test_sixteen_3736a_share_one_bus_and_no_state():
    bus = SimulatedBus(*map(Model3736A, range(0x50, 0x60)))
    addresses = [IS31FL3736A.address_for(addr1=a, addr2=b.lower()) for b in NETS for a in NETS]
    assert addresses == list(range(0x50, 0x60))
    chips = [IS31FL3736A(bus, address, auto_write=False) for address in addresses]
    for n, chip in enumerate(chips):
        chip[6 * n] = 10 + n
        chip.global_current = n
    for chip in chips:
        chip.show()
    for n, (chip, model) in enumerate(zip(chips, bus.chips)):
        assert lit(model.levels) == [6 * n] and model.levels[6 * n] == 10 + n
        assert chip.global_current == model.registers[3, 0x01] == n
