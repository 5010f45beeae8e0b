"""One chip under a current limit."""

from micropython import const

from .meter import FULL, Load, Meter

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.operations import Operations
    from ..basic._types import Buffer, Table

_ANY_CURRENT = const(10_000_000)  # More mA than any limit.


class Consumer:
    """``demand`` is the load of the frame shown, and ``target`` that at the limiter's factor.

    ``ceiling`` is the most that the chip may be drawing. It covers a new load from before a byte of
    that is sent, and falls only when all have arrived. Loads never change, so where they are
    compared by ``is``, that means that none has been worked out anew.
    """

    def __init__(self, operations: "Operations") -> None:
        self.operations = operations
        self._frame, self._registers = operations.frame, operations.registers
        self.meter = Meter(operations.frame)
        self.wanted = False  # A view is about to show its buffer.

        # These last for one call to the limiter.
        self.addressed = False  # The call is for this chip, so its errors are the caller's.
        self.stuck = False  # It cannot be reached, and counts with its ceiling.
        self.failure: "BaseException | None" = None
        self._showing = False
        self._changed: "Table" = self._frame.order  # Where the demand may differ from the chip.

        self._measure()
        self._old_correction = self._correction  # That before the frame which is being shown.
        self.target = self._aimed_from = demand = self.demand
        self._factor = FULL
        self._held: "Load | None" = None  # What the chip is known to hold.
        self._sending: "Load | None" = None  # What it may hold in part.
        self._frame.assign(demand.values, demand.code)
        # After a failure that no limiter saw, it may be showing anything.
        reserved = _ANY_CURRENT if self._registers.dirty and not self._registers.asleep else 0
        self.ceiling = Load(self._frame, demand.outputs, demand.values, demand.code, reserved)

    def _measure(self) -> None:
        """Work out the demand from the frame shown and the settings."""
        frame, settings = self._frame, self.operations.cache
        self._correction = frame.shown_correction
        outputs = self.meter.outputs(settings)
        self.demand = self.meter.load(settings, outputs, frame.shown, self._correction)

    def open(self, in_doubt: bool) -> None:
        """Begin a call to the limiter. The last one was cut short if ``in_doubt``."""
        # Outside the limiter, only reset() and a brightness that failed change the frame shown.
        if in_doubt or self._correction is not self._frame.shown_correction:
            self._raise_ceiling()
            self._measure()
            self._held = None
        self.addressed = self._showing = False
        self.failure = None
        self.stuck = self._registers.asleep and not self._registers.resting
        self._changed = self._frame.order

    def leave(self) -> None:
        """Let the chip go on with no limiter. One that a failure has left dimmed needs a sync."""
        dimmed = self._frame.values != self.demand.values or self._frame.code != self.demand.code
        if dimmed and not self._registers.dirty:
            self._registers.failed()
        self.operations.join(None)

    # A frame.

    def want(self) -> None:
        """Have the limiter's next frame take this chip's buffer."""
        self.wanted = len(self._frame.buffer) == len(self._frame.shown)

    def take(self) -> None:
        """Make the buffer the frame shown."""
        frame = self._frame
        self.wanted = False
        self.addressed = self._showing = True
        self._old_correction = frame.shown_correction
        changed = frame.take()
        if self._held is self.demand:
            self._changed = changed
        self._correction = frame.shown_correction
        outputs = self.demand.outputs
        self.demand = self.meter.load(self.operations.cache, outputs, frame.shown, self._correction)

    def refused(self) -> None:
        """The limits cannot be kept, so a new correction does not count as shown."""
        if self._showing:
            self._frame.revert_shown(self._old_correction)

    # Another operation.

    def propose(self, settings: "Buffer", reserved: float) -> None:
        """Make the demand cover the way to new settings, on which the chip may have any mixture."""
        frame = self._frame
        outputs = self.meter.outputs(settings).union(self.demand.outputs)
        self.demand = self.meter.load(settings, outputs, frame.shown, self._correction, reserved)
        self.addressed = True
        if self.stuck:  # Its ceiling does not cover these settings, so it is to wake dark.
            frame.assign(bytes(len(frame.shown)), 0)

    def hand_over(self, load: Load) -> None:
        """Give the frame a load to send."""
        self._held, self._sending = None, load
        self._frame.assign(load.values, load.code)

    def arrived(self) -> None:
        """The operation has worked: the chip has its new settings, and what was handed over."""
        proposed = self.demand
        if self._sending:
            self._held = self.ceiling = self._sending
            self._sending = None
        # The demand has covered a scan, or both old and new settings. Now count only the new.
        if proposed.reserved or proposed.outputs is not self.meter.outputs(self.operations.cache):
            self._measure()
            if not self.stuck:
                held = self.ceiling
                self.ceiling = Load(self._frame, self.demand.outputs, held.values, held.code)

    # On the way to the target.

    def aim(self, factor: int) -> None:
        """Work out the target."""
        if factor != self._factor or self.demand is not self._aimed_from:
            self.target = self.demand.dimmed(factor)
            self._factor, self._aimed_from = factor, self.demand

    @property
    def _left_alone(self) -> bool:
        """Whether it is dirty, and so may well be silent, while the call is for another chip."""
        return not self.addressed and self._registers.dirty

    def peak(self, exact: bool) -> float:
        """Return the most mA on the way to the target. Unless ``exact``, it may be too high."""
        if self.stuck or self._held is self.target or self._left_alone:
            return self.ceiling.milliamps
        if exact:
            return self.ceiling.union(self.target).milliamps
        return self.ceiling.bound(self.target)

    def darker(self) -> "Load | None":
        """Return the part of the target that takes light away, if that has to be sent."""
        frame, target = self._frame, self.target
        if self._held is target:
            return None
        dirty = self._registers.dirty
        if dirty and self.ceiling.union(target).milliamps <= target.milliamps:
            return None  # It can draw no more than its target, so one sync will do.
        code = frame.code if frame.steps[frame.code] < frame.steps[target.code] else target.code
        # A dirty chip gets all zeros, since it may never have shown the values that it was given.
        values = bytearray(len(frame.values)) if dirty else bytearray(frame.values)
        new = target.values
        for led in range(len(values)):
            if new[led] < values[led]:
                values[led] = new[led]
        return Load(frame, target.outputs, values, code)

    def lacks_target(self) -> bool:
        """Return whether the target is yet to be sent, in this call."""
        if self.stuck or self._left_alone:
            return False
        if self._registers.inherited:  # That picture stays until a frame of its own is shown.
            return self._showing
        return self._registers.dirty or self._held is not self.target

    def send(self, load: Load) -> None:
        """Give the chip a load. If the bus fails, note that and leave the chip stuck."""
        try:
            is_new = not self._holds(load)
            self.hand_over(load)
            if self._registers.dirty or self._takes_over(load):
                self.operations.sync()
            elif is_new:
                changed = self._changed if load is self.demand else self._frame.order
                self._frame.send(self.operations.cache, changed)
        except BaseException as error:
            self._registers.failed()
            if not self._registers.is_bus_error(error):
                raise
            self._raise_ceiling()
            self.stuck, self.failure = True, error
        else:
            self._held = self.ceiling = load
            self._sending = None

    def _holds(self, load: Load) -> bool:
        held = self._held
        return held is not None and held.code == load.code and held.values == load.values

    def _takes_over(self, load: Load) -> bool:
        """Return whether a load is the first frame over an earlier program's picture."""
        return self._showing and load is self.target and self._registers.inherited

    def _raise_ceiling(self) -> None:
        """Count what may have been sent in part."""
        if self._sending:
            self.ceiling, self._sending = self.ceiling.union(self._sending), None
