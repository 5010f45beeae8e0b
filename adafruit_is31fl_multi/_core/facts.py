"""What a part declares about itself. Registers are named by their place in the shadow."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .protocols import Table
    from .supply import Supply


class Facts:
    """Subclass this for each part, or for each family of parts."""

    name: str
    """The part number."""
    addresses: range
    """The addresses that it can have."""
    size: int
    """The number of shadow registers."""
    reach = 7
    """How far apart two changed registers can be and still share a burst. A new transaction costs
    as much as six bytes. It is 0 without auto-increment."""

    levels: "Table"
    """The register of each LED's level."""
    order: "Table"
    """The indices of ``levels``, by rising register."""
    latch = 0
    """The register that makes new levels appear, if there is one."""
    modes = 0
    """How far behind an LED's level lies a register that, unless 0, makes it breathe at full."""
    dividers = 0
    """The first of a run of registers, one an LED, that hold its current's divider less one."""
    blanking = 0
    """A register that darkens every LED unless it is 0."""
    supply: "Supply | None" = None
    """The control of the current, if there is one."""

    listens_to: "int | None" = None
    """If it listens while SDB is low: the last register to write again before SDB rises."""

    if TYPE_CHECKING:

        def switch(self, index: int) -> int:
            """Return the bit that turns an LED on: 8 times its register, plus its place there."""

    def rest(self, shadow: bytearray) -> None:
        """Change a copy of the shadow to what the chip must hold while SDB is low."""
        shadow[0] &= 0xFE
