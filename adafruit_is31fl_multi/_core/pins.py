"""The address pins, and pins that the host drives: above all SDB, with the datasheets' rules."""

import time

from micropython import const

from .._input import code_of, is_bus_failure

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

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
    """One chip's SDB. A chip must be at *rest*, in software shutdown, on both edges. Whichever
    driver moves the pin, every chip on it gets that, and is synced once the pin is high again.

    :param chip: The bus and the address, which tell one chip from another.
    :param listens_to: If the chip listens while SDB is low: the last register to write at rest.
    :param at_rest: Changes a copy of the cache to what the chip must hold at rest.
    """

    def __init__(
        self,
        pin: "Pin",
        registers: "Registers",
        chip: "tuple[object, int]",
        listens_to: "int | None",
        at_rest: "Callable[[bytearray], None]",
    ) -> None:
        super().__init__("shutdown_pin", pin)
        self.registers, self.chip = registers, chip
        self._listens_to, self._at_rest = listens_to, at_rest
        self.rested = False
        # These are made now, since turning off must not allocate.
        self._image = bytearray((listens_to or 0) + 1)
        self.fall = self._fall
        for key, others in list(_sharers.items()):
            # A program that makes a new pin for each new driver must not pile up the old ones.
            if key != id(pin) and all(other.registers.asleep for other in others):
                del _sharers[key]
        self._sharers = sharers = _sharers.setdefault(id(pin), [])
        # A new driver for a chip takes the place of the last, so that the list stays short.
        sharers[:] = [other for other in sharers if other.chip != chip] + [self]

    def _rest(self) -> None:
        registers, asleep = self.registers, self.registers.asleep
        for address in range(len(self._image)):
            self._image[address] = registers.cache[address]
        self._at_rest(self._image)
        self.rested, registers.dirty = False, True
        try:
            if asleep:
                registers.asleep, registers.page = False, None
            registers.send(0, len(self._image) - 1, self._image)
        except BaseException as error:
            registers.asleep = asleep
            # While SDB is low, the silence of a chip that need not listen proves nothing.
            if not (asleep and self._listens_to is None and is_bus_failure(error)):
                raise
        else:  # It stays dark until a whole sync has woken it, so what it holds does not matter.
            self.rested = registers.asleep = True
            registers.dirty = False

    def _fall(self) -> None:
        if not (self.registers.asleep and self.rested):
            self._rest()

    def before_rise(self) -> None:
        """See that nothing old will show, even if the supply has dipped."""
        if self._listens_to is not None or not self.rested:
            self._rest()

    def follow(self, step: "Callable[[], None] | None") -> None:
        """Rest or sync this chip for another's driver, which its silence must not hold up."""
        registers = self.registers
        if self.rested and not registers.obj.enabled and (registers.asleep or registers.dirty):
            return  # It is done with, and its bus may be too.
        try:
            if step:
                registers.force(step)
            else:
                registers.change()
        except Exception as error:
            if not (isinstance(error, ValueError) or is_bus_failure(error)):
                raise
            registers.must_clear = True

    def _check(self) -> None:
        self.registers.lock.check()
        for sharer in self._sharers:
            sharer.registers.lock.check()

    def _lower(self) -> None:
        try:
            for sharer in self._sharers:
                if sharer.chip != self.chip:
                    sharer.follow(sharer.fall)
        finally:
            self.drive(False)
            self.registers.asleep = True
            for sharer in self._sharers:
                sharer.registers.asleep = True

    def rise(self) -> None:
        """Raise SDB, and wake the other chips that it held low."""
        sleepers = [each for each in self._sharers + [self] if each.registers.asleep]
        others = [each for each in sleepers if each.chip != self.chip]
        for other in others:
            other.follow(other.before_rise)
        try:
            self.drive(True)
            time.sleep(0.001)  # The edge resets the I2C module of some parts: keep the bus clear.
        finally:
            for sleeper in sleepers:
                sleeper.registers.undo(True)
                sleeper.registers.asleep = sleeper.registers.inherited = False
        for other in others:
            other.follow(None)

    def start(self) -> None:
        """See that SDB is high, for the constructor or for ``reset()``."""
        registers = self.registers
        if registers.asleep or not registers.connected or not self.is_high():
            self._check()
            self.rested, registers.asleep = self.rested and registers.asleep, True
            registers.force(self.before_rise)
            self.rise()

    def turn_off(self, shut_down: "Callable[[], None]") -> None:
        """Call ``shut_down``, and lower SDB even if that fails: the pin needs no bus."""
        self._check()
        try:
            self.registers.force(shut_down)
        finally:
            self._lower()

    def switch(self, down: int) -> None:
        """Enter or leave hardware shutdown."""
        registers = self.registers
        self._check()
        if down:
            try:
                registers.force(self.fall)
            finally:
                if registers.asleep:
                    self._lower()
        elif registers.asleep:
            registers.force(self.before_rise)
            try:
                self.rise()
                self.rested = False
                registers.change()
            except BaseException:
                self._lower()
                raise
        else:
            registers.change()
