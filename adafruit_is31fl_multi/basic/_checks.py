"""The judging of unusual input and the wording of errors, which take no heap until needed."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from . import Chip
    from ._types import Name, Unchecked


def name_of(name: "Name") -> str:
    """Return a name, or that of a field on its owner. Boards do not tell a descriptor its name."""
    if isinstance(name, str):
        return name
    field, kind = getattr(name[0], "name", name[0]), type(name[1])
    if isinstance(field, str):
        return field
    return [each for each in dir(kind) if getattr(kind, each, None) is field][0]


def out_of_range(
    name: "Name", number: str, value: "Unchecked", low: float, high: float
) -> Exception:
    """Return the error for a value that is not such a ``number`` in its range."""
    message = "%s must be a %s from %s to %s, not %r" % (name_of(name), number, low, high, value)
    try:
        _ = value < 0 if number == "number" else value | 0
    except TypeError:
        return TypeError(message)
    return IndexError(message) if name == "index" else ValueError(message)


def whole(name: str, value: "Unchecked", low: int, high: int) -> int:
    """Return a whole number of any type from ``low`` to ``high``."""
    try:
        if low <= value | 0 <= high:  # Of all numbers, only the whole ones have "|".
            return int(value)
    except TypeError:
        pass
    raise out_of_range(name, "whole number", value, low, high)


def real(name: str, value: float, low: float, high: float) -> float:
    """Return a number of any type from ``low`` to ``high``."""
    try:
        if low <= value <= high:
            return float(value)
    except TypeError:
        pass
    raise out_of_range(name, "number", value, low, high)


def choice(name: "Name", value: object, values: "Sequence[Unchecked]") -> Exception:
    """Return the error for a value that is not among ``values``."""
    low, high = values[0], values[-1]
    if type(low) is type(high) is int and high - low == len(values) - 1 > 1:
        return out_of_range(name, "whole number", value, low, high)
    allowed = ", ".join(repr(each) for each in values if each is not ...)
    return ValueError("%s must be one of %s, not %r" % (name_of(name), allowed, value))


def seconds(name: "Name", value: float, low: float, high: float) -> float:
    """Return a time of any type from just under ``low`` to ``high``."""
    try:
        return real("", value, low * 0.95, high + 0.0005)
    except (TypeError, ValueError) as error:
        message = "%s must be from %g to %g seconds, not %r"
        raise type(error)(message % (name_of(name), low, high, value))


def pauses(chip: "Unchecked") -> None:
    """Refuse a breathing mode that has LEDs and no pause."""
    modes = {chip.led_mode[led] for led in range(len(chip))}
    if any(number and not chip.mode(number).off for number in modes):
        raise ValueError("At a pwm_frequency of 26700, no mode can breathe with off=0")


def is_bus_failure(error: BaseException) -> bool:
    """Return whether an error is the bus's. Some raise ``RuntimeError``, as a full stack does."""
    if isinstance(error, RuntimeError):
        return "pystack" not in str(error) and "recursion" not in str(error)
    return isinstance(error, OSError)


def failure(chip: "Chip", i2c: object, address: object, error: Exception) -> Exception:
    """Return the error to raise for a constructor that has met ``error``."""
    if not (isinstance(address, int) and address in chip._ADDRESSES):
        return _bad_address(chip._NAME, chip._ADDRESSES, address)
    if hasattr(i2c, "readfrom_mem_into") and not hasattr(i2c, "try_lock"):
        return TypeError(
            "A machine.I2C has no lock. Wrap it once for all its drivers: i2c = MachineI2C(i2c), "
            "with MachineI2C from adafruit_is31fl_multi.machine_i2c"
        )
    if is_bus_failure(error) and not chip.register_accessor.connected:
        return ValueError("No %s answers at address 0x%02X (%s)" % (chip._NAME, address, error))
    if type(error) is ValueError and not error.args and chip.enabled not in (False, True):
        return RuntimeError(
            "This firmware was built without descriptors (MICROPY_PY_DESCRIPTORS), so settings "
            "would never reach the chip. Use a build that has them"
        )
    return error


def _bad_address(part: str, addresses: range, address: object) -> Exception:
    """Return the error for an address that the chip cannot have."""
    allowed = ", ".join("0x%02X" % each for each in addresses)
    message = "An %s has address %s, not " % (part, allowed)
    if not isinstance(address, int):
        return TypeError(message + repr(address))
    message += "0x%02X" % address
    if address >> 1 in addresses:
        message += ", which is the datasheet's 8-bit form: use 0x%02X" % (address >> 1)
    return ValueError(message)
