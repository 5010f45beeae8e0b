"""The ``simulated_bus`` fixture. pytest finds it wherever this package is installed."""

import pytest

from .sim import Model3196, Model3218, Model3716, Model3736A, SimulatedBus


@pytest.fixture
def simulated_bus() -> SimulatedBus:
    """A new bus with one model of each chip at its default address."""
    return SimulatedBus(Model3218(), Model3196(), Model3716(), Model3736A())
