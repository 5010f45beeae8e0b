"""The sums of a current limit. They are in integers of 30 bits, so that no frame allocates."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .plan import Plan

FULL = 65536
"""The factor that dims nothing."""


class Share:
    """A limit of ``milliamps`` on the plans at these ``places``."""

    def __init__(self, milliamps: float, places: "list[int]") -> None:
        self.milliamps, self.places = milliamps, places


class Reckoning:
    """The plans of several chips, and the limits that they must keep."""

    def __init__(self, plans: "list[Plan]", shares: "list[Share]") -> None:
        self.plans, self._shares = plans, shares
        self._units = [-1.0] * len(plans)
        # Each plan's unit as a 20-bit fraction of the largest, and each limit in that largest.
        self._ratios = [0] * len(plans)
        self._rooms = [0] * len(shares)

    def _convert(self) -> None:
        self._units = [plan.unit for plan in self.plans]
        largest = max(self._units) or 1
        self._ratios = [-int(-unit / largest * 0x100000 // 1) for unit in self._units]
        # The hair lets a frame that draws just the limit pass, in spite of float error.
        self._rooms = [int(min(share.milliamps / largest + 0.001, 5e8)) for share in self._shares]

    def _cost(self, place: int, load: int) -> int:
        """Return a plan's load in the common unit, rounded up."""
        ratio = self._ratios[place]
        return load * (ratio >> 10) + (load * (ratio & 1023) + 1023 >> 10) + 1023 >> 10

    def factor(self) -> int:
        """Return the 16-bit factor by which the plans keep every limit, or -1 if none will do."""
        for place in range(len(self.plans)):
            if self.plans[place].unit != self._units[place]:
                self._convert()
        factor = FULL
        for number in range(len(self._shares)):
            factor = min(factor, self._factor_for(number))
        return factor

    def _factor_for(self, number: int) -> int:
        room, load = self._rooms[number], 0
        for place in self._shares[number].places:
            room -= self._cost(place, self.plans[place].fixed)
            load += self._cost(place, self.plans[place].load)
        if load <= room or room < 0:
            return FULL if load <= room else -1
        while load >> 14:
            room, load = room >> 1, load + 1 >> 1
        return (room << 16) // load

    def fit(self) -> None:
        """Dim the plans, all alike, just enough."""
        factor = self.factor()
        if factor < FULL:
            for plan in self.plans:
                plan.dim(max(factor, 0))
