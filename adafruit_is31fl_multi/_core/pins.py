"""Pins that the host drives: above all SDB, with the datasheets' rules."""

import time

from micropython import const

from .registers import UNKNOWN, code_in

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from ..basic._types import Unchecked
    from ._types import Pin
    from .operations import Operations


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


# The chips on each pin object, by its id, so that all which share SDB know its level.
_chips_on: "dict[int, list[ShutdownPin]]" = {}


class ShutdownPin:
    """One chip's SDB. A chip must *rest*, in software shutdown, on both edges. Whichever driver
    moves the pin, every chip on it gets that, and is synced once the pin is high again.

    Falling allocates nothing, since ``deinit()`` must work when the heap is full.

    :param place: The bus and the address, which tell one chip from another.
    :param rest: Sends the registers that the chip is to have at rest.
    :param listens: Whether the chip takes those while SDB is low, or None if that is not known.
    """

    def __init__(
        self,
        pin: "Pin",
        operations: "Operations",
        *,
        place: "tuple[object, int]",
        rest: "Callable[[], None]",
        listens: "bool | None",
    ) -> None:
        self._output = Output("shutdown_pin", pin)
        self.operations = operations
        self.registers = operations.registers
        self.place = place
        self._send_rest = rest
        self.listens = listens
        self.released = False  # Its driver has had deinit().
        self.before_fall = self._before_fall  # Binding a method allocates, so it is done now.
        self._bound_shut_down = self._shut_down
        # A program that makes a new pin for each new driver must not pile up the old ones.
        for key, chips in list(_chips_on.items()):
            if key != id(pin) and all(chip.released for chip in chips):
                del _chips_on[key]
        # Nor the old drivers of one chip: the new one takes their place.
        self._chips = _chips_on.setdefault(id(pin), [])
        self._chips[:] = [chip for chip in self._chips if chip.place != place] + [self]

    # What the chip's own driver calls.

    def start(self) -> None:
        """See that SDB is high, for the constructor or for ``reset()``."""
        registers, self.released = self.registers, False
        if registers.asleep or not registers.connected or not self._output.is_high():
            self._check_idle()
            registers.sdb_moved(False)  # SDB may be low, so treat the chip as asleep.
            self.operations.lock.run(self._rest)
            self.rise()

    def sleep(self) -> None:
        """Enter hardware shutdown."""
        self._check_idle()
        self.operations.lock.run(self.before_fall)
        self._fall()

    def wake(self) -> None:
        """Leave hardware shutdown, or stay in it if the chip cannot be synced."""
        self._check_idle()
        if not self.registers.asleep:
            self.operations.lock.run(self.operations.recover)
            return
        self.operations.lock.run(self.before_rise)
        try:
            self.rise()
            self.operations.lock.run(self.operations.recover)
        except BaseException:
            self._fall()
            raise

    def deinit(self) -> None:
        """Shut down both ways. The pin darkens the LEDs even when the bus is dead."""
        self._check_idle()
        self.released = True
        try:
            self.operations.lock.run(self._bound_shut_down)
        finally:
            self._fall()

    def leave(self) -> None:
        """Take a driver whose constructor has failed off the pin."""
        self._chips.remove(self)

    def rise(self) -> None:
        """Raise SDB, and wake the other chips that it held low."""
        others = [chip for chip in self._chips if chip.place != self.place]
        sleepers = [chip for chip in others if chip.registers.asleep]
        for chip in sleepers:
            chip.follow(chip.before_rise)
        # The edge may reset a chip's I2C. But one that cannot listen to the bus while it sleeps, an
        # IS31FL3731, needs no wait, and must be shut down as soon as it can be.
        must_wait = any(chip.listens is not False for chip in others + [self])
        try:
            self._output.drive(True)
            if must_wait:
                time.sleep(0.001)
        finally:
            for chip in self._chips + [self]:
                chip.registers.sdb_moved(True)
        for chip in sleepers:
            chip.follow(chip.after_rise)
        self.operations.lock.run(self.after_rise)
        for chip in sleepers:
            chip.follow(chip.operations.recover)

    def _fall(self) -> None:
        """Bring the other chips to rest, and lower SDB."""
        try:
            for chip in self._chips:
                if chip.place != self.place:
                    chip.follow(chip.before_fall)
        finally:
            self._output.drive(False)
            self.registers.sdb_moved(False)  # A newer driver may have taken this one's place.
            for chip in self._chips:
                chip.registers.sdb_moved(False)

    def _check_idle(self) -> None:
        """Refuse a callback that has interrupted any of the chips."""
        self.operations.lock.check()
        for chip in self._chips:
            chip.operations.lock.check()

    # What each chip does for an edge, whichever driver makes it.

    def follow(self, step: "Callable[[], None]") -> None:
        """Take a step for another driver, which a silent chip must not hold up."""
        enabled = code_in(self.operations.cache, self.operations.enabled_field)
        if self.registers.resting and not enabled:
            return  # Its program is done with it, and may be done with its bus too.
        try:
            self.operations.lock.run(step)
        except Exception as error:
            # A bus raises ValueError after its deinit().
            if not (self.registers.is_bus_error(error) or isinstance(error, ValueError)):
                raise
            self.registers.lost_track()

    def _before_fall(self) -> None:
        if not (self.registers.asleep and self.registers.resting):
            self._rest()

    def before_rise(self) -> None:
        """Rest the chip if it has not, or if it listens, since its supply may have dipped."""
        if self.listens or not self.registers.resting:
            self.operations.stage()
            self._rest()

    def after_rise(self) -> None:
        """Shut down a chip that could not rest before, since it may be showing anything."""
        if self.listens is False and self.registers.state == UNKNOWN:
            self._rest()

    def _shut_down(self) -> None:
        self._before_fall()
        self.operations.was_shut_down()

    def _rest(self) -> None:
        registers = self.registers
        if registers.asleep and self.listens is False:
            return
        may_be_deaf = registers.asleep and self.listens is None
        try:
            if registers.asleep:
                registers.lost_page()
            self._send_rest()
            if not may_be_deaf:
                registers.rested()
        except BaseException as error:
            registers.failed()
            if not (may_be_deaf and registers.is_bus_error(error)):
                raise
