"""The address pins, IICRST, and SDB with each datasheet's rules for it."""

import time

from ._choices import code_of
from ._shadow import Shadow

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def pin_code(name: str, net: str) -> int:
    """Return the two address bits that a pin gives when it is wired to ``net``."""
    return code_of(name, net.upper() if isinstance(net, str) else net, ("GND", "SCL", "SDA", "VCC"))


def _check(name: str, pin: "Any") -> None:
    """Refuse what is not a pin object."""
    if not hasattr(pin, "value"):
        raise TypeError("%s must be a DigitalInOut or a machine.Pin, not %r" % (name, pin))


def _drive(pin: "Any", level: bool) -> None:
    """Make a ``DigitalInOut`` or a ``machine.Pin`` an output at ``level``, with no glitch."""
    if hasattr(pin, "switch_to_output"):
        pin.switch_to_output(value=level)
    elif hasattr(pin, "init"):
        pin.init(pin.OUT, value=level)
    else:
        pin.value = level


def _rest(chip: "Any") -> None:
    """Put the chip in software shutdown, as it must be on both edges of SDB.

    A chip that declares ``_RESTING`` listens while SDB is low, and wants its registers up to that
    one written again before SDB rises, with some bits set in one of them.
    """
    last, address, bits = getattr(chip, "_RESTING", (0, 0, 0))
    registers = chip._registers
    saved = bytes(registers)
    try:
        registers[0] &= 0xFE
        registers[address] |= bits
        chip._send(0, last)
    finally:
        registers[:] = saved


def _release(chip: "Any") -> None:
    """Raise SDB. The chip stays in software shutdown, so that nothing old shows."""
    asleep = chip._asleep
    chip._asleep, chip._page = False, None
    try:
        if hasattr(chip, "_RESTING"):
            _rest(chip)
        elif not chip._found:
            # An earlier program may have left this chip lit behind a low SDB. Its datasheet does
            # not say that it listens then, so silence proves nothing.
            try:
                _rest(chip)
            except (OSError, RuntimeError):
                pass
        _drive(chip._pin, True)
    except BaseException:
        chip._asleep = asleep
        raise
    # The rising edge resets the I2C module of an IS31FL3716: keep the bus clear of it.
    time.sleep(0.001)


def _hold(chip: "Any") -> None:
    _drive(chip._pin, False)
    chip._asleep = True


def start(chip: "Any") -> None:
    """Raise SDB for the constructor or for ``reset()``."""
    _check("shutdown_pin", chip._pin)
    if chip._asleep or not chip._found:
        _release(chip)


def hardware_shutdown(chip: "Any", value: bool) -> None:
    """Enter or leave hardware shutdown."""
    wanted = code_of("hardware_shutdown", value, (False, True))
    if wanted == chip._asleep:
        return
    if chip._pin is None:
        raise ValueError("hardware_shutdown needs the constructor's shutdown_pin")
    if wanted:
        with Shadow(chip):
            _rest(chip)
            _hold(chip)
        return
    chip._stale = True
    _release(chip)
    try:
        chip.restore()
    except BaseException:
        _hold(chip)
        raise


def deinit(chip: "Any") -> None:
    """Shut down both ways. The pin darkens the LEDs even when the bus is dead."""
    try:
        chip.enabled = False
        hardware_shutdown(chip, True)
    except BaseException:
        _hold(chip)
        raise


def claim_reset(pin: "Any") -> None:
    """Hold IICRST low, as it must be for the chip to answer."""
    _check("i2c_reset_pin", pin)
    _drive(pin, False)


def reset_i2c(chip: "Any") -> None:
    """Pulse IICRST."""
    pin = chip._i2c_reset_pin
    if pin is None:
        raise ValueError("reset_i2c() needs the constructor's i2c_reset_pin")
    chip._page = None
    try:
        _drive(pin, True)
        time.sleep(0.001)  # The datasheet gives no pulse width.
    finally:
        _drive(pin, False)
