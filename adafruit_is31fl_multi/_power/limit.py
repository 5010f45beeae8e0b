"""The ``current_limit`` of a chip, a strip or a canvas."""

from micropython import const

from .consumer import Consumer
from .limiter import Limiter

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.frame import Frame

# A frame that draws just the limit must pass, in spite of float error. Boards have short floats.
_HAIR = 1.00001 if 1 + 1e-9 == 1 else 1 + 1e-12


class Limit:
    """The most that all the LEDs of some chips may draw together."""

    def __init__(self, frames: "list[Frame]") -> None:
        self._frames = frames
        self.value: "float | None" = None
        self.milliamps = self.most = 0.0
        self.consumers: "list[Consumer]" = []

    def set(self, value: "float | None", send: bool = True) -> None:
        """Set the limit, and dim or brighten what the chips show. If a chip cannot be dimmed
        enough, that is raised and the old limit stays. One that cannot be brightened waits.

        :param send: False for a chip that is about to be reset.
        """
        if not (value is None or isinstance(value, (int, float)) and 0 <= value <= 1000000):
            from ..basic._checks import real

            value = real("current_limit in mA", value, 0, 1000000)
        value = value if value is None else float(value)
        frames, old = list(self._frames), self.value
        for limiter in {frame.registers.limiter for frame in frames}:
            frames += [each.frame for each in limiter.consumers] if limiter else []
        frames = list(set(frames))
        locks = [frame.registers for frame in frames]
        if any(lock.busy for lock in locks):
            from .._errors import interrupting

            raise interrupting()
        try:
            for lock in locks:
                lock.busy = True
            try:
                for limiter in self._join(value, frames):
                    if send:
                        limiter.settle()
            except BaseException:
                self._join(old, frames)
                raise
            for frame in frames:
                _release(frame)
        finally:
            for lock in locks:
                lock.busy = False
        for lock in locks:
            while lock.waiting:  # What a callback has drawn meanwhile.
                lock.waiting.pop().show()

    def _join(self, value: "float | None", frames: "list[Frame]") -> "list[Limiter]":
        """Take a value, and return a new limiter for each group that the limits then make."""
        self.value, self.milliamps = value, value or 0.0
        self.most = self.milliamps * _HAIR
        self.consumers = [_consumer(frame) for frame in self._frames]
        for consumer in self.consumers:
            consumer.limits = [limit for limit in consumer.limits if limit is not self]
            if value is not None:
                consumer.limits.append(self)
        limiters = []
        left = self.consumers + [_consumer(frame) for frame in frames]
        while left:
            group, limits = left[:1], []
            for consumer in group:  # The list grows as limits lead to more chips.
                for limit in consumer.limits:
                    if limit not in limits:
                        limits.append(limit)
                        group += [other for other in limit.consumers if other not in group]
            limiters.append(Limiter(group, limits))
            left = [consumer for consumer in left if consumer not in group]
        return limiters


def _consumer(frame: "Frame") -> Consumer:
    frame.registers.consumer = frame.registers.consumer or Consumer(frame)
    return frame.registers.consumer


def _release(frame: "Frame") -> None:
    """Let a chip that no limit covers go its own way again."""
    registers = frame.registers
    if not _consumer(frame).limits:
        frame.correct(frame.order)
        registers.limiter = registers.consumer = None
