"""What the views are built from: maps of LEDs, colours, text and pictures."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence


class Board:
    """The base of every ready-made board, whatever its chip. Views know a board by it."""

    def rgb_channels(self) -> "Sequence[Sequence[int] | None]":
        # The LEDs of each colour pixel. RGBPixels asks for these when it is given no channels.
        return ()
