"""The sequence behind ``output_enabled``."""

from ._choices import code_of
from ._sequences import items, position
from ._shadow import Shadow

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Outputs:
    """A chip's on/off bits, one an LED, read and set by index or by slice."""

    def __init__(self, chip: "Any") -> None:
        self._chip = chip

    def __len__(self) -> int:
        return len(self._chip)

    def __getitem__(self, index: "int | slice") -> "Any":
        if isinstance(index, slice):
            return [self[place] for place in range(len(self))[index]]
        address, bit = self._chip._switch(position(index, len(self)))
        return bool(self._chip._registers[address] >> bit & 1)

    def __setitem__(self, index: "int | slice", value: "Any") -> None:
        chip = self._chip
        if isinstance(index, slice):
            places: "Any" = range(len(self))[index]
            values = items("the slice's values", value, len(places))
        else:
            places, values = [position(index, len(self))], [value]
        states = [code_of("output_enabled", state, (False, True)) for state in values]
        switches = [chip._switch(place) for place in places]
        if switches:
            with Shadow(chip):
                for (address, bit), state in zip(switches, states):
                    chip._registers[address] = chip._registers[address] & ~(1 << bit) | state << bit
                chip._flush(min(switches)[0], max(switches)[0])

    def __repr__(self) -> str:
        return repr(self[:])
