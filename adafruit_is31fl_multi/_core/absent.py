"""Members that a part lacks, although its sisters have them."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import NoReturn


def absent(reason: str) -> property:
    """Return a property that can be neither read nor set, so that a value is not just stored."""

    def refuse(chip: object, value: object = None) -> "NoReturn":
        raise AttributeError(reason)

    return property(refuse, refuse, None, reason)
