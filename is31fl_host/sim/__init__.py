"""A simulated I2C bus, and a model of each chip to attach to it. Runs on MicroPython too.

The models are written from the datasheets, and share nothing with the drivers that they check.
"""

from .bus import SimulatedBus, Transaction
from .clock import Clock
from .model import Model, ProtocolError
from .model3196 import Model3196
from .model3218 import Model3218
from .model3716 import Model3716
from .model3736a import Model3736A
from .pin import SimulatedPin

__all__ = [
    "Clock",
    "Model",
    "Model3196",
    "Model3218",
    "Model3716",
    "Model3736A",
    "ProtocolError",
    "SimulatedBus",
    "SimulatedPin",
    "Transaction",
]
