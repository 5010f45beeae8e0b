"""The pins that choose a chip's address."""

from .lenient import code_of


def pin_code(name: str, net: str) -> int:
    """Return the two address bits that a pin gives when it is wired to ``net``."""
    return code_of(name, net.upper() if isinstance(net, str) else net, ("GND", "SCL", "SDA", "VCC"))
