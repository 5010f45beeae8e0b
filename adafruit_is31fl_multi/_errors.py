"""The wording of errors, which takes no heap until one happens."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def out_of_range(name: str, value: "Any", low: float, high: float, real: bool) -> str:
    """Return the message for a value that is not a number in its range."""
    kind = "number" if real else "whole number"
    return "%s must be a %s from %s to %s, not %r" % (name, kind, low, high, value)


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
