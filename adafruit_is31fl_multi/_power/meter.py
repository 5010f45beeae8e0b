"""What a chip draws, as one function of its settings and its picture."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.correction import Correction
    from .._core.frame import Frame
    from .._core.operations import Operations
    from ..basic._types import Buffer

FULL = const(65536)
"""The 16-bit fraction that dims nothing."""


class Outputs:
    """How much each LED counts, and whether it breathes up to full whatever its value."""

    def __init__(self, weights: bytes, breathing: bytes) -> None:
        self.weights = weights
        self.breathing = breathing
        self.fixed = 0
        """The weighted PWM counts of the LEDs that breathe."""
        self.max_weight = max(weights) if weights else 0
        self.shortfalls = bytearray(len(weights))
        """How much less than ``max_weight`` each LED's value counts."""
        self.leds_with_shortfall = []
        for led, weight in enumerate(weights):
            if breathing[led]:
                self.fixed += 255 * weight
            self.shortfalls[led] = self.max_weight if breathing[led] else self.max_weight - weight
            if self.shortfalls[led]:
                self.leds_with_shortfall.append(led)

    def union(self, other: "Outputs") -> "Outputs":
        """Return outputs that count as much as any mixture of these and the others."""
        if self is other:
            return self
        return Outputs(
            bytes(map(max, self.weights, other.weights)),
            bytes(map(max, self.breathing, other.breathing)),
        )


class Load:
    """A chip with these outputs, these values and this code of its current. It never changes.

    It draws ``milliamps``, of which ``fixed`` cannot be dimmed.

    :param reserved: The mA that count as fixed in any case, such as those of a fault scan.
    """

    def __init__(
        self, frame: "Frame", outputs: Outputs, values: bytearray, code: int, reserved: float = 0
    ) -> None:
        self._frame = frame
        self.outputs = outputs
        self.values = values
        self.code = code
        self.reserved = reserved
        # Summing all values and then taking off the few shortfalls is many times the faster way.
        count = outputs.max_weight * sum(values)
        for led in outputs.leds_with_shortfall:
            count -= outputs.shortfalls[led] * values[led]
        self.count = count
        self.unit = frame.milliamps * frame.steps[code]
        self.fixed = max(outputs.fixed * self.unit, reserved)
        self.milliamps = count * self.unit + self.fixed

    def milliamps_of(self, led: int) -> float:
        """Return what one LED draws."""
        value = 255 if self.outputs.breathing[led] else self.values[led]
        return value * self.outputs.weights[led] * self.unit

    def dimmed(self, fraction: int) -> "Load":
        """Return this load, scaled by a 16-bit fraction and rounded down."""
        frame = self._frame
        if fraction == FULL:
            return self
        if not frame.dimmable:
            code = frame.dimmed_code(self.code, fraction)
            return Load(frame, self.outputs, self.values, code, self.reserved)
        values = bytearray(self.values)
        for led in range(len(values)):
            values[led] = (values[led] * fraction) >> 16
        return Load(frame, self.outputs, values, self.code, self.reserved)

    def union(self, other: "Load") -> "Load":
        """Return a load that draws as much as any mixture of this one's registers and another's."""
        steps = self._frame.steps
        return Load(
            self._frame,
            self.outputs.union(other.outputs),
            bytearray(map(max, self.values, other.values)),
            other.code if steps[other.code] > steps[self.code] else self.code,
            max(self.reserved, other.reserved),
        )

    def bound(self, other: "Load") -> float:
        """Return no less than :meth:`union` would draw, if possible with no pass over the LEDs."""
        if self.outputs is not other.outputs or self.reserved or other.reserved:
            return self.union(other).milliamps
        return (self.count + other.count + self.outputs.fixed) * max(self.unit, other.unit)


class Meter:
    """Works out the loads of one chip. ``settings`` are its registers as a program sets them."""

    def __init__(self, frame: "Frame") -> None:
        self._frame = frame
        self._outputs = Outputs(b"", b"")
        self._made_from = bytearray()

    def outputs(self, settings: "Buffer") -> Outputs:
        """Return the chip's outputs. While they stay the same, so does the object."""
        frame = self._frame
        others = bytearray(settings)
        if frame.current:  # Programs fade with the current, and it plays no part here.
            others[frame.current.address] = 0
        if others != self._made_from:
            weights = bytes(self._weight(settings, led) for led in range(len(frame.shown)))
            breathing = frame.breathing(settings)
            if weights != self._outputs.weights or breathing != self._outputs.breathing:
                self._outputs = Outputs(weights, breathing)
            self._made_from = others
        return self._outputs

    def _weight(self, settings: "Buffer", led: int) -> int:
        if self._frame.switch:
            register, bit = self._frame.switch(led)
            if not settings[register] >> bit & 1:
                return 0
        return self._frame.weight(settings, led)

    def load(
        self,
        settings: "Buffer",
        outputs: Outputs,
        levels: bytearray,
        correction: "Correction",
        reserved: float = 0,
    ) -> Load:
        """Return the load of a picture with no limit."""
        frame = self._frame
        code, pwm = frame.split(settings, correction)
        values = bytearray(levels if frame.dimmable else map(bool, levels))
        return Load(frame, outputs, pwm.apply(values, frame.order, values), code, reserved)

    def forecast(self, settings: "Buffer") -> Load:
        """Return the load of the buffer with no limit."""
        frame = self._frame
        return self.load(settings, self.outputs(settings), frame.buffer, frame.correction)

    def estimate(self, operations: "Operations", led: "int | None") -> float:
        """Return the mA that the buffer would draw under any limit, in all or for one LED."""
        load = self.forecast(operations.cache)
        if operations.limiter:
            load = load.dimmed(operations.limiter.forecast())
        return load.milliamps if led is None else load.milliamps_of(led)

    def fixed_forecast(self, settings: "Buffer") -> float:
        """Return the part of the buffer's load that cannot be dimmed."""
        frame, counts = self._frame, self.outputs(settings).fixed
        if not counts:
            return 0
        code, _ = frame.split(settings, frame.correction)
        return counts * frame.milliamps * frame.steps[code]
