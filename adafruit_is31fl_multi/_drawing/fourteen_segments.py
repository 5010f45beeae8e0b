"""What differs for fourteen-segment digits."""

from micropython import const

from .digits import Encoder
from .fonts.segments14 import SEGMENTS

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

_DEGREE = const(95)  # Its place in the table, after printable ASCII.


class FourteenSegmentEncoder(Encoder):
    """Works out what a row of fourteen-segment digits shows.

    In a row that has no points, a full stop, a comma or a colon takes a digit of its own.
    """

    bits = 15
    point = 0x4000
    all_lit = 0x7FFF

    def shape(self, character: str) -> int:
        if character in ".,:" and self.has_points:
            return self.point
        if " " <= character <= "~":
            place = ord(character) - ord(" ")
        elif character == "\xb0":
            place = _DEGREE
        else:
            raise ValueError(
                "Fourteen segments cannot show %r. They can show printable ASCII and \xb0"
                % character
            )
        return SEGMENTS[2 * place] | SEGMENTS[2 * place + 1] << 8

    def encode(self, text: str) -> "Sequence[int]":
        if not self.has_points and len(text) > len(self.present):
            text = text.replace(":", "")  # So that four digits can show 12:30.
        return super().encode(text)
