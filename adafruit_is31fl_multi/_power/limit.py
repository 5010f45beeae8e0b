"""The ``current_limit`` of a chip, a strip or a canvas."""

from micropython import const

from .consumer import Consumer
from .limiter import Limiter

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.lock import Lock
    from .._core.operations import Operations
    from .limiter import Bound


class Limit:
    """The most that all the LEDs of some chips may draw together."""

    def __init__(self, chips: "list[Operations]") -> None:
        self._chips = chips
        self.value: "float | None" = None
        self.milliamps = 0.0  # The same for limiters, which read it only while there is a value.
        self.consumers: "list[Consumer]" = []

    def set(self, value: "float | None", send: bool = True) -> None:
        """Set the limit, and dim or brighten what the chips show. If a chip cannot be dimmed
        enough, that is raised and the old limit stays. One that cannot be brightened waits.

        :param send: False for a chip that is about to be reset.
        """
        chips = _joined_to(self._chips)
        for chip in chips:
            chip.lock.check()
        try:
            _share_lock(chips).run(self._change, value, send, chips)
        finally:
            _split_locks(chips)

    def _change(self, value: "float | None", send: bool, chips: "list[Operations]") -> None:
        old = self.value
        try:
            for limiter in self._regroup(value, chips):
                if send:
                    limiter.check()
                    limiter.settle()
        except BaseException:
            # A higher limit stays, since the chips may be brighter already.
            if value is not None and (old is None or value < old):
                self._regroup(old, chips)
            raise
        finally:
            _drop_idle_limiters(chips)

    def _regroup(self, value: "float | None", chips: "list[Operations]") -> "list[Limiter]":
        """Take a value, and give each group of chips that the limits then join a new limiter."""
        consumers: "dict[Operations, Consumer]" = {}
        limits: "list[Bound]" = [] if value is None else [self]
        for limiter in _limiters_of(chips):
            consumers.update({consumer.chip: consumer for consumer in limiter.consumers})
            limits += [limit for limit in limiter.limits if limit is not self]
        for chip in chips:
            if chip not in consumers:
                consumers[chip] = Consumer(chip)
        self.value, self.milliamps = value, value or 0.0
        self.consumers = [consumers[chip] for chip in self._chips]

        limiters = []
        left = [consumers[chip] for chip in chips]
        while left:
            limiter = _limiter_around(left[0], limits)
            for consumer in limiter.consumers:
                consumer.chip.join(limiter)
                left.remove(consumer)
            limiters.append(limiter)
        return limiters


def _joined_to(chips: "list[Operations]") -> "list[Operations]":
    """Return some chips, and those that limits join to them."""
    joined = list(chips)
    for limiter in _limiters_of(chips):
        joined += [each.chip for each in limiter.consumers if each.chip not in joined]
    return joined


def _share_lock(chips: "list[Operations]") -> "Lock":
    """Have some chips go by one lock while they regroup, and return it."""
    for chip in chips:
        chip.use_lock(chips[0].own_lock)
    return chips[0].own_lock


def _split_locks(chips: "list[Operations]") -> None:
    """Have each group among some chips go by its first chip's lock."""
    for chip in chips:
        limiters = _limiters_of([chip])
        leader = limiters[0].consumers[0].chip if limiters else chip
        chip.use_lock(leader.own_lock)


def _drop_idle_limiters(chips: "list[Operations]") -> None:
    for limiter in _limiters_of(chips):
        if not limiter.limits:  # It has just one chip, which no limit covers any more.
            limiter.consumers[0].leave()


def _limiters_of(chips: "list[Operations]") -> "list[Limiter]":
    found = []
    for chip in chips:
        if isinstance(chip.limiter, Limiter) and chip.limiter not in found:
            found.append(chip.limiter)
    return found


def _limiter_around(first: Consumer, limits: "list[Bound]") -> Limiter:
    """Return a limiter for one chip and all those to which some of the limits lead from it."""
    group, joining = [first], []
    for consumer in group:  # The list grows as limits lead to more chips.
        for limit in limits:
            if limit not in joining and consumer in limit.consumers:
                joining.append(limit)
                group += [other for other in limit.consumers if other not in group]
    return Limiter(group, joining)
