"""The way from a chip's levels to the values in its registers."""

from builtins import len  # As a global, MicroPython finds it faster.
from struct import pack_into

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable, Sequence

    from .factors import Factors
    from .facts import Facts
    from .protocols import Regulation, Table
    from .registers import Registers


class Look:
    """All that shapes a chip's levels. It never changes: a new one takes its place."""

    def __init__(
        self, brightness: float, gamma: "bytes | None" = None, factors: "Factors | None" = None
    ) -> None:
        self.brightness, self.gamma = brightness, gamma
        self.factors = factors
        # Frames use 16-bit fractions, because floats allocate on some boards.
        self.scale = int(brightness * 65536)
        self.gains = factors.gains(brightness) if factors else None


class Light:
    """One chip's picture: what is drawn, what was last shown, and the look of each.

    :param milliamps: The mean current of one LED for each PWM count and each step of the supply.
    """

    dimmable = True
    """Whether each LED has levels of its own."""
    by_current = False
    """Whether brightness lowers the current before it lowers the levels."""

    def __init__(
        self, registers: "Registers", facts: "Facts", count: int, milliamps: float
    ) -> None:
        self.registers, self.facts = registers, facts
        self.milliamps = milliamps
        self.buffer, self.shown = bytearray(count), bytearray(count)
        self.look = self.shown_look = Look(1)
        self.regulator: "Regulation | None" = None
        self.touched = bytearray(1)  # A guess at the only LED that has changed.
        self._values = bytearray(len(facts.levels))
        self.format = "%ds" % count  # With this, pack_into() copies a frame and does not allocate.

    def send(self) -> None:
        """Show the buffer."""
        registers = self.registers
        if len(self.buffer) != len(self.shown):
            raise ValueError("buffer must keep its length")
        if registers.stale:  # The operation opens by restoring the chip, so with the new frame.
            self.take()
            registers.adopted = False
        with registers:
            self._update(self.look is self.shown_look and self._narrow() or self.take())

    def _update(self, order: "Table") -> None:
        values = self.encode(self.shown, self.shown_look, order, self._values)
        self.registers.update(order, self.facts.levels, values, self.facts.latch)

    def take(self) -> "Table":
        """Make the buffer and its look the shown ones. Return the LEDs that may have changed."""
        self.shown_look = self.look
        pack_into(self.format, self.shown, 0, self.buffer)
        return self.facts.order

    def _narrow(self) -> "Table | None":
        """If a guess finds the few LEDs that have changed, take and return just those."""
        self.shown[self.touched[0]] = self.buffer[self.touched[0]]
        return self.touched if self.shown == self.buffer else None

    def encode(self, levels: bytearray, look: Look, order: "Table", into: bytearray) -> bytearray:
        """Return the register values of the LEDs in ``order``: in ``into``, or as ``levels``."""
        if look.gamma:
            levels = _look_up(look.gamma, levels, order, into)
        if look.gains:
            gains = look.gains
            for index in order:
                into[index] = levels[index] * gains[index] + 32768 >> 16
        elif look.scale != 65536:
            scale = look.scale
            for index in order:
                into[index] = levels[index] * scale + 32768 >> 16
        else:
            return levels
        return into

    def stage(self) -> None:
        """Put the shown frame in the shadow, and send nothing."""
        values = self.encode(self.shown, self.shown_look, self.facts.order, self._values)
        self.registers.stage(self.facts.levels, values)

    def current_code(self, asked: int, look: Look) -> int:
        """Return the supply's code when no regulator chooses it."""
        return asked

    def send_current(self) -> None:
        """Follow a new setting of the supply, inside its operation."""
        supply = self.facts.supply
        if self.regulator:
            self.regulator.make_room()
            self.regulator.settle()
        elif supply:
            asked = self.registers.shadow[supply.setting]
            supply.send(self.registers, self.current_code(asked, self.shown_look))

    def plan_class(self) -> "type | None":
        """Return the kind of ``Plan`` that this light needs, unless it is the usual one."""
        return None


def _look_up(table: bytes, levels: bytearray, order: "Table", into: bytearray) -> bytearray:
    for index in order:
        into[index] = table[levels[index]]
    return into


def relight(
    lights: "Sequence[Light]", looks: "Sequence[Look]", show: "Callable[[], None] | None"
) -> None:
    """Give each light its new look, and call ``show``. If that fails, the old looks stay."""
    old = [light.look for light in lights]
    shown = [light.shown_look for light in lights]
    try:
        for light, look in zip(lights, looks):
            light.look = look
            if light.regulator:
                light.regulator.check()
            if light.registers.adopted:  # A picture that was kept stays until something is drawn.
                show = None
        if show:
            show()
    except BaseException:
        for light, look, shown_look in zip(lights, old, shown):
            light.look = look
            if light.registers.stale:
                light.shown_look = shown_look
        raise
