"""A simulated I2C bus, and a model of each chip to attach to it. Runs on MicroPython too.

The models are written from the datasheets, and share nothing with the drivers that they check.
"""

from .bus import SimulatedBus, Transaction
from .clock import Clock
from .device import RegisterDevice
from .model import Model, ProtocolError
from .model373x import Model3733, Model3733B, Model3736, Model3737
from .model3196 import Model3196
from .model3218 import Model3218
from .model3236 import Model3236, Model3236A
from .model3716 import Model3716
from .model3731 import Model3731
from .model3736a import Model3736A
from .model3741 import Model3741, Model3741A
from .pin import SimulatedPin

__all__ = [
    "Clock",
    "Model",
    "Model3196",
    "Model3218",
    "Model3236",
    "Model3236A",
    "Model3716",
    "Model3731",
    "Model3733",
    "Model3733B",
    "Model3736",
    "Model3736A",
    "Model3737",
    "Model3741",
    "Model3741A",
    "ProtocolError",
    "RegisterDevice",
    "SimulatedBus",
    "SimulatedPin",
    "Transaction",
]
