"""Reading from a chip that can be read."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from .chip import Chip
    from .protocols import T


def read_from(chip: "Chip", name: str, read: "Callable[[], T]", extra: float = 0) -> "T":
    """Return what ``read`` gets from the chip for the member ``name``, as one operation."""
    if chip.hardware_shutdown:
        raise ValueError(name + " needs hardware_shutdown to be False")
    found: "list[T]" = []
    chip.register_accessor.change(None, lambda: found.append(read()), extra)
    return found[0]
