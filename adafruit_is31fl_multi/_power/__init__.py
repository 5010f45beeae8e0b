"""What a chip draws, as one function of its registers. The current limit is in the modules below,
and docs/architecture.rst gives its rules.
"""

from micropython import const

from ..basic import whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.frame import Correction, Frame
    from .._core.protocols import Index, Table, Unchecked

FULL = const(65536)
"""The factor that dims nothing."""
_WHOLE = const(12)  # The weight of an LED at full current. Each divider, 1 to 4, leaves it whole.


class Outputs:
    """How much each LED counts, and whether it breathes up to full whatever its value."""

    settings = b""  # The registers that this was made from.

    def __init__(self, weights: bytes, breathing: "Table") -> None:
        self.weights, self.breathing = weights, breathing
        self.fixed = 255 * sum(weight for weight, on in zip(weights, breathing) if on)
        # The LEDs whose values count less than whole, and by how much.
        lost = [_WHOLE if on else _WHOLE - weight for weight, on in zip(weights, breathing)]
        self.lighter = [each for each in enumerate(lost) if each[1]]

    def union(self, other: "Outputs") -> "Outputs":
        """Return outputs that count as much as any mixture of these and the others."""
        if self is other:
            return self
        return Outputs(
            bytes(map(max, self.weights, other.weights)),
            bytes(map(max, self.breathing, other.breathing)),
        )


def outputs_of(frame: "Frame") -> Outputs:
    """Return a chip's outputs as its cache has them. While they stay so, the object is the same."""
    cache, known = frame.registers.cache, frame.outputs
    settings = bytes(cache[: frame.levels[0]] + cache[frame.levels[-1] + 1 :])
    if not known or known.settings != settings:
        weights = bytearray(b"\x0c" * len(frame.shown))
        chip: "Unchecked" = frame.registers.obj
        for index in frame.order if frame.dimmable else ():
            switch = chip._switch(index)
            divider = cache[frame.dividers + index] + 1 if frame.dividers else 1
            weights[index] = (cache[switch >> 3] >> (switch & 7) & 1) * _WHOLE // divider
        breathing = bytes(len(weights))
        if frame.modes and chip.breathing_enabled:
            breathing = bytes(cache[address + frame.modes] for address in frame.levels)
        if not (known and known.weights == weights and known.breathing == breathing):
            known = frame.outputs = Outputs(bytes(weights), breathing)
        known.settings = settings
    return known


class Load:
    """A chip with these outputs, these values and this code of its current. It never changes.

    It draws ``milliamps``, of which ``fixed`` cannot be dimmed. That includes any ``extra``.
    """

    def __init__(
        self, frame: "Frame", outputs: Outputs, values: bytearray, code: int, extra: float = 0
    ) -> None:
        self.frame, self.outputs = frame, outputs
        self.values, self.code = values, code
        self.extra = extra
        count = _WHOLE * sum(values)
        for index, lost in outputs.lighter:
            count -= lost * values[index]
        self.count = count
        self.unit = unit = frame.milliamps * frame.steps[code] / _WHOLE
        self.fixed = outputs.fixed * unit + extra if outputs.fixed else extra
        self.milliamps = count * unit + self.fixed

    def dimmed(self, factor: int) -> "Load":
        """Return this load, scaled by a 16-bit fraction and rounded down."""
        if factor == FULL:
            return self
        frame: "Unchecked" = self.frame
        if frame.dimmable:
            values, code = bytearray(self.values), self.code
            for index in frame.order:
                values[index] = values[index] * factor >> 16
        else:
            values, code = self.values, frame.dimmed_code(self.code, factor)
        return Load(frame, self.outputs, values, code, self.extra)

    def union(self, other: "Load") -> "Load":
        """Return a load that draws as much as any mixture of this one's registers and another's."""
        steps = self.frame.steps
        return Load(
            self.frame,
            self.outputs.union(other.outputs),
            bytearray(map(max, self.values, other.values)),
            other.code if steps[other.code] > steps[self.code] else self.code,
            max(self.extra, other.extra),
        )

    def bound(self, other: "Load") -> float:
        """Return no less than :meth:`union` would draw, without a pass over the LEDs."""
        if self.outputs is not other.outputs or self.extra or other.extra:
            return self.union(other).milliamps
        return (self.count + other.count + self.outputs.fixed) * max(self.unit, other.unit)


def measure(frame: "Frame", outputs: Outputs, levels: bytearray, correction: "Correction") -> Load:
    """Return the load of a picture with no limit."""
    code, correction = frame.split(correction)
    values = bytearray(levels if frame.dimmable else map(bool, levels))
    return Load(frame, outputs, correction.apply(values, frame.order, values), code)


def forecast(frame: "Frame") -> Load:
    """Return the load of a chip's buffer with no limit."""
    return measure(frame, outputs_of(frame), frame.buffer, frame.correction)


def estimate(frame: "Frame", index: "Index | None") -> float:
    """See ``Chip.average_current``."""
    registers = frame.registers
    led = None if index is None else whole("index", index, -len(frame.shown), len(frame.shown) - 1)
    if registers.asleep or not registers.obj.enabled:
        return 0.0
    load = forecast(frame)
    if registers.limiter:
        load = load.dimmed(max(registers.limiter.forecast(), 0))
    if led is None:
        return load.milliamps
    value = 255 if load.outputs.breathing[led] else load.values[led]
    return value * load.outputs.weights[led] * load.unit
