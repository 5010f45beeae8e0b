"""A callback that fires before each bytecode in turn, as MicroPython's scheduler may."""

import itertools
import sys
from functools import partial

import pytest
from adafruit_bus_device.i2c_device import I2CDevice
from adafruit_register import register_bits
from adafruit_register.i2c_bits import RWBits
from adafruit_register.register_accessor import I2CRegisterAccessor
from datasheets import assert_agrees
from rigs import TIERS, Ammeter, Rig

from is31fl_host.sim import RegisterDevice, SimulatedBus

pytestmark = pytest.mark.usefixtures("no_waiting")


def interrupt(work, n, callback, inside):
    """Call ``callback`` before bytecode ``n`` of the package ``inside``. Return whether it came."""
    count = itertools.count()

    def trace(frame, event, _):
        if not frame.f_globals.get("__name__", "").startswith(inside):
            return None
        frame.f_trace_opcodes = True
        if event == "opcode" and next(count) == n:
            sys.settrace(None)
            callback()
        return trace

    sys._getframe().f_trace_opcodes = True  # Python 3.12 needs this before tracing starts.
    old = sys.gettrace()
    sys.settrace(trace)
    try:
        work()
    finally:
        sys.settrace(old)
    return next(count) > n


def each_bytecode(make, operation, callback, step=1):
    """Yield a rig for each bytecode of an operation, after the callback has fired there."""
    for n in itertools.count(0, step):
        rig = make()
        work = partial(operation, rig.chip)
        try:
            if not interrupt(work, n, partial(callback, rig.chip), "adafruit_is31"):
                assert n > 100
                return
        except KeyboardInterrupt:
            pass
        yield rig


def set_the_current(chip):
    chip.current = 10


def fill(chip):
    chip.fill(255)


def draw(chip):
    chip[3] = 9


def ctrl_c(chip):
    raise KeyboardInterrupt


def limited():
    rig = Rig("3196", current_limit=30)
    rig.chip.fill(200)
    rig.meter = Ammeter(rig.model)
    return rig


@pytest.mark.parametrize(("operation", "step"), [(set_the_current, 1), (fill, 3)])
def test_a_callback_draws_under_a_limit(operation, step):
    for rig in each_bytecode(limited, operation, draw, step):
        assert rig.meter.most <= 30
        assert rig.chip.average_current() == pytest.approx(rig.meter.read())


@pytest.mark.parametrize("operation", [set_the_current, fill])
def test_the_driver_works_after_ctrl_c(operation):
    for rig in each_bytecode(lambda: Rig("3196"), operation, ctrl_c):
        rig.bus.unlock()  # The lock of I2CDevice is not ours to guard.
        rig.chip.fill(7)
        assert_agrees(rig)
        rig.chip.deinit()
        assert not rig.model.awake


class Sensor:
    old_style = RWBits(8, 5, 0)
    new_style = register_bits.RWBits(8, 5, 0)

    def __init__(self):
        self.bus = SimulatedBus(RegisterDevice(0x18))
        self.i2c_device = I2CDevice(self.bus, 0x18)
        self.register_accessor = I2CRegisterAccessor(self.i2c_device)


@pytest.mark.parametrize("tier", TIERS)
@pytest.mark.parametrize("name", ["old_style", "new_style"])
def test_a_callback_does_not_corrupt_another_driver(name, tier):
    chip, sensor = Rig("3736A", tier=tier).chip, Sensor()

    def callback():
        chip.global_current, chip.pull_up = 200, 32000

    for n in itertools.count():
        if not interrupt(lambda: setattr(sensor, name, 0x77), n, callback, "adafruit_register"):
            break
        assert sensor.bus.log[-1].written == b"\x05\x77"
    assert n > 20
