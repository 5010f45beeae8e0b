"""The chips that limits join, and their one factor."""

from micropython import const

from .meter import FULL

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterator, Protocol

    from .._core.operations import Operations
    from ..basic._types import Buffer
    from .consumer import Consumer
    from .meter import Load

    class Bound(Protocol):
        """What the limiter reads of a ``Limit``."""

        consumers: "list[Consumer]"
        milliamps: float


# A frame that draws just the limit must pass, in spite of float error.
_HAS_SHORT_FLOATS = 1 + 1e-9 == 1  # True on boards.
_TOLERANCE = 1.00001 if _HAS_SHORT_FLOATS else 1 + 1e-12

_OVER_LIMIT = (
    "current_limit cannot be kept: LEDs that breathe or are being tested cannot be dimmed by PWM. "
    "Raise the limit, or lower the current or the number of breathing LEDs"
)


class Limiter:
    """Keeps the consumers' ceilings within every limit. If the new loads fit on top of the old
    ones, they are just sent. Otherwise chips darken first, and brighten last.

    The steps come from generators, which do not lie on the stack while a step is sent. Below an
    animation library, CircuitPython's stack has no room for further calls.
    """

    def __init__(self, consumers: "list[Consumer]", limits: "list[Bound]") -> None:
        self.consumers = consumers
        self.limits = limits
        self._consumer_of = {consumer.operations: consumer for consumer in consumers}
        self.unsettled = True
        """A call was cut short, so a chip may not be at its target, and each demand is in doubt."""
        self._has_room = True

    def want(self, operations: "Operations") -> None:
        """Have the next frame take this chip's buffer too, as its ``show()`` is about to come."""
        if operations.has_news():
            self._consumer_of[operations].want()

    def show(self, operations: "Operations") -> None:
        """Show a chip's buffer, with any others that are wanted, and dim the rest to suit."""
        self._consumer_of[operations].want()
        self._open()
        self._take_wanted()
        for consumer, load in self._all_steps():
            consumer.send(load)
        self._raise_for_caller()

    def before(self, operations: "Operations", settings: "Buffer", reserved: float) -> None:
        """Make room for a chip's new settings, and for ``reserved`` mA, and hand it its target."""
        self.check(operations, settings)
        self._open()
        changing = self._consumer_of[operations]
        changing.propose(settings, reserved)
        for consumer, load in self._darkening_steps():
            consumer.send(load)
        self._raise_for_caller()
        if not changing.stuck:
            changing.hand_over(changing.target)

    def after(self, operations: "Operations") -> None:
        """Brighten what can be, now that an operation has worked. A failure here undoes nothing."""
        self._consumer_of[operations].arrived()
        for consumer, load in self._all_steps():
            consumer.send(load)

    def recover(self, operations: "Operations") -> None:
        """Sync a dirty chip, once there is room for it."""
        self._open()
        self._consumer_of[operations].propose(operations.cache, 0)
        for consumer, load in self._all_steps():
            consumer.send(load)
        self._raise_for_caller()

    def settle(self) -> None:
        """Bring every chip to its target, or raise if the limits cannot be kept."""
        self._open()
        for consumer, load in self._all_steps():
            consumer.send(load)
        self._raise_for_caller()

    def check(self, changing: "Operations | None" = None, settings: "Buffer" = b"") -> None:
        """Raise unless every buffer could be shown, also if one chip had other ``settings``."""
        for limit in self.limits:
            fixed = 0.0
            for consumer in limit.consumers:
                operations = consumer.operations
                its_settings = settings if operations is changing else operations.cache
                operations.frame.check_limit(its_settings)
                fixed += consumer.meter.fixed_forecast(its_settings)
            if fixed > limit.milliamps * _TOLERANCE:
                raise ValueError(_OVER_LIMIT)

    def forecast(self) -> int:
        """Return the factor that the buffers would get."""
        loads = {each: each.meter.forecast(each.operations.cache) for each in self.consumers}
        factor = self._factor(loads)
        return 0 if factor is None else factor

    def _open(self) -> None:
        in_doubt, self.unsettled = self.unsettled, True
        for consumer in self.consumers:
            consumer.open(in_doubt)

    def _take_wanted(self) -> None:
        for consumer in self.consumers:
            if consumer.wanted:
                consumer.take()

    def _raise_for_caller(self) -> None:
        """Raise the failure of a chip that the call was for, or else say why there is no room."""
        for consumer in self.consumers:
            if consumer.addressed and consumer.failure:
                raise consumer.failure
        if not self._has_room:
            for consumer in self.consumers:
                if consumer.failure:
                    raise consumer.failure
            raise ValueError(_OVER_LIMIT)

    def _all_steps(self) -> "Iterator[tuple[Consumer, Load]]":
        """Yield the loads to send, in order, that bring every chip to its target."""
        yield from self._darkening_steps()
        if self._has_room:
            for consumer in self.consumers:
                if consumer.lacks_target():
                    yield consumer, consumer.target
            self.unsettled = False

    def _darkening_steps(self) -> "Iterator[tuple[Consumer, Load]]":
        """Set the targets, and yield the loads to send until the way to them is safe."""
        # This runs once, and again each time that a chip fails and the others must make do.
        while self._try_to_aim() and not self._fits(exact=False):
            reachable = [consumer for consumer in self.consumers if not consumer.stuck]
            own = [consumer for consumer in reachable if consumer.addressed]
            others = [consumer for consumer in reachable if not consumer.addressed]
            yield from _darker(own)
            if others and not self._fits(exact=True):
                yield from _darker(others)
            if not any(consumer.stuck for consumer in reachable):
                return

    def _try_to_aim(self) -> bool:
        """Give each chip its target. Return False if no factor keeps the limits."""
        factor = self._factor()
        self._has_room = factor is not None
        for consumer in self.consumers:
            if factor is None:
                consumer.refused()
            else:
                consumer.aim(factor)
        return self._has_room

    def _factor(self, forecasts: "dict[Consumer, Load] | None" = None) -> "int | None":
        """Return the 16-bit factor that keeps every limit, for the demands or for ``forecasts``."""
        factor = FULL
        for limit in self.limits:
            fixed = total = 0.0
            for consumer in limit.consumers:
                if consumer.stuck and not forecasts:
                    fixed += consumer.ceiling.milliamps
                    total += consumer.ceiling.milliamps
                else:
                    load = forecasts[consumer] if forecasts else consumer.demand
                    fixed += load.fixed
                    total += load.milliamps
            most = limit.milliamps * _TOLERANCE
            if fixed > most:
                return None
            if total > most:
                room = max(limit.milliamps - fixed, 0)
                factor = min(factor, int(room / (total - fixed) * FULL))
        return factor

    def _fits(self, exact: bool) -> bool:
        """Return whether the targets can be sent in any order."""
        for limit in self.limits:
            total = 0.0
            for consumer in limit.consumers:
                total += consumer.peak(exact)
            if total > limit.milliamps * _TOLERANCE:
                return False
        return True


def _darker(consumers: "list[Consumer]") -> "Iterator[tuple[Consumer, Load]]":
    for consumer in consumers:
        load = consumer.darker()
        if load:
            yield consumer, load
