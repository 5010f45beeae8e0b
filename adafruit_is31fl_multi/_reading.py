"""What must hold before a chip is asked about its LEDs."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def require_awake(chip: "Any", name: str) -> None:
    """Refuse a chip in hardware shutdown, which has nothing to report."""
    if chip.hardware_shutdown:
        raise ValueError("%s() needs hardware_shutdown to be False" % name)


def prepare(chip: "Any", name: str) -> None:
    """Make sure that the chip is awake, and holds what its shadow registers do."""
    require_awake(chip, name)
    if chip._stale:
        chip.restore()
