"""The chips that limits join, and their one factor."""

from micropython import const

from . import FULL, Load, forecast, measure, outputs_of

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.frame import Frame
    from .._core.protocols import Unchecked
    from .._core.registers import Registers
    from .consumer import Consumer
    from .limit import Limit


def _over_limit() -> Exception:
    return ValueError(
        "current_limit cannot be kept: LEDs that breathe or are being tested cannot be dimmed by "
        "PWM. Raise the limit, or lower the current or the number of breathing LEDs"
    )


class Limiter:
    """Keeps the consumers' ceilings within every limit. If the new loads fit on top of the old
    ones, they are just sent. Otherwise chips darken first, and brighten last."""

    def __init__(self, consumers: "list[Consumer]", limits: "list[Limit]") -> None:
        self.consumers, self.limits = consumers, limits
        self.unsettled = True
        """A call was cut short, so a chip may not be at its target, and each demand is in doubt."""
        for consumer in consumers:
            consumer.registers.limiter = self
            consumer.registers.lock = consumers[0].registers

    def show(self, frame: "Frame") -> None:
        """Show a chip's buffer, with any others that are wanted, and dim the rest to suit."""
        frame.wanted = True
        self._open()
        for consumer in self.consumers:
            frame = consumer.frame
            if frame.wanted and len(frame.buffer) == len(frame.shown):
                consumer.take()
        if not self._make_room():
            for consumer in self.consumers:
                if consumer.addressed:
                    consumer.frame.shown_correction = consumer.last_correction
            raise self._refusal()
        self._brighten(True)
        for consumer in self.consumers:
            if consumer.failure and consumer.addressed:
                raise consumer.failure

    def before(self, registers: "Registers", extra: float) -> None:
        """Make room for what an operation has staged, and take that out of the cache again."""
        mover: "Unchecked" = registers.consumer
        frame = mover.frame
        new = measure(frame, outputs_of(frame), frame.shown, frame.shown_correction)
        registers.undo(False)
        self._open()
        mover.measure()
        outputs = new.outputs.union(mover.demand.outputs)  # The chip passes through any mixture.
        mover.demand, mover.addressed = Load(frame, outputs, new.values, new.code, extra), True
        if mover.stuck:  # It is asleep, and what is cached now shows when it wakes.
            mover.sending = Load(frame, outputs, bytearray(frame.values), frame.code)
            mover.close()
        if not self._make_room() or mover.failure:
            raise mover.failure or self._refusal()
        if not mover.stuck:
            mover.allow(mover.target)

    def after(self, registers: "Registers") -> None:
        """Brighten what can be, now that an operation has worked. A failure here undoes nothing."""
        mover: "Unchecked" = registers.consumer
        mover.close()
        mover.measure()
        if not registers.dirty:
            most = mover.ceiling
            mover.ceiling = Load(most.frame, mover.demand.outputs, most.values, most.code)
        if self._make_room():
            self._brighten(False)

    def settle(self) -> None:
        """Bring every chip to its target, or raise if the limits cannot be kept."""
        self._open()
        if not self._make_room():
            raise self._refusal()
        self._brighten(False)

    def forecast(self) -> int:
        """Return the factor that the buffers would get."""
        return self._factor({each: forecast(each.frame) for each in self.consumers})

    def check(self) -> None:
        """Refuse buffers and corrections with which a limit could not be kept."""
        if self.forecast() < 0:
            raise _over_limit()

    def _open(self) -> None:
        doubt, self.unsettled = self.unsettled, True
        for consumer in self.consumers:
            if doubt or consumer.correction is not consumer.frame.shown_correction:
                consumer.close()
                consumer.measure()
                consumer.held = None
            consumer.addressed, consumer.failure = False, None
            consumer.stuck = consumer.registers.asleep and consumer.registers.dirty
            consumer.order = consumer.frame.order

    def _refusal(self) -> BaseException:
        failures = [each.failure for each in self.consumers if each.failure]
        return failures[0] if failures else _over_limit()

    def _factor(self, demands: "dict[Consumer, Load] | None" = None) -> int:
        """Return the 16-bit factor that keeps every limit, or -1 if none will do."""
        factor = FULL
        for limit in self.limits:
            fixed = total = 0.0
            for consumer in limit.consumers:
                if consumer.stuck and not demands:
                    fixed += consumer.ceiling.milliamps
                    total += consumer.ceiling.milliamps
                else:
                    load = demands[consumer] if demands else consumer.demand
                    fixed += load.fixed
                    total += load.milliamps
            if total > limit.most:
                if fixed > limit.most:
                    return -1
                factor = min(factor, int(max(limit.milliamps - fixed, 0) / (total - fixed) * FULL))
        return factor

    def _fits(self, exact: bool) -> bool:
        for limit in self.limits:
            total = 0.0
            for consumer in limit.consumers:
                total += consumer.peak(exact)
            if total > limit.most:
                return False
        return True

    def _make_room(self) -> bool:
        """Set the targets, and darken until the way to them is safe. Return False if none is."""
        while True:
            factor = self._factor()
            if factor < 0:
                return False
            for consumer in self.consumers:
                consumer.aim(factor)
            if self._fits(False) or self._darken(True) and self._darken(False):
                return True
            # One more chip has failed, so the others must make do with what it leaves.

    def _darken(self, addressed: bool) -> bool:
        """Darken the call's own chips, or if need be the others. Return False if one fails."""
        chips = [each for each in self.consumers if each.addressed is addressed and not each.stuck]
        if chips and (addressed or not self._fits(True)):
            for consumer in chips:
                load = consumer.darker()
                if load:
                    consumer.send(load, consumer.frame.order, False)
                if consumer.stuck:
                    return False
        return True

    def _brighten(self, showing: bool) -> None:
        for consumer in self.consumers:
            registers, target = consumer.registers, consumer.target
            # A neighbour that has failed, or has an earlier picture, waits for a call of its own.
            if (
                consumer.stuck
                or not consumer.addressed
                and (registers.dirty or registers.inherited)
            ):
                continue
            takes_over = showing and registers.inherited
            if takes_over or registers.dirty or consumer.held is not target:
                order = consumer.order if target is consumer.demand else consumer.frame.order
                consumer.send(target, order, takes_over)
        self.unsettled = False
