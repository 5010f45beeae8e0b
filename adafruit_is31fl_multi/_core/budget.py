"""Chips whose frames are planned together, because limits join them."""

from .checks import errors
from .plan import plan_for
from .reckoning import FULL, Reckoning
from .regulator import Regulator

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

    from .light import Light
    from .protocols import Table
    from .reckoning import Share

TOO_MUCH = (
    "current_limit cannot be kept: LEDs that breathe or are being tested cannot be dimmed by PWM. "
    "Raise the limit, or lower the current or the number of breathing LEDs"
)


class Member(Regulator):
    """A chip in a budget. This is what its light knows as its ``regulator``."""

    budget: "Budget"

    def __init__(self, light: "Light") -> None:
        super().__init__(light)
        self.wanted = False  # Its buffer is to be shown.
        self.showing = False  # Its buffer is part of this frame.
        self.stuck = False  # It has failed during this frame.
        self.forecast = plan_for(light)  # For questions, which may interrupt a frame.

    def show(self) -> None:
        """Show the chip's buffer, and dim or brighten the others to suit."""
        if len(self.light.buffer) != len(self.light.shown):
            raise ValueError("buffer must keep its length")
        self.wanted = True
        self.budget.send()

    def check(self) -> None:
        """Refuse a new look with which a limit could not be kept."""
        if not self.budget.is_possible():
            raise ValueError(TOO_MUCH)

    def make_room(self, addresses: "Table" = b"", values: "Table" = b"") -> None:
        """Dim the chips as far as they must be before these registers get these values."""
        self.budget.make_room(self, addresses, values, None)

    def reserve(self, milliamps: float) -> None:
        """Dim the other chips, so that this one can draw so much until its operation ends."""
        self.budget.make_room(self, b"", b"", milliamps)

    def settle(self) -> None:
        """Brighten the chip as far as it can be, now that the registers have their values."""
        if not self.registers.adopted:
            self.finish()

    def restore(self, resend: "Callable[[bool], None]", stale: bool) -> None:
        """Send the whole shadow by ``resend``."""
        if stale and self.budget.shares:
            self.resend_dimly(resend)
        else:
            resend(stale)
        self.worst = 0.0

    def estimate(self, index: "int | None") -> float:
        """Return what one LED, or all, would draw if every buffer were shown."""
        self.budget.forecast(True).fit()
        return self.forecast.milliamps(index)

    def plan_shown(self) -> None:
        """Plan the frame that was last shown."""
        self.plan.take(self.light.shown, self.light.shown_look)
        if self.stuck:
            self.hold(self.drawing())

    def hold(self, milliamps: float) -> None:
        """Count the chip as drawing so much, whatever the factor."""
        self.plan.load, self.plan.fixed = 0, 65536
        self.plan.unit = milliamps / 65536


class Budget:
    """Members that share one factor, and the limits on them. There may be none."""

    def __init__(self, members: "list[Member]", shares: "list[Share]") -> None:
        self.members, self.shares = members, shares
        self._due = True  # Some chip may not show what it should.
        self._running = False
        self._failure: "Exception | None" = None
        self._plans = Reckoning([member.plan for member in members], shares)
        self._forecasts = Reckoning([member.forecast for member in members], shares)
        for member in members:
            member.budget = self

    def forecast(self, pending: bool) -> Reckoning:
        """Return plans for the buffers if ``pending``, and otherwise for the frames shown."""
        for member in self.members:
            light = member.light
            if pending:
                member.forecast.take(light.buffer, light.look)
            else:
                member.forecast.take(light.shown, light.shown_look)
        return self._forecasts

    def is_possible(self) -> bool:
        """Return whether the limits can be kept, now and after the next ``show()``."""
        return not self.shares or min(self.forecast(each).factor() for each in (False, True)) >= 0

    def is_interrupted(self, besides: "Member | None" = None) -> bool:
        """Return whether the caller is a callback that has interrupted work on these chips."""
        return self._running or self._busy(besides) is not None

    def _busy(self, besides: "Member | None") -> "Member | None":
        for member in self.members:
            if member is not besides and member.registers.holder and member.registers.interrupted():
                return member
        return None

    def send(self) -> None:
        """Show the buffers that are wanted, and bring every chip to the one factor."""
        busy = self._busy(None)
        if busy and not self._running:
            busy.registers.deferred = self.send
            return
        # A callback that interrupts this loop leaves its wish for the next turn.
        while not self._running and self._is_due():
            try:
                self._running = self._due = True
                self._send()
                self._due = False
            finally:
                self._running = False

    def _is_due(self) -> bool:
        due = self._due
        for member in self.members:
            if member.wanted:
                light = member.light
                fresh = light.look is not light.shown_look or light.buffer != light.shown
                if fresh or member.registers.stale and not member.registers.asleep:
                    due = True
                else:
                    member.wanted = False
        return due

    def _send(self) -> None:
        self._failure = None
        for member in self.members:
            member.stuck = False
            member.showing, member.wanted = member.wanted, False
            if member.showing:
                member.light.take()
            if member.registers.stale and not member.registers.adopted:
                self._attempt(member, None)
        while not self._descend():
            pass  # One more chip has failed, so the others must make do with what it leaves.
        for member in self.members:
            if member.showing and member.registers.adopted:
                member.stage()  # The operation opens by restoring the chip, so with the new frame.
                member.registers.adopted = False
            if not self._attempt(member, Member.finish):
                member.note_failure()
        if self._failure:
            raise self._failure

    def _descend(self) -> bool:
        """Plan the frames, and take light away first if need be. Return whether that worked."""
        for member in self.members:
            member.plan_shown()
        self._plans.fit()
        if not self._is_passage_safe():
            for member in self.members:
                if not self._attempt(member, Member.lower):
                    return False
        return True

    def _is_passage_safe(self) -> bool:
        """Return whether the limits hold in whatever order the new values arrive."""
        if not self.shares or len(self.members) == 1 and self.members[0].light.facts.latch:
            return True
        for member in self.members:
            if not (member.stuck or member.weigh_passage()):
                return False
        return self._plans.factor() == FULL

    def _attempt(self, member: Member, step: "Callable[[Member], None] | None") -> bool:
        """Run a step as one operation. Return False if it fails, and keep the error for later."""
        if member.stuck or member.registers.adopted:
            return True
        try:
            with member.registers:
                if step:
                    step(member)
        except (OSError, RuntimeError) as error:
            self._failure = self._failure or error
            member.stuck = True
        return not member.stuck

    def make_room(
        self, mover: Member, addresses: "Table", values: "Table", reserve: "float | None"
    ) -> None:
        """See :meth:`Member.make_room` and :meth:`Member.reserve`. ``mover`` is in an operation."""
        registers = mover.registers
        if self.is_interrupted(mover):
            registers.refusal = error = errors().interrupting()
            raise error
        old = bytes(registers.shadow[address] for address in addresses)
        registers.stage(addresses, values)
        for member in self.members:
            member.stuck = False
            member.plan_shown()
        if reserve is not None:
            mover.hold(max(mover.drawing(), reserve))
        if self._plans.factor() < 0 or not self.is_possible():
            registers.refusal = error = ValueError(TOO_MUCH)
            raise error
        registers.stage(addresses, old)
        self._plans.fit()
        self._due = True
        for member in self.members:
            if member is not mover and not member.registers.adopted:
                with member.registers:
                    member.lower()
        if self.shares and reserve is None and not registers.adopted:
            mover.lower()
        registers.deferred = self.send  # The others brighten once the change is sure.
