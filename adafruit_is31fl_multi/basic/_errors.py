"""Why a constructor has failed. This loads only then, and is small enough to fit even so."""


def bad_address(values: range, address: object) -> Exception:
    """Return the error for an address that the chip cannot have."""
    kind = ValueError if isinstance(address, int) else TypeError
    if len(values) > 4:  # A list of them all would not fit.
        return kind("address must be from 0x%02x to 0x%02x" % (values[0], values[-1]))
    return kind("address must be one of " + ", ".join(map(hex, values)))


def failed_start(
    error: Exception, i2c: object, part_number: str, address: int, connected: bool
) -> Exception:
    """Return a clearer error for one that the first reset has raised, or else that one."""
    if isinstance(error, (AttributeError, TypeError)):
        # This is not checked beforehand, since a test that mocks I2CDevice can pass any bus.
        if isinstance(i2c, type) or not hasattr(i2c, "try_lock"):
            return TypeError("i2c must be a bus, such as board.I2C() or a MachineI2C")
    elif isinstance(error, (OSError, RuntimeError)) and not connected:
        # Some buses raise RuntimeError, as a full stack does. The full drivers have their own copy
        # of this test, since they need it loaded beforehand.
        stack_is_full = "pystack exhausted" in str(error) or "maximum recursion" in str(error)
        if not stack_is_full:
            return ValueError("No %s answers at 0x%02X" % (part_number, address))
    return error
