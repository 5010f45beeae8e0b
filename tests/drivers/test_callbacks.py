"""A timer's callback that fires during each transfer of each operation in turn, and after it."""

import sys
from functools import partial

import fake_machine
import pytest
from cases import LASTING, UNDONE, busy, run
from datasheets import assert_agrees, report
from rigs import ALL, PARTS, Rig

from adafruit_is31fl_multi.machine_i2c import MachineI2C
from adafruit_is31fl_multi.rgb import MonoPixels
from is31fl_host.sim import Model3196, Model3218

pytestmark = pytest.mark.usefixtures("no_waiting")
FAMILIES = ["3218", "3196", "3716", "3736A", "3236A"]
OPERATIONS = [
    pytest.param(part, partial(run, code=code), id=f"{part}-{code}")
    for parts, code in LASTING + UNDONE
    for part in parts
    if part in FAMILIES
]


class Port(fake_machine.I2C):
    """Calls ``callback`` as its ``n``-th transfer ends, when the lock of MachineI2C is held."""

    n = callback = None

    def _call(self, *arguments):
        result = super()._call(*arguments)
        if self.n is not None:
            self.n -= 1
            if self.n == 0:
                self.callback()
        return result


def interrupted(part, operation, callback, limit=None):
    """Yield a rig for each transfer of the operation, after the callback has fired there."""
    for n in range(1, 1000):
        rig, port = busy(part), Port(0)
        port.bus = rig.bus
        rig.i2c = rig.chip.i2c_device.i2c = MachineI2C(port)
        rig.chip.current_limit = limit
        port.n, port.callback = n, lambda rig=rig: callback(rig)
        operation(rig)
        if port.n > 0:
            assert n > 1
            return
        yield rig


@pytest.mark.parametrize(("part", "operation"), OPERATIONS)
@pytest.mark.parametrize("limit", [None, 5000])
def test_drawing_is_out_before_the_interrupted_call_returns(part, operation, limit):
    def blink(rig):
        rig.chip[3] = 0 if part == "3716" else 123

    for rig in interrupted(part, operation, blink, limit):
        assert rig.chip[3] == (0 if part == "3716" else 123)
        rig.chip.hardware_shutdown = False
        assert_agrees(rig)


OTHER_CALLS = {
    "enabled": lambda chip: setattr(chip, "enabled", False),
    "reset": lambda chip: chip.reset(),
    "restore": lambda chip: chip.restore(),
    "deinit": lambda chip: chip.deinit(),
    "current_limit": lambda chip: setattr(chip, "current_limit", 1),
    "hardware_shutdown": lambda chip: setattr(chip, "hardware_shutdown", True),
}


@pytest.mark.parametrize(("part", "operation"), OPERATIONS)
@pytest.mark.parametrize("other", OTHER_CALLS)
def test_other_calls_are_refused_and_do_no_harm(part, operation, other):
    def meddle(rig):
        with pytest.raises(RuntimeError, match="callback has interrupted"):
            OTHER_CALLS[other](rig.chip)

    calm = busy(part)
    operation(calm)
    for rig in interrupted(part, operation, meddle):
        assert report(rig) == report(calm) and rig.model.registers == calm.model.registers


@pytest.mark.parametrize(("part", "operation"), OPERATIONS)
def test_another_chip_on_the_same_bus(part, operation):
    def use_another(rig):
        model = rig.bus.attach(Model3218() if part == "3196" else Model3196())
        chip = PARTS["3218" if part == "3196" else "3196"][0](rig.i2c)
        chip[0], chip.enabled = 9, True
        assert model.levels[0] == 9

    calm = busy(part)
    operation(calm)
    for rig in interrupted(part, operation, use_another):
        assert rig.model.registers == calm.model.registers


@pytest.mark.parametrize("part", ALL)
def test_a_strip_and_brightness_from_a_callback(part):
    def dim(rig):
        MonoPixels(rig.chip)[3] = 0
        rig.chip.brightness = 0.5

    for rig in interrupted(part, lambda rig: rig.chip.fill(200), dim):
        assert (rig.chip.brightness, rig.chip[3]) == (0.5, 0)
        assert_agrees(rig)


def set_a_level(chip):
    chip[1] = 200


def set_a_field(chip):
    chip.enabled = True


def set_the_brightness(chip):
    chip.brightness = 0.5


@pytest.mark.parametrize("part", ["3218", "3716", "3736A"])
@pytest.mark.parametrize("limit", [None, 5000])
@pytest.mark.parametrize("operation", [set_a_level, set_a_field, set_the_brightness])
def test_drawing_between_any_two_lines(part, limit, operation):
    """On a board, a callback can also come between transfers."""
    for victim in range(1, 5000):
        rig, lines = Rig(part, current_limit=limit), [0]
        rig.chip[0] = 1  # After a first frame, a change of one LED takes a short cut.
        port = fake_machine.I2C(0)
        port.bus = rig.bus
        rig.chip.i2c_device.i2c = MachineI2C(port)

        def trace(frame, event, _, rig=rig, victim=victim, lines=lines):
            if "adafruit_is31fl_multi" not in frame.f_code.co_filename:
                return None
            lines[0] += event == "line"
            if event == "line" and lines[0] == victim:
                rig.chip[3] = 99
            return trace

        previous = sys.gettrace()
        sys.settrace(trace)
        try:
            operation(rig.chip)
        finally:
            sys.settrace(previous)
        if lines[0] < victim:
            break
        assert rig.chip[3] == 99
        assert_agrees(rig)
    assert 20 < victim < 4999
