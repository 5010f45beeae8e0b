"""The field that sets the current of all of a chip's outputs."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Sequence

    from .registers import Registers


class Supply:
    """The bits of register ``address`` from ``bit`` up: as many as ``steps`` needs.

    :param steps: The current of each code, in any unit.
    :param setting: A shadow register that is never sent. It holds the code that the user asked for,
        while the chip may have a lower one for the sake of brightness or a limit.
    """

    latched = False
    """Whether a new code waits for the same latch as the levels."""

    def __init__(self, address: int, *, bit: int, steps: "Sequence[int]", setting: int) -> None:
        self.address, self.bit = address, bit
        self.steps, self.setting = steps, setting
        self.mask = (1 << len(bin(len(steps) - 1)) - 2) - 1 << bit

    def stage(self, shadow: bytearray, code: int) -> None:
        """Put a code in the shadow."""
        shadow[self.address] = shadow[self.address] & ~self.mask | code << self.bit

    def send(self, registers: "Registers", code: int) -> None:
        """Give the chip a code."""
        self.stage(registers.shadow, code)
        registers.send(self.address, self.address)

    def usable(self, shadow: bytearray) -> int:
        """Return how many of the codes can be used just now, from the first."""
        return len(self.steps)
