"""The simulator's time."""

import time


def _wall() -> float:
    return time.monotonic() if hasattr(time, "monotonic") else time.time_ns() / 1e9


class Clock:
    """Seconds that pass only by :meth:`advance`, or in real time as well with ``realtime``."""

    def __init__(self, realtime: bool = False) -> None:
        self._realtime = realtime
        self._origin = _wall()
        self._advanced = 0.0

    @property
    def now(self) -> float:
        """The time that breathing and interrupts follow."""
        return self.stopwatch if self._realtime else self._advanced

    @property
    def stopwatch(self) -> float:
        """The time that a fault scan settles by: it always counts a driver's ``time.sleep``."""
        return self._advanced + _wall() - self._origin

    def advance(self, seconds: float) -> None:
        """Let time pass at once."""
        if not seconds >= 0:
            raise ValueError("seconds must be 0 or more, not %r" % (seconds,))
        self._advanced += seconds
