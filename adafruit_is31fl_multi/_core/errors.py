"""The wording of errors, which takes no heap until one happens."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence


def _is_number(value: object, whole: bool) -> bool:
    try:
        _ = value | 0 if whole else value < 0  # type: ignore[operator]
    except TypeError:
        return False
    return True


def out_of_range(name: str, value: object, low: float, high: float, whole: bool) -> Exception:
    """Return the error for a value that is not a number in its range."""
    kind = "whole number" if whole else "number"
    message = "%s must be a %s from %s to %s, not %r" % (name, kind, low, high, value)
    return ValueError(message) if _is_number(value, whole) else TypeError(message)


def bad_index(index: object, count: int) -> Exception:
    """Return the error for what is no index among ``count`` items."""
    error = out_of_range("index", index, -count, count - 1, True)
    return IndexError(*error.args) if isinstance(error, ValueError) else error


def bad_coordinate(value: object) -> Exception:
    """Return the error for a coordinate that cannot be truncated."""
    message = "x and y must be finite numbers, not %r" % (value,)
    return ValueError(message) if _is_number(value, False) else TypeError(message)


def bad_sequence(name: str, values: object, count: "int | None") -> Exception:
    """Return the error for what is no sequence, or for a list of the wrong length."""
    if isinstance(values, list):
        return ValueError("%s must have %s items, not %d" % (name, count, len(values)))
    return TypeError("%s must be a sequence, not %r" % (name, values))


def bad_choice(name: str, value: object, values: "Sequence[object]") -> Exception:
    """Return the error for a value that is not among ``values``."""
    if isinstance(values, range):
        return out_of_range(name, value, values[0], values[-1], True)
    allowed = ", ".join(repr(choice) for choice in values if choice is not ...)
    return ValueError("%s must be one of %s, not %r" % (name, allowed, value))


def name_of(member: object, owner: type) -> str:
    """Return the name under which a class has ``member``. Boards do not tell a descriptor that."""
    return [name for name in dir(owner) if getattr(owner, name, None) is member][0]


def bad_address(part: str, addresses: range, address: object) -> Exception:
    """Return the error for an address that the chip cannot have."""
    allowed = ", ".join("0x%02X" % each for each in addresses)
    message = "An %s has address %s, not " % (part, allowed)
    if not isinstance(address, int):
        return TypeError(message + repr(address))
    message += "0x%02X" % address
    if address >> 1 in addresses:
        message += ", which is the datasheet's 8-bit form: use 0x%02X" % (address >> 1)
    return ValueError(message)


def no_answer(part: str, address: int, error: Exception) -> Exception:
    """Return the error for a chip that did not answer its first write."""
    return ValueError("No %s answers at address 0x%02X (%s)" % (part, address, error))


def bare_bus() -> Exception:
    """Return the error for a ``machine.I2C`` that was given to a driver as it is."""
    return TypeError(
        "A machine.I2C has no lock. Wrap it once for all its drivers: i2c = MachineI2C(i2c), "
        "with MachineI2C from adafruit_is31fl_multi.machine_i2c"
    )


def no_descriptors() -> Exception:
    """Return the error for firmware on which settings would be stored and ignored."""
    return RuntimeError(
        "This firmware was built without descriptors (MICROPY_PY_DESCRIPTORS), so settings would "
        "never reach the chip. Use a build that has them"
    )


def interrupting() -> Exception:
    """Return the error for an operation that a callback began in the middle of another."""
    return RuntimeError(
        "This callback has interrupted another call to the chip. Here it can draw, show() and set "
        "brightness; leave other settings and operations to the main program"
    )
