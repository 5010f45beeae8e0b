"""One chip under a current limit."""

from micropython import const

from . import FULL, Load, measure, outputs_of

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.frame import Frame
    from .._core.protocols import Table
    from .limit import Limit

_UNKNOWN = const(10_000_000)  # More mA than any limit.


class Consumer:
    """``demand`` is the load of the frame shown, and ``target`` that at the limiter's factor.

    ``ceiling`` is the most that the chip may be drawing. It covers ``sending`` too from before a
    byte of that is sent, and falls only when all have arrived.
    """

    def __init__(self, frame: "Frame") -> None:
        self.frame, self.registers = frame, frame.registers
        self.limits: "list[Limit]" = []
        self.order: "Table" = frame.order  # The LEDs in which the demand may differ from the chip.
        self.addressed = False  # The call is for this chip, so its errors are the caller's.
        self.stuck = False  # It cannot be reached during this call, and counts with its ceiling.
        self.failure: "BaseException | None" = None
        self.sending: "Load | None" = None
        self.held: "Load | None" = None  # What it is known to hold.
        self.measure()
        demand = self.target = self._dimmed = self.demand
        self._factor = FULL
        frame.values, frame.code = demand.values, demand.code
        # After a failure that no limiter saw, it may be showing anything.
        unknown = _UNKNOWN if self.registers.dirty and not self.registers.asleep else 0
        self.ceiling = Load(frame, demand.outputs, demand.values, demand.code, unknown)

    def measure(self) -> None:
        """Work out the demand from the frame shown and the cache."""
        frame = self.frame
        self.correction = frame.shown_correction
        self.demand = measure(frame, outputs_of(frame), frame.shown, self.correction)

    def take(self) -> None:
        """Make the buffer the frame shown."""
        frame, demand = self.frame, self.demand
        frame.wanted, self.addressed = False, True
        self.last_correction = frame.shown_correction  # For a frame that is refused.
        order = frame.take()
        self.order = order if self.held is demand else frame.order
        self.correction = frame.shown_correction
        self.demand = measure(frame, demand.outputs, frame.shown, self.correction)

    def aim(self, factor: int) -> None:
        """Work out the target."""
        if factor != self._factor or self.demand is not self._dimmed:
            self.target = self.demand if factor == FULL else self.demand.dimmed(factor)
            self._factor, self._dimmed = factor, self.demand

    def peak(self, exact: bool) -> float:
        """Return the most mA on the way to the target. Unless ``exact``, it may be too high."""
        if self.stuck or self.held is self.target or self.registers.dirty and not self.addressed:
            return self.ceiling.milliamps
        return (
            self.ceiling.union(self.target).milliamps if exact else self.ceiling.bound(self.target)
        )

    def darker(self) -> "Load | None":
        """Return the part of the target that takes light away, if that has to be sent."""
        frame, target = self.frame, self.target
        spared = self.registers.dirty and not self.addressed  # It may well be silent.
        if (
            self.held is target
            or spared
            and self.ceiling.union(target).milliamps <= target.milliamps
        ):
            return None
        code = frame.code if frame.steps[frame.code] < frame.steps[target.code] else target.code
        values, new = bytearray(frame.values), target.values
        for index in frame.order:
            if new[index] < values[index]:
                values[index] = new[index]
        return Load(frame, target.outputs, values, code)

    def allow(self, load: Load) -> None:
        """Raise the ceiling for a load, and hand that to the frame."""
        self.held, self.sending = None, load
        self.frame.values, self.frame.code = load.values, load.code

    def close(self) -> None:
        """Count what may have been sent in part as part of the ceiling."""
        if self.sending:
            self.ceiling, self.sending = self.ceiling.union(self.sending), None

    def send(self, load: Load, order: "Table", sync: bool) -> None:
        """Give the chip a load. If the bus fails, note that and leave the chip stuck."""
        registers, held = self.registers, self.held
        try:
            self.allow(load)
            if sync or registers.dirty:
                registers.sync()
            elif not (held and held.code == load.code and held.values == load.values):
                self.frame.send(order)
            registers.keep()
        except BaseException as error:
            registers.undo(True)
            if not isinstance(error, OSError):
                from ..basic._checks import is_bus_failure

                if not is_bus_failure(error):
                    raise
            self.close()
            self.stuck, self.failure = True, error
        else:
            self.held = self.ceiling = load
            self.sending = None
