"""Drawing a picture on a colour canvas."""

from array import array

from micropython import const

from ..strip import white_of
from .pictures import KEEP, Pictures
from .shades import FAINTEST_GREY

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._types import Pixels, Reader
    from ..tiles import Tile


class ColorPictures(Pictures):
    """Draws the pictures of a colour canvas. As on a strip, white LEDs show the greys."""

    def __init__(self, tile: "Tile") -> None:
        super().__init__(tile, "i")
        self._whites = array("h", [KEEP] * len(self._draft)) if len(tile.planes) == 4 else None

    def _pixels(self, reader: "Reader", columns: range, rows: range, origin: int) -> "Pixels":
        return reader.pixels(columns, rows, lambda color: color & 0xFFFFFF)

    def _value_at(self, slot: int) -> int:
        """A white LED counts as that much more red, green and blue."""
        white = self._planes[3][slot] if self._whites else 0
        color = 0
        for number in range(3):
            color = color << 8 | min(self._planes[number][slot] + white, 255)
        return color

    def _paint(self, starts: range, count: int) -> None:
        if self._whites:
            self._move_greys(self._whites, starts, count)
            self._paint_plane(self._planes[3], self._whites, 0, starts, count)
        for plane, shift in zip(self._planes, (16, 8, 0)):
            self._paint_plane(plane, self._draft, shift, starts, count)

    def _move_greys(self, whites: "array[int]", starts: range, count: int) -> None:
        """Take out of the draft what the white LEDs are to show."""
        draft = self._draft
        for start in starts:
            for slot in range(start, start + count):
                color = draft[slot]
                if color == KEEP:
                    whites[slot] = KEEP
                else:
                    whites[slot] = white_of(color >> 16, color >> 8 & 255, color & 255)
                    draft[slot] -= whites[slot] * FAINTEST_GREY
