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
    """The most that all the LEDs of some chips may draw together.

    :param members: The ``Operations`` of each of those chips.
    """

    def __init__(self, members: "list[Operations]") -> None:
        self._members = members
        self.value: "float | None" = None
        self.milliamps = 0.0  # The same for limiters, which read it only while there is a value.
        self.consumers: "list[Consumer]" = []

    def set(self, value: "float | None", send: bool = True) -> None:
        """Set the limit, and dim or brighten what the chips show. If a chip cannot be dimmed
        enough, that is raised and the old limit stays. One that cannot be brightened waits.

        :param send: False for a chip that is about to be reset.
        """
        joined = _joined_to(self._members)
        for operations in joined:
            operations.lock.check()
        try:
            _share_lock(joined).run(self._change, value, send, joined)
        finally:
            _split_locks(joined)

    def _change(self, value: "float | None", send: bool, joined: "list[Operations]") -> None:
        old = self.value
        try:
            for limiter in self._regroup(value, joined):
                if send:
                    limiter.check()
                    limiter.settle()
        except BaseException:
            is_stricter = value is not None and (old is None or value < old)
            if is_stricter:  # A looser limit stays, since the chips may be brighter already.
                self._regroup(old, joined)
            raise
        finally:
            _drop_idle_limiters(joined)

    def _regroup(self, value: "float | None", joined: "list[Operations]") -> "list[Limiter]":
        """Take a value, and give each group of chips that the limits then join a new limiter."""
        consumers: "dict[Operations, Consumer]" = {}
        limits: "list[Bound]" = [] if value is None else [self]
        for limiter in _limiters_of(joined):
            consumers.update({consumer.operations: consumer for consumer in limiter.consumers})
            limits += [limit for limit in limiter.limits if limit is not self]
        for operations in joined:
            if operations not in consumers:
                consumers[operations] = Consumer(operations)
        self.value, self.milliamps = value, value or 0.0
        self.consumers = [consumers[operations] for operations in self._members]

        limiters = []
        left = [consumers[operations] for operations in joined]
        while left:
            limiter = _limiter_around(left[0], limits)
            for consumer in limiter.consumers:
                consumer.operations.join(limiter)
                left.remove(consumer)
            limiters.append(limiter)
        return limiters


def _joined_to(members: "list[Operations]") -> "list[Operations]":
    """Return some chips, and those that limits join to them."""
    joined = list(members)
    for limiter in _limiters_of(members):
        joined += [each.operations for each in limiter.consumers if each.operations not in joined]
    return joined


def _share_lock(members: "list[Operations]") -> "Lock":
    """Have some chips go by one lock while they regroup, and return it."""
    for operations in members:
        operations.use_lock(members[0].own_lock)
    return members[0].own_lock


def _split_locks(members: "list[Operations]") -> None:
    """Have each group among some chips go by its first chip's lock."""
    for operations in members:
        limiters = _limiters_of([operations])
        leader = limiters[0].consumers[0].operations if limiters else operations
        operations.use_lock(leader.own_lock)


def _drop_idle_limiters(members: "list[Operations]") -> None:
    for limiter in _limiters_of(members):
        if not limiter.limits:  # It has just one chip, which no limit covers any more.
            limiter.consumers[0].leave()


def _limiters_of(members: "list[Operations]") -> "list[Limiter]":
    found = []
    for operations in members:
        if isinstance(operations.limiter, Limiter) and operations.limiter not in found:
            found.append(operations.limiter)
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
