"""One clock for several IS31FL3736A."""

from ._sequences import items
from .is31fl3736a import IS31FL3736A

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def synchronize(leader: IS31FL3736A, followers: "Any") -> None:
    """See ``IS31FL3736A.synchronize``."""
    chips = items("followers", followers)
    for chip in chips:
        if not isinstance(chip, IS31FL3736A):
            raise TypeError("followers must be a list of IS31FL3736A, and has %r" % (chip,))
        if chip is leader:
            raise ValueError("The leader cannot be among its own followers")
    for chip in chips:
        chip.sync_role = "follower"
    leader.sync_role = "leader"
