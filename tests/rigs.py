"""Drivers on the simulator, and on a mocked I2CDevice."""

import importlib
import threading
import time
from unittest import mock

from adafruit_is31fl_multi.is31fl3196 import IS31FL3196
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3236 import IS31FL3236, IS31FL3236A
from adafruit_is31fl_multi.is31fl3716 import IS31FL3716
from adafruit_is31fl_multi.is31fl3731 import IS31FL3731
from adafruit_is31fl_multi.is31fl3733 import IS31FL3733, IS31FL3733B
from adafruit_is31fl_multi.is31fl3736 import IS31FL3736
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.is31fl3737 import IS31FL3737
from adafruit_is31fl_multi.is31fl3741 import IS31FL3741, IS31FL3741A
from is31fl_host import sim
from is31fl_host.sim import Model3736A, SimulatedBus

PARTS = {
    "3218": (IS31FL3218, sim.Model3218),
    "3196": (IS31FL3196, sim.Model3196),
    "3716": (IS31FL3716, sim.Model3716),
    "3736A": (IS31FL3736A, sim.Model3736A),
    "3733": (IS31FL3733, sim.Model3733),
    "3733B": (IS31FL3733B, sim.Model3733B),
    "3736": (IS31FL3736, sim.Model3736),
    "3737": (IS31FL3737, sim.Model3737),
    "3236": (IS31FL3236, sim.Model3236),
    "3236A": (IS31FL3236A, sim.Model3236A),
    "3731": (IS31FL3731, sim.Model3731),
    "3741": (IS31FL3741, sim.Model3741),
    "3741A": (IS31FL3741A, sim.Model3741A),
}
ALL = list(PARTS)
USUAL = ["3218", "3196", "3716", "3736A"]
PAGED = ["3736A", "3733", "3733B", "3736", "3737"]
DIVIDED = ["3236", "3236A"]
SCALED = ["3741", "3741A"]
SWITCHED = ["3218", "3196", *PAGED, *DIVIDED, "3731"]  # Each LED has an on/off bit.
PWM = [*SWITCHED, *SCALED]
SCANNING = ["3716", *PAGED, *SCALED]  # They can test their LEDs.
MATRICES = [*SCANNING, "3731"]
ADJUSTABLE = ["3196", *SCANNING]  # Their current can be set.
MODULES = {part: driver.__module__.rpartition(".")[2] for part, (driver, _) in PARTS.items()}
LAYOUTS = [(8, 7), (9, 6), (10, 5), (10, 4), (10, 3), (10, 2), (10, 1)]


TIERS = ["basic", "full"]


def driver_of(part, tier):
    if tier == "full":
        return PARTS[part][0]
    module = importlib.import_module(f"adafruit_is31fl_multi.basic.{MODULES[part]}")
    return getattr(module, f"IS31FL{part}")


class Rig:
    def __init__(self, part, pin=False, tier="full", **options):
        self.part = part
        self.driver, model = driver_of(part, tier), PARTS[part][1]
        self.model = model()
        self.bus = SimulatedBus(self.model)
        if pin:
            options["shutdown_pin"] = self.model.sdb
        self.chip = self.driver(self.bus, **options)
        self.bus.log.clear()

    def at(self, seconds):
        """Return the levels at this time on the bus's clock."""
        self.bus.clock.advance(seconds - self.bus.clock.now)
        return self.model.levels

    def watch(self, what="levels"):
        return watch(self.model, what)


def watch(model, what="levels"):
    """Return a list that gains the model's levels after every register write."""
    seen = []
    model.on_change = lambda: seen.append(getattr(model, what))
    return seen


def patched_sleep(sleep):
    """Replace time.sleep for the main thread only: displayio starts a thread that naps."""
    real = time.sleep

    def choose(seconds):
        (sleep if threading.current_thread() is threading.main_thread() else real)(seconds)

    return mock.patch.object(time, "sleep", choose)


def lit(levels):
    return [index for index, level in enumerate(levels) if level]


def matrices(count, **options):
    """Return a bus, and that many IS31FL3736A drivers and models on it."""
    models = [Model3736A(0x50 + n) for n in range(count)]
    bus = SimulatedBus(*models)
    chips = [IS31FL3736A(bus, model.address, **options) for model in models]
    bus.log.clear()
    return bus, chips, models


class Mocked:
    """A driver whose I2CDevice is a mock. Transactions are hex text; a read adds ``<count``."""

    def __init__(self, part, tier="full", **options):
        self._sent = []
        self.replies = []
        self.device = mock.MagicMock()
        self.device.__enter__.return_value = self.device
        self.device.__exit__.return_value = False
        self.device.write.side_effect = self._write
        self.device.write_then_readinto.side_effect = self._read
        target = "adafruit_bus_device.i2c_device.I2CDevice"
        with mock.patch(target, return_value=self.device):
            self.chip = driver_of(part, tier)(mock.sentinel.bus, **options)
        self.start_up = self.sent()

    def _write(self, data, *, start=0, end=None):
        self._sent.append(bytes(data[start:end]).hex(" "))

    def _read(self, out, into):
        self._sent.append(f"{out.hex(' ')} <{len(into)}")
        if self.replies:
            into[:] = self.replies.pop(0)

    def sent(self):
        sent, self._sent = self._sent, []
        return sent


def page(number):
    return ["fe c5", f"fd 0{number}"]


def raw(bus, address, *transactions):
    """Write hex transactions with no driver, and return the last read (``"f1 <1"``)."""
    result = None
    assert bus.try_lock()
    try:
        for transaction in transactions:
            data, _, count = transaction.partition("<")
            if count:
                result = bytearray(int(count))
                bus.writeto_then_readfrom(address, bytes.fromhex(data), result)
            else:
                bus.writeto(address, bytes.fromhex(data))
    finally:
        bus.unlock()
    return result


def art(canvas):
    return [
        "".join(".#"[bool(canvas.pixel(x, y))] for x in range(canvas.width))
        for y in range(canvas.height)
    ]


class Ammeter:
    def __init__(self, *models):
        self.models, self.most = models, 0
        for model in models:
            model.on_change = self.read

    def read(self):
        now = sum(sum(model.currents) for model in self.models)
        self.most = max(self.most, now - 1e-6)
        return now
