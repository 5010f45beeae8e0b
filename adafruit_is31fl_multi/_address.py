"""I2C addresses: from the wiring of the address pins, and the errors for a wrong one."""

from ._shadow import code_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def pin_code(name: str, net: str) -> int:
    """Return the two address bits that a pin gives when it is wired to ``net``."""
    return code_of(name, net.upper() if isinstance(net, str) else net, ("GND", "SCL", "SDA", "VCC"))


def impossible(chip: "Any", address: "Any") -> Exception:
    """Return the error for an address that the chip cannot have."""
    allowed = ", ".join("0x%02X" % each for each in chip._ADDRESSES)
    message = "An %s has address %s, not " % (chip._NAME, allowed)
    if not isinstance(address, int):
        return TypeError(message + repr(address))
    message += "0x%02X" % address
    if address >> 1 in chip._ADDRESSES:
        message += ", which is the datasheet's 8-bit form: use 0x%02X" % (address >> 1)
    return ValueError(message)


def absent(chip: "Any", address: int, error: Exception) -> Exception:
    """Return the error for a chip that did not answer its first write."""
    return ValueError("No %s answers at address 0x%02X (%s)" % (chip._NAME, address, error))
