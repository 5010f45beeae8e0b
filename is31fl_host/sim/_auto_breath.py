"""The timeline of one auto breath mode of a paged matrix chip."""


class AutoBreath:
    """What a mode's four registers do, at ``unit`` seconds for the shortest step."""

    def __init__(self, registers: "bytearray", unit: float) -> None:
        rising, falling, loop, low = registers
        t2, t4 = rising >> 1 & 15, falling >> 1 & 15
        self._t1 = unit * 2 ** (rising >> 5)
        self._t2 = unit * 2 ** (t2 - 1) if t2 else 0.0
        self._t3 = unit * 2 ** (falling >> 5)
        t4_seconds = unit * 2 ** (t4 - 1) if t4 else 0.0
        self._period = self._t1 + self._t2 + self._t3 + t4_seconds
        self._offset = (0.0, self._t1, self._t1 + self._t2, -t4_seconds)[loop >> 4 & 3]
        self._ends_lit = loop >> 6 == 1
        loops = (loop & 15) * 256 + low
        # A loop counts at the end of T3. To end lit takes one more T4 and T1.
        end = loops * self._period + (self._t1 if self._ends_lit else -t4_seconds)
        self.duration = end - self._offset if loops else float("inf")

    def level(self, seconds: float) -> int:
        """Return the PWM value this long after the start."""
        if seconds >= self.duration:
            return 255 if self._ends_lit else 0
        t = (seconds + self._offset) % self._period
        share = min(t / self._t1, 1, 1 - (t - self._t1 - self._t2) / self._t3)
        # The datasheet names a gamma curve but does not give it. A square stands in.
        return round(255 * max(share, 0) ** 2)
