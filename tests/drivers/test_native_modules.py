"""What a board's native modules and short stack do, imitated on a computer."""

import pytest
from adafruit_bus_device import i2c_device
from rigs import ALL, TIERS, Rig, lit

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import RGBPixels


@pytest.fixture
def native(monkeypatch):
    python = i2c_device.I2CDevice
    members = "__enter__", "__exit__", "readinto", "write", "write_then_readinto"

    def make(i2c, device_address, probe=True):
        hidden = python(i2c, device_address, probe)
        found = {name: staticmethod(getattr(hidden, name)) for name in members}
        found["__enter__"] = lambda self: hidden.__enter__() and self
        return type("I2CDevice", (), found)()

    monkeypatch.setattr(i2c_device, "I2CDevice", make)


@pytest.mark.parametrize("part", ALL)
def test_an_i2c_device_with_only_the_native_members(native, part):
    rig = Rig(part, pin=True)
    rig.chip.deinit()
    rig.driver(rig.bus, shutdown_pin=rig.model.sdb)[1] = 255
    assert lit(rig.model.levels) == [1]


@pytest.mark.parametrize("words", ["pystack exhausted", "maximum recursion depth exceeded"])
@pytest.mark.parametrize("tier", TIERS)
def test_a_full_stack_is_not_a_missing_chip(words, tier):
    rig = Rig("3736A", tier=tier)
    rig.bus.fail(error=RuntimeError(words))
    with pytest.raises(RuntimeError, match=f"^{words}$"):
        rig.driver(rig.bus)


@pytest.mark.parametrize("view", [Canvas, RGBPixels])
def test_a_full_stack_ends_a_view_s_show_at_once(view):
    first, second = Rig("3736A"), Rig("3736A")
    first.chip.buffer[0] = second.chip.buffer[0] = 1
    first.bus.fail(error=RuntimeError("pystack exhausted"))
    with pytest.raises(RuntimeError):
        view([first.chip, second.chip]).show()
    assert second.bus.log == []
