"""A stand-in for an MCP9808 temperature sensor: is31fl run code.py --devices mcp9808.py"""

import math
import time

from is31fl_host.sim import RegisterDevice, SimulatedBus

START = time.monotonic()


def temperature() -> bytes:
    """Return a reading that drifts around 21.5 degrees, in sixteenths of a degree."""
    degrees = 21.5 + math.sin((time.monotonic() - START) / 10)
    return round(16 * degrees).to_bytes(2, "big")


def add_devices(bus: SimulatedBus) -> None:
    # The driver checks the maker's ID in register 6, and the part's in register 7.
    bus.attach(RegisterDevice(0x18, {5: temperature, 6: b"\x00\x54", 7: b"\x04\x00"}))
