"""The surroundings of a script under ``is31fl run``: its bus, and the chips that it uses."""

from __future__ import annotations

import argparse
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any
from unittest import mock

from adafruit_is31fl_multi._chip import Chip

from . import stand_ins
from .target import PARTS, Target


class Workbench:
    """Without ``--chip``, the simulator has all four chips at their default addresses, and gains
    a model for each driver that the script makes. Only the models that it writes to are shown."""

    def __init__(self, options: argparse.Namespace) -> None:
        self.target = Target(options, realtime=True)
        self.lock = threading.RLock()  # Held for each transfer, and while a frame is taken.
        self._options = options
        self._adaptive = not options.hardware and options.chip is None
        if options.chip:
            self.target.open(options.chip)
        elif self._adaptive:
            for _, model in PARTS.values():
                self._attach(model())

    def _attach(self, model: Any) -> None:
        model.on_change = partial(self._use, model)
        self.target.bus.attach(model)

    def _use(self, model: Any) -> None:
        model.on_change = None
        self.target.models.append(model)

    def _provide(self, driver: Chip, address: int) -> None:
        """Put the driver's kind of model at its address, unless a chip in use is there."""
        kind = next(model for part, model in PARTS.values() if isinstance(driver, part))
        try:
            model = kind(address)
        except (TypeError, ValueError):
            return  # The driver refuses the address too, and says more.
        if all(other.address != address for other in self.target.models):
            chips = self.target.bus.chips
            chips[:] = [other for other in chips if other.address != address]
            self._attach(model)

    @contextmanager
    def installed(self) -> Iterator[None]:
        """Meanwhile, ``board`` and ``busio`` lead here, and the drivers that are made are noted."""
        construct = Chip.__init__

        def noted(driver: Chip, i2c: Any, address: int, *others: Any) -> None:
            if self._adaptive:
                with self.lock:
                    self._provide(driver, address)
            construct(driver, i2c, address, *others)
            self.target.drivers.append(driver)

        options = self._options
        modules = stand_ins.modules(self.target.bus, self.lock, not options.hardware)
        replaced = {name: sys.modules.get(name) for name in modules}
        sys.modules.update(modules)
        try:
            with mock.patch.object(Chip, "__init__", noted):
                yield
        finally:
            for name, module in replaced.items():
                if module is None:
                    sys.modules.pop(name, None)
                else:
                    sys.modules[name] = module
