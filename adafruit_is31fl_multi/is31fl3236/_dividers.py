"""The sequence behind the IS31FL3236's ``current_divider``."""

from .._core.checks import whole
from .._core.outputs import Numbers


class Dividers(Numbers):
    """What divides the current of each output: 1, 2, 3 or 4."""

    def _get(self, index: int) -> int:
        return self._light.registers.shadow[self._light.facts.dividers + index] + 1

    def _set(self, places: range, values: "list[int]") -> None:
        codes = [whole("current_divider", value, 1, 4) - 1 for value in values]
        light = self._light
        registers, facts = light.registers, light.facts
        supply = light.facts.supply
        addresses = [facts.dividers + place for place in places]
        controls = [facts.switch(place) >> 3 for place in places]
        with registers:
            if light.regulator:
                light.regulator.make_room(addresses, codes)
            registers.stage(addresses, codes)
            if supply:  # This works out the control bytes.
                supply.stage(registers.shadow, registers.shadow[supply.address])
            registers.flush(min(controls), max(controls), facts.latch)
            if light.regulator:
                light.regulator.settle()
