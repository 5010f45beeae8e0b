"""Takes one chip from what it shows to what is planned, never passing through more than both."""

from .plan import plan_for

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable

    from .light import Light


class Regulator:
    """One chip's part in a budget. Its methods are called inside an operation.

    The order is always the same: the current falls, values fall, values rise, the current rises.
    """

    def __init__(self, light: "Light") -> None:
        self.light, self.registers = light, light.registers
        self.plan = plan_for(light)
        self.worst = 0.0  # The most that the chip may be drawing since a transfer failed, in mA.
        self._facts, self._supply = light.facts, light.facts.supply
        self._spare = bytearray(len(self.plan.values))

    def _code(self) -> int:
        """Return the supply's code on the chip."""
        supply = self._supply
        if not supply:
            return 0
        return (self.registers.shadow[supply.address] & supply.mask) >> supply.bit

    def _step(self, code: int) -> int:
        return self._supply.steps[code] if self._supply else 0

    def _update(self, values: bytearray) -> None:
        self.registers.update(self.plan.order, self._facts.levels, values, self._facts.latch)

    def weigh_passage(self) -> bool:
        """Give the plan the greatest load on the way to it. Return False if that is not known."""
        self.plan.load = self.plan.weigh(self.plan.higher(self._spare))
        return self._code() == self.plan.code

    def _lower_current(self) -> None:
        if self._supply and self._step(self.plan.code) < self._step(self._code()):
            self._supply.send(self.registers, self.plan.code)

    def lower(self) -> None:
        """Send the part of the plan that takes light away."""
        self._lower_current()
        self._update(self.plan.lower(self._spare))

    def finish(self) -> None:
        """Send the plan, or what is left of it."""
        self._lower_current()
        self._update(self.plan.values)
        if self._supply and self.plan.code != self._code():
            self._supply.send(self.registers, self.plan.code)

    def stage(self) -> None:
        """Put the plan in the shadow, and send nothing."""
        self.registers.stage(self._facts.levels, self.plan.values)
        if self._supply:
            self._supply.stage(self.registers.shadow, self.plan.code)

    def drawing(self) -> float:
        """Return the most that the chip may be drawing now, in mA."""
        for index in self.plan.order:
            self._spare[index] = self.registers.shadow[self._facts.levels[index]]
        return max(self.plan.draw_of(self._spare, self._code()), self.worst)

    def note_failure(self) -> None:
        """Remember that any part of the plan may have reached the chip."""
        higher = self.plan.higher(self._spare)
        draws = [self.plan.draw_of(higher, code) for code in (self._code(), self.plan.code)]
        self.worst = max(self.worst, max(draws))

    def resend_dimly(self, resend: "Callable[[bool], None]") -> None:
        """Restore a stale chip at its lowest current, since what it holds is not known."""
        supply, code = self._supply, self._code()
        if supply and self._step(code) and not supply.latched:
            codes = [
                each for each in range(supply.usable(self.registers.shadow)) if self._step(each)
            ]
            supply.send(self.registers, min(codes, key=self._step))
            resend(True)
            supply.send(self.registers, code)
        else:
            resend(True)
