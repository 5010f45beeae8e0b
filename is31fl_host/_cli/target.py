"""The bus that a command works on, and the chips that it has taken over."""

from __future__ import annotations

import argparse
from typing import Any

from adafruit_is31fl_multi._core.chip import Chip
from adafruit_is31fl_multi.is31fl3741 import IS31FL3741

from ..sim import SimulatedBus
from . import hardware
from .options import CommandError, size_of
from .parts import PARTS

_CHECK = "check its power, SDA, SCL and SDB, and --address"
# No command knows the resistor. With the 2.2 kOhm of Adafruit's boards, this gives 14 mA, where the
# driver's own 128 would give 87 mA to an output that is rated for 38.
_SAFE_3741_CURRENT = 20


class Target:
    """As a context manager, it leaves the LEDs dark and words any failure of the bus."""

    def __init__(self, options: argparse.Namespace, simulator: SimulatedBus | None = None) -> None:
        self._options = options
        self.drivers: list[Any] = []
        self.models: list[Any] = []
        self.other_buses: list[SimulatedBus] = []
        self.bus: Any
        if options.board:
            self.bus = hardware.board_bus()
        elif options.hardware:
            self.bus = hardware.linux_bus(options.bus)
        else:
            self.bus = simulator or SimulatedBus(logging=False)

    def open(self, name: str) -> Any:
        """Return a driver with ``auto_write`` off, for a model or for the real chip."""
        part = PARTS[name]
        options = self._options
        where = {} if options.address is None else {"address": options.address}
        extra = {"layout": size_of(options.layout)} if options.layout else {}
        if not options.hardware:
            try:
                self.models.append(self.bus.attach(part.model(strict=not options.lenient, **where)))
            except ValueError:
                pass  # The driver refuses the address too, and says more.
        try:
            self.drivers.append(part.driver(self.bus, auto_write=False, **where, **extra))
        except ValueError as error:
            absent = isinstance(error.__context__, (OSError, RuntimeError))
            raise CommandError(f"{error}: {_CHECK}" if absent else str(error)) from error
        driver = self.drivers[-1]
        if isinstance(driver, IS31FL3741):
            driver.global_current = _SAFE_3741_CURRENT  # No LED is lit yet.
        return driver

    def darken(self) -> Exception | None:
        """Turn off every chip that still answers. Return the error of one that does not."""
        failure = None
        for chip in self.drivers:
            accessor = chip.register_accessor
            if not (accessor.registers if isinstance(chip, Chip) else accessor).connected:
                continue  # Its constructor has reported that.
            try:
                for bus in self.bus, *self.other_buses:
                    bus.unlock()  # Ctrl-C can fall between taking the lock and its "with".
                if isinstance(chip, Chip):
                    accessor.lock.abandon()  # The script may have been left in mid-call.
                chip.reset()  # A script may have changed the chip behind this driver's back.
                chip.deinit()
            except Exception as error:  # Also from a pin that a script has released.
                failure = error
        return failure

    def __enter__(self) -> Target:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        failure = self.darken()
        if isinstance(error, (OSError, RuntimeError)) and not isinstance(error, BrokenPipeError):
            failure = error
        if failure:
            raise CommandError(f"the chip stopped answering ({failure}): {_CHECK}") from failure
