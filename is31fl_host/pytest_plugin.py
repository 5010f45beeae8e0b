"""The ``simulated_bus`` fixture. pytest finds it wherever this package is installed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import pytest

from . import sim

if TYPE_CHECKING:
    from adafruit_is31fl_multi.basic import Chip


class _StockedBus(sim.SimulatedBus):
    """A bus that has a model for each driver. One that the test has attached is never replaced."""

    def __init__(self) -> None:
        super().__init__(sim.Model3218(), sim.Model3196(), sim.Model3716(), sim.Model3736A())
        self._supplied = list(self.chips)

    def supply(self, driver: Chip, bus: object, address: int) -> None:
        """See that a new driver finds its own part, if it is on this bus."""
        if bus is not self:
            return
        model = getattr(sim, driver.part_number.replace("IS31FL", "Model"))(address)
        model.clock = self.clock
        old = next((chip for chip in self.chips if chip.address == address), None)
        if old is None:
            self.attach(model)
        elif old in self._supplied and old not in self._unplugged and old.part != model.part:
            self.chips[self.chips.index(old)] = model
        self._supplied.append(model)


@pytest.fixture
def simulated_bus() -> Iterator[sim.SimulatedBus]:
    """A new bus on which each driver finds a model of its own part at its address. For other code,
    it has an IS31FL3218, 3196, 3716 and 3736A at their default addresses."""
    from ._watching import new_drivers  # Only now, since every run of pytest loads this module.

    bus = _StockedBus()
    with new_drivers(bus.supply):
        yield bus
