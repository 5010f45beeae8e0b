"""The address pins, and pins that the host drives: above all SDB, with the datasheets' rules."""

import time

from .checks import code_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .facts import Facts
    from .protocols import Pin, Unchecked
    from .registers import Registers


def pin_code(name: str, net: str) -> int:
    """Return the two address bits that a pin gives when it is wired to ``net``."""
    return code_of(name, net.upper() if isinstance(net, str) else net, ("GND", "SCL", "SDA", "VCC"))


class Output:
    """A ``DigitalInOut`` or a ``machine.Pin``, which the constructor's argument ``name`` gave."""

    def __init__(self, name: str, pin: "Pin") -> None:
        if not hasattr(pin, "value"):
            raise TypeError("%s must be a DigitalInOut or a machine.Pin, not %r" % (name, pin))
        self._pin: "Unchecked" = pin

    def drive(self, level: bool) -> None:
        """Make the pin an output at ``level``, with no glitch."""
        pin = self._pin
        if hasattr(pin, "switch_to_output"):
            pin.switch_to_output(value=level)
        elif hasattr(pin, "init"):
            pin.init(pin.OUT, value=level)
        else:
            pin.value = level

    def is_high(self) -> bool:
        """Return the level of a pin that has been driven."""
        value = self._pin.value
        return bool(value() if callable(value) else value)

    def pulse(self) -> None:
        """Drive the pin high for a millisecond."""
        try:
            self.drive(True)
            time.sleep(0.001)
        finally:
            self.drive(False)


# The drivers on each pin object, by its id, so that chips which share SDB all know its level.
_sharers: "dict[int, list[ShutdownPin]]" = {}


class ShutdownPin(Output):
    """One chip's SDB. Every method but :meth:`switch` is called inside an operation."""

    def __init__(self, pin: "Pin", registers: "Registers", facts: "Facts") -> None:
        super().__init__("shutdown_pin", pin)
        self.registers, self._facts = registers, facts
        self._resting = bytearray(facts.size)  # Made now, since turning off must not allocate.
        self.rested = False  # The chip was put in software shutdown as SDB fell, or since.
        for key, others in list(_sharers.items()):
            # A program that makes a new pin for each new driver must not pile up the old ones.
            if key != id(pin) and all(other.registers.asleep for other in others):
                del _sharers[key]
        self._sharers = sharers = _sharers.setdefault(id(pin), [])
        # A new driver for a chip takes the place of the last, so that the list stays short.
        sharers[:] = [other for other in sharers if not self._same_chip(other)] + [self]

    def _same_chip(self, other: "ShutdownPin") -> bool:
        ours, theirs = self.registers.device, other.registers.device
        return ours.i2c is theirs.i2c and ours.device_address == theirs.device_address

    def _rest(self, sure: bool) -> None:
        """Put the chip in software shutdown, as it must be on both edges of SDB.

        :param sure: Whether SDB is known to be high. If not, and the datasheet does not say that
            the chip listens while it is low, silence proves nothing.
        """
        registers, facts = self.registers, self._facts
        for address in range(facts.size):
            self._resting[address] = registers.shadow[address]
        facts.rest(self._resting)
        asleep, registers.asleep = registers.asleep, False
        try:
            registers.send(0, facts.listens_to or 0, self._resting)
        except (OSError, RuntimeError):
            if sure or facts.listens_to is not None:
                raise
        finally:
            registers.asleep = asleep
        self.rested = True

    def _drive_all(self, level: bool) -> None:
        self.drive(level)
        self.registers.asleep = not level
        for sharer in self._sharers:
            if sharer.registers.asleep == level:
                sharer.registers.asleep = not level
                sharer.registers.distrust()

    def release(self) -> None:
        """Raise SDB."""
        self._drive_all(True)
        for sharer in self._sharers + [self]:
            sharer.rested = False
        # The rising edge resets the I2C module of some parts: keep the bus clear of it.
        time.sleep(0.001)

    def _wake(self) -> None:
        """Raise SDB with the chip in software shutdown, so that nothing old shows."""
        self.registers.distrust()
        if self._facts.listens_to is not None or not self.rested:
            self._rest(False)
        self.release()

    def start(self) -> None:
        """See that SDB is high, for the constructor or for ``reset()``."""
        if self.registers.asleep or not self.registers.found or not self.is_high():
            self._wake()

    def turn_off(self) -> None:
        """Shut down both ways. The pin darkens the LEDs even when the bus is dead."""
        try:
            if not (self.registers.asleep and self.rested):
                self._rest(not self.registers.asleep)
        finally:
            self._drive_all(False)

    def switch(self, down: int) -> None:
        """Enter or leave hardware shutdown."""
        registers = self.registers
        with registers:
            if down and registers.asleep:  # Perhaps another chip on the pin has pulled it low.
                self.turn_off()
            elif down:
                self._rest(True)
                self._drive_all(False)
            elif registers.asleep:
                self._wake()
                try:
                    registers.restore()
                except BaseException:
                    self._drive_all(False)
                    raise
