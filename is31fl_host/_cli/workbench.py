"""The surroundings of a script under ``is31fl run``: its buses, and what it builds on them."""

from __future__ import annotations

import argparse
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from typing import Any

from adafruit_is31fl_multi import _core
from adafruit_is31fl_multi._core.chip import Chip
from adafruit_is31fl_multi._drawing import Group

from .._appearance import Panel
from .._appearance.build import Build
from .._stand_ins import circuitpython, micropython
from .._stand_ins.buses import Guarded, Wire
from .._stand_ins.common import patched, replaced
from .._stand_ins.timers import Scheduler
from ..sim import Clock, Model
from .devices import load_devices
from .parts import PARTS, USUAL, part_of
from .target import Target


class Workbench:
    """Without ``--chip``, each simulated bus has the four usual chips at their default addresses,
    and each driver that the script makes gets a model. Only models that it writes to are shown."""

    def __init__(self, options: argparse.Namespace) -> None:
        self._options = options
        self._lock = threading.RLock()  # Held for each transfer, and while a frame is taken.
        self._build = Build()
        self._buses: dict[str, Any] = {}
        self._newcomers: dict[int, Chip] = {}  # Drivers that have yet to write, by address.
        self._devices: list[Any] = []
        self._clock = Clock(realtime=True)
        self.target = Target(options, None if options.hardware else Wire(self, self._clock, ""))
        if options.devices:
            load_devices(options.devices, self.target.bus)
            self._devices = list(self.target.bus.chips)
        if options.chip:
            self.target.open(options.chip)

    def spares(self) -> Sequence[Model]:
        options, strict = self._options, not self._options.lenient
        if not options.chip:
            return [PARTS[name].model(strict=strict) for name in USUAL]
        where = {} if options.address is None else {"address": options.address}
        try:
            return [PARTS[options.chip].model(strict=strict, **where)]
        except ValueError:
            return []  # The driver refuses the address too, and says more.

    def ordered(self, address: int) -> Model | None:
        if self._options.chip or address not in self._newcomers:
            return None
        return part_of(self._newcomers[address]).model(address, strict=not self._options.lenient)

    def reached(self, address: int, device: object, place: str) -> None:
        driver = self._newcomers.pop(address, None)
        if isinstance(device, Model):
            self._build.places[device] = place
            if device not in self.target.models:
                self.target.models.append(device)
            if driver:
                self._build.connect(driver, device)

    def _find_bus(self, pins: str) -> Guarded:
        """Return the bus on some pins. The first is the target's, and on hardware all are."""
        if self._options.hardware:
            return Guarded(self.target.bus, self._lock)
        if pins not in self._buses:
            wire = self.target.bus
            if self._buses:
                wire = Wire(self, self._clock, pins)
                wire.chips += self._devices
                self.target.other_buses.append(wire)
            wire.place = pins
            self._buses[pins] = wire
        return Guarded(self._buses[pins], self._lock)

    def _observe(self, made: object) -> None:
        with self._lock:
            if isinstance(made, Chip):
                self.target.drivers.append(made)
                if not self._options.hardware:
                    self._newcomers[made.i2c_device.device_address] = made
            elif isinstance(made, Group):
                self._build.add_view(made)

    def snapshot(self) -> tuple[Panel, ...]:
        """Return what the build shows just now."""
        with self._lock:
            return self._build.snapshot(self.target.models)

    @contextmanager
    def installed(self) -> Iterator[None]:
        """Meanwhile, a board's modules lead here, and what the script makes is noted."""
        scheduler = Scheduler()
        modules = circuitpython.modules(self._find_bus, not self._options.hardware)
        modules.update(micropython.modules(self._find_bus, scheduler))
        with (
            replaced(modules),
            patched(time, micropython.TIME_FUNCTIONS),
            patched(_core, {"observer": self._observe}),
            closing(scheduler),
        ):
            yield
