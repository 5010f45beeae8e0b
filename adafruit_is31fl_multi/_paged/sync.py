"""Joining the clocks of several paged chips."""

from micropython import const

from .._core.lenient import items
from ..basic._paged import PagedChip

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable


def synchronize(leader: PagedChip, followers: "Iterable[PagedChip]") -> None:
    """See ``PagedChip.synchronize``."""
    chips = items("followers", followers)
    for chip in chips:
        if not isinstance(chip, PagedChip):
            raise TypeError("Each follower must be an IS31FL3736A or a sister, not %r" % (chip,))
        if chip is leader:
            raise ValueError("The leader cannot be among its own followers")
    for chip in chips:
        chip.sync_role = "follower"
    leader.sync_role = "leader"
