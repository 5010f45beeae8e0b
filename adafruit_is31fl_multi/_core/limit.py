"""The ``current_limit`` of a chip, a strip or a canvas."""

from .budget import TOO_MUCH, Budget, Member
from .checks import errors, real
from .light import Look
from .reckoning import Share

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .light import Light


class _Bound(Member):
    """A member that knows its limits."""

    def __init__(self, light: "Light") -> None:
        super().__init__(light)
        self.limits: "list[Limit]" = []
        Budget([self], [])


def _member(light: "Light") -> _Bound:
    """Return a light's regulator, after giving it one if it has none."""
    if not isinstance(light.regulator, _Bound):
        light.regulator = _Bound(light)
    return light.regulator


def _gather(first: _Bound) -> Budget:
    """Return a new budget for all the chips that limits join to this one."""
    members, limits = [first], []
    shares = []
    for member in members:  # The list grows as limits lead to more chips.
        for limit in member.limits:
            if limit not in limits and limit.milliamps is not None:
                limits.append(limit)
                joined = [_member(light) for light in limit.lights]
                members.extend([other for other in joined if other not in members])
                shares.append(Share(limit.milliamps, [members.index(other) for other in joined]))
    return Budget(list(members), shares)


class Limit:
    """The most that all the LEDs of some chips may draw together."""

    def __init__(self, lights: "list[Light]") -> None:
        self.lights = lights
        self.milliamps: "float | None" = None

    def _regroup(self, value: "float | None") -> "list[Budget]":
        self.milliamps = None if value is None else real("current_limit in mA", value, 0, 1000000)
        members = [_member(light) for light in self.lights]
        for member in members:
            member.limits = [limit for limit in member.limits if limit is not self]
            if value is not None:
                member.limits.append(self)
        budgets: "list[Budget]" = []
        for member in members:
            if member.budget not in budgets:
                budgets.append(_gather(member))
        return budgets

    def _dismiss(self) -> None:
        """Take the regulators away from the chips that no longer need one."""
        for light in self.lights:
            if not (light.by_current or _member(light).limits):
                light.regulator = None

    def assign(self, value: "float | None") -> None:
        """Set the limit of a chip that is dark, and send nothing."""
        self._regroup(value)
        self._dismiss()

    def set(self, value: "float | None") -> None:
        """Set the limit, and dim or brighten what the chips show. On failure the old one stays."""
        try:
            if any(_member(light).budget.is_interrupted() for light in self.lights):
                raise errors().interrupting()
            self._change(value)
        finally:
            self._dismiss()

    def _change(self, value: "float | None") -> None:
        old = self.milliamps
        budgets = self._regroup(value)
        try:
            if not all(budget.is_possible() for budget in budgets):
                raise ValueError(TOO_MUCH)
            for budget in budgets:
                budget.send()
        except BaseException:
            for light in self.lights:
                # Without a regulator, only a new look makes the next show() look at every LED.
                light.look = Look(light.look.brightness, light.look.gamma, light.look.factors)
            self._regroup(old)
            raise
