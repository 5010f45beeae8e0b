"""Pins that the host drives: above all SDB, with the datasheets' rules."""

import time

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from .protocols import Pin, Unchecked
    from .registers import Registers


def _is_bus_failure(error: BaseException) -> bool:
    if isinstance(error, OSError):
        return True
    from ..basic._checks import is_bus_failure

    return is_bus_failure(error)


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


# The drivers on each pin object, by its id, so that chips which share SDB all know its level.
_sharers: "dict[int, list[ShutdownPin]]" = {}


class ShutdownPin(Output):
    """One chip's SDB. A chip must be at *rest*, in software shutdown, on both edges. Whichever
    driver moves the pin, every chip on it gets that, and is synced once the pin is high again.

    :param chip: The bus and the address, which tell one chip from another.
    :param at_rest: If the chip listens while SDB is low: the last register to write at rest, and
        the bits to set there beyond what the cache has, as positions like those of fields.
    """

    def __init__(
        self,
        pin: "Pin",
        registers: "Registers",
        chip: "tuple[object, int]",
        at_rest: "tuple[int, ...]",
    ) -> None:
        super().__init__("shutdown_pin", pin)
        self.registers, self.chip = registers, chip
        self._at_rest = at_rest
        self.rested = False
        # These are made now, since turning off must not allocate.
        self._image = bytearray(at_rest[0] + 1 if at_rest else 1)
        self.fall, self._shut_down = self._fall, self._disable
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
        self._image[0] &= 0xFE
        for index in range(1, len(self._at_rest)):
            self._image[self._at_rest[index] >> 3] |= 1 << (self._at_rest[index] & 7)
        self.rested, registers.dirty = False, True
        try:
            if asleep:
                registers.asleep, registers.page = False, None
            registers.send(0, len(self._image) - 1, self._image)
        except BaseException as error:
            registers.asleep = asleep
            # While SDB is low, the silence of a chip that need not listen proves nothing.
            if not (asleep and not self._at_rest and _is_bus_failure(error)):
                raise
        else:  # It stays dark until a whole sync has woken it, so what it holds does not matter.
            self.rested = registers.asleep = True
            registers.dirty = False

    def _fall(self) -> None:
        if not (self.registers.asleep and self.rested):
            self._rest()

    def before_rise(self) -> None:
        """See that nothing old will show, even if the supply has dipped."""
        if self._at_rest or not self.rested:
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
            if not (isinstance(error, ValueError) or _is_bus_failure(error)):
                raise
            registers.must_clear = True

    def _check(self) -> None:
        """Refuse a callback that has interrupted any of the chips."""
        for sharer in self._sharers:
            if sharer.registers.lock.busy or self.registers.lock.busy:
                from .._errors import interrupting

                raise interrupting()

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

    def _disable(self) -> None:
        self.registers.cache[0] &= 0xFE
        self._fall()

    def deinit(self) -> None:
        """Shut down both ways. The pin darkens the LEDs even when the bus is dead."""
        self._check()
        try:
            self.registers.force(self._shut_down)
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


def switch(pin: "ShutdownPin | None", value: bool) -> None:
    """See ``Chip.hardware_shutdown``."""
    if value not in (False, True):
        raise ValueError("hardware_shutdown must be one of False, True, not %r" % (value,))
    if pin:
        pin.switch(value)
    elif value:
        raise ValueError("hardware_shutdown needs the constructor's shutdown_pin")
