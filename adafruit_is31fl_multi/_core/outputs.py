"""Settings that each LED has, as sequences: ``output_enabled`` is one."""

from .checks import code_of, items, position

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable, Iterator, overload

    from .light import Light
    from .protocols import Index, Sequential, T, Unchecked
else:  # Boards have no generic classes.
    Sequential, T = (object,), 0


class PerLED(Sequential[T]):
    """One setting of all a chip's LEDs, read and set by index or by slice."""

    def __init__(self, light: "Light") -> None:
        self._light = light

    if TYPE_CHECKING:

        def _get(self, index: int) -> "T":
            """Return one LED's value."""

        def _set(self, places: range, values: "list[T]") -> None:
            """Check the values of one or more LEDs, and send them."""

    def __len__(self) -> int:
        return len(self._light.shown)

    def __iter__(self) -> "Iterator[T]":
        return iter(self[:])

    if TYPE_CHECKING:

        @overload
        def __getitem__(self, index: "Index") -> "T": ...
        @overload
        def __getitem__(self, index: slice) -> "list[T]": ...

    def __getitem__(self, index: "Index | slice") -> "T | list[T]":
        if isinstance(index, slice):
            return [self._get(place) for place in range(len(self))[index]]
        return self._get(position(index, len(self)))

    if TYPE_CHECKING:

        @overload
        def __setitem__(self, index: "Index", value: "T") -> None: ...
        @overload
        def __setitem__(self, index: slice, value: "Iterable[T]") -> None: ...

    def __setitem__(self, index: "Index | slice", value: "Unchecked") -> None:
        if isinstance(index, slice):
            places = range(len(self))[index]
            values = items("the slice's values", value, len(places))
        else:
            first = position(index, len(self))
            places, values = range(first, first + 1), [value]
        if values:
            self._set(places, values)

    def __repr__(self) -> str:
        return repr(self[:])


if TYPE_CHECKING:
    Flags = PerLED[bool]
    Numbers = PerLED[int]
else:
    Flags = Numbers = PerLED


class Outputs(Flags):
    """A chip's on/off bits."""

    def _get(self, index: int) -> bool:
        switch = self._light.facts.switch(index)
        return bool(self._light.registers.shadow[switch >> 3] >> (switch & 7) & 1)

    def _set(self, places: range, values: "list[bool]") -> None:
        states = [code_of("output_enabled", value) for value in values]
        registers, regulator = self._light.registers, self._light.regulator
        switches = [self._light.facts.switch(place) for place in places]
        with registers:
            if regulator:
                wanted = _switched(bytearray(registers.shadow), switches, states)
                regulator.make_room(range(len(wanted)), wanted)
                offs = [switch for switch, state in zip(switches, states) if not state]
                if 0 < len(offs) < len(switches):  # LEDs go off before others come on.
                    self._send(offs, [0] * len(offs))
            self._send(switches, states)
            if regulator:
                regulator.settle()

    def _send(self, switches: "list[int]", states: "list[int]") -> None:
        registers = self._light.registers
        _switched(registers.shadow, switches, states)
        registers.flush(min(switches) >> 3, max(switches) >> 3, self._light.facts.latch)


def _switched(shadow: bytearray, switches: "list[int]", states: "list[int]") -> bytearray:
    for switch, state in zip(switches, states):
        address, bit = divmod(switch, 8)
        shadow[address] = shadow[address] & ~(1 << bit) | state << bit
    return shadow
