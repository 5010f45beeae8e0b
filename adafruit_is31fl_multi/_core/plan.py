"""What a chip's registers would hold for a frame, and what the LEDs would then draw."""

from struct import pack_into

from .checks import position
from .light import Look

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .light import Light
    from .protocols import Index, Table

_WHOLE = 12  # The weight of an LED at full current. Each divider, 1 to 4, leaves it whole.


def plan_for(light: "Light") -> "Plan":
    """Return a new plan of the kind that a light needs."""
    return (light.plan_class() or Plan)(light)


class Plan:
    """One frame of one chip, which draws ``(load + fixed) * unit`` mA.

    Both parts are integers, since floats allocate on some boards. ``load`` falls with the values,
    and ``fixed`` is the part of the LEDs that breathe at full whatever their value.
    """

    def __init__(self, light: "Light") -> None:
        self._light, self._facts = light, light.facts
        self._shadow = light.registers.shadow
        self.order: "Table" = light.facts.order
        self.values = bytearray(len(light.facts.levels))
        self.code = 0  # Of the supply.
        self.load = self.fixed = 0
        self.unit = 0.0
        self._format = "%ds" % len(self.values)
        self._asked = 0
        self._given: "Look | None" = None
        self._look = light.look  # What is left of the given look for PWM to do.
        self._breathing = 0
        self._weights = bytearray(len(light.shown))
        self._lighter: "list[int]" = []  # The LEDs whose weight is not whole.
        self._watched = [memoryview(self._shadow)[run[0] : run[-1] + 1] for run in self._runs()]
        self._seen = [b""] * len(self._watched)

    def _runs(self) -> "list[range]":
        """Return the runs of registers that the weights depend on."""
        facts = self._facts
        switches = [facts.switch(index) >> 3 for index in self.order]
        runs = [range(min(switches), max(switches) + 1)]
        if facts.modes:
            runs.append(range(min(facts.levels) + facts.modes, max(facts.levels) + facts.modes + 1))
        if facts.dividers:
            runs.append(range(facts.dividers, facts.dividers + len(self.order)))
        return runs

    def _is_on(self, index: int) -> int:
        switch = self._facts.switch(index)
        return self._shadow[switch >> 3] >> (switch & 7) & 1

    def _breathes(self, index: int) -> bool:
        facts = self._facts
        return bool(facts.modes and self._shadow[facts.levels[index] + facts.modes])

    def _survey(self) -> None:
        """Work out how much each LED counts."""
        dividers = self._facts.dividers
        self._breathing = 0
        for index in self.order:
            weight = _WHOLE * self._is_on(index)
            if dividers:
                weight //= self._shadow[dividers + index] + 1
            if self._breathes(index):
                self._breathing += 255 * weight
                weight = 0
            self._weights[index] = weight
        self._lighter = [index for index in self.order if self._weights[index] != _WHOLE]
        self._seen = [bytes(view) for view in self._watched]
        self._given = None

    def _choose_current(self, look: Look) -> None:
        """Share a look's brightness between the supply and PWM."""
        supply = self._facts.supply
        self._given = self._look = look
        self.code = self._asked
        if supply and self._light.by_current and supply.steps[self.code]:
            steps = supply.steps
            needed = steps[self.code] * look.brightness
            for code in range(supply.usable(self._shadow)):
                # The hair is for float error.
                if needed * 0.999999 <= steps[code] < steps[self.code]:
                    self.code = code
            rest = min(needed / steps[self.code], 1) if needed else 0
            self._look = Look(rest, look.gamma, look.factors)
        self._unit = self.unit_at(self.code)

    def unit_at(self, code: int) -> float:
        """Return the mA of one unit of load at a code of the supply."""
        supply = self._facts.supply
        return self._light.milliamps * (supply.steps[code] if supply else 1) / _WHOLE

    def take(self, levels: bytearray, look: Look) -> None:
        """Plan this frame, with the settings that the shadow now has."""
        for run in range(len(self._watched)):
            if self._watched[run] != self._seen[run]:
                self._survey()
        supply = self._facts.supply
        asked = self._shadow[supply.setting] if supply else 0
        if look is not self._given or asked != self._asked:
            self._asked = asked
            self._choose_current(look)
        if self._light.encode(levels, self._look, self.order, self.values) is levels:
            pack_into(self._format, self.values, 0, levels)
        self.unit, self.fixed = self._unit, self._breathing
        self.load = self.weigh(self.values)

    def weigh(self, values: bytearray) -> int:
        """Return the load of any register values."""
        load = _WHOLE * sum(values)
        for index in self._lighter:
            load -= (_WHOLE - self._weights[index]) * values[index]
        return load

    def dim(self, factor: int) -> None:
        """Scale the load by a 16-bit fraction, rounding down. ``load`` is not worked out again."""
        values = self.values
        for index in self.order:
            values[index] = values[index] * factor >> 16

    def higher(self, into: bytearray) -> bytearray:
        """Return each LED at its planned value or at the shadow's, whichever is higher."""
        pack_into(self._format, into, 0, self.values)
        shadow, levels = self._shadow, self._facts.levels
        for index in self.order:
            if shadow[levels[index]] > into[index]:
                into[index] = shadow[levels[index]]
        return into

    def lower(self, into: bytearray) -> bytearray:
        """Return each LED at its planned value or at the shadow's, whichever is lower."""
        pack_into(self._format, into, 0, self.values)
        shadow, levels = self._shadow, self._facts.levels
        for index in self.order:
            if shadow[levels[index]] < into[index]:
                into[index] = shadow[levels[index]]
        return into

    def draw_of(self, values: bytearray, code: int) -> float:
        """Return the mA of any register values at any code of the supply."""
        return (self.weigh(values) + self._breathing) * self.unit_at(code)

    def milliamps(self, index: "int | None") -> float:
        """Return what one LED draws in this plan, or all of them."""
        if index is None:
            return self.draw_of(self.values, self.code)
        if self._breathes(index):
            return 255 * _WHOLE * self._is_on(index) * self.unit
        return self._weights[index] * self.values[index] * self.unit

    def estimate(self, index: "Index | None") -> float:
        """Return what one LED, or all, would draw if the buffer were shown."""
        light = self._light
        place = None if index is None else position(index, len(light.shown))
        blanked = self._facts.blanking and self._shadow[self._facts.blanking]
        if light.registers.asleep or blanked or not self._shadow[0] & 1:
            return 0.0
        if light.regulator:
            return light.regulator.estimate(place)
        self.take(light.buffer, light.look)
        return self.milliamps(place)
