"""Runs one script on the firmware and on CPython, each against its own strict models.

A script has ``outside(n)``, which has the test do its ``n``-th action at that very moment. On the
firmware that is a write to an address which no model has.
"""

import contextlib
import io
import threading

from is31fl_host._stand_ins import circuitpython, micropython
from is31fl_host._stand_ins.buses import Guarded
from is31fl_host._stand_ins.buttons import Buttons
from is31fl_host._stand_ins.common import replaced
from is31fl_host._stand_ins.digitalio import digitalio
from is31fl_host._stand_ins.header import Header
from is31fl_host._stand_ins.rules import Rules
from is31fl_host._stand_ins.timers import Scheduler
from is31fl_host.sim import SimulatedBus
from tools.rp2040.wiring import EmulatedClock, Wiring

_MAILBOX = 0x6F
_CIRCUITPYTHON = """
import board, busio, digitalio
def new_bus():
    return busio.I2C(board.GP5, board.GP4, frequency=400000)
def new_pin():
    return digitalio.DigitalInOut(board.GP6)
"""
_MICROPYTHON = """
import machine
from adafruit_is31fl_multi.machine_i2c import MachineI2C
def new_bus():
    return MachineI2C(machine.I2C(0, scl=machine.Pin(5), sda=machine.Pin(4)))
def new_pin():
    return machine.Pin(6)
"""
_OUTSIDE = f"""
def outside(number):
    bus.try_lock()
    bus.writeto({_MAILBOX}, bytes((number >> 8, number & 255)))
    bus.unlock()
"""


def prelude(pico):
    """Return the code that makes ``bus`` with the firmware's own I2C."""
    return (_CIRCUITPYTHON if pico.firmware.circuitpython else _MICROPYTHON) + "bus = new_bus()\n"


class _Wiring(Wiring):
    def __init__(self, bus, act):
        super().__init__(bus, {6: bus.chips[0].sdb})
        self._act = act

    def _connect(self, address):
        return address == _MAILBOX or super()._connect(address)

    def _write(self, address, data):
        if address != _MAILBOX:
            return super()._write(address, data)
        self._act(self.bus, data[0] << 8 | data[1])
        return True


def on_firmware(pico, script, models, act):
    """Return what the script prints. ``act`` is called with the simulated bus and ``n``."""
    bus = SimulatedBus(*models, clock=EmulatedClock())
    return pico.run(prelude(pico) + _OUTSIDE + script, _Wiring(bus, act), seconds=600)


def on_cpython(pico, script, models, act):
    bus, lock, printed = SimulatedBus(*models), threading.RLock(), io.StringIO()
    find_bus = lambda pins: Guarded(bus, lock)  # noqa: E731
    header, rules = Header(Buttons([]), [], lock), Rules()
    modules = circuitpython.modules(find_bus, rules, True, threading.Event())
    modules.update(micropython.modules(find_bus, header, Scheduler()))
    modules["digitalio"] = digitalio(header, rules)
    with replaced(modules), contextlib.redirect_stdout(printed):
        names = {"outside": lambda number: act(bus, number)}
        exec(prelude(pico), names)
        names["new_pin"] = lambda: models[0].sdb
        exec(script, names)
    return printed.getvalue()
