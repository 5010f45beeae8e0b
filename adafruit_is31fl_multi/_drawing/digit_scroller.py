"""Text that moves across digits."""

from micropython import const

from .scroller import Scroller

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from ._types import Text
    from .digits import Encoder


class _DigitFont:
    """A font in which a digit is one column, whose bits are its segments."""

    gap = lead = 0
    source = None

    def __init__(self, encoder: "Encoder") -> None:
        self.rows = encoder.bits
        self._encoder_type = type(encoder)
        # Moving text is not checked for missing segments. It may use a point if any digit has one.
        self._usable = encoder.all_lit if encoder.has_points else encoder.all_lit - encoder.point

    def prepare(self, text: str) -> str:
        """Return one character for each digit, whose code is its segments."""
        text = text.strip("\r\n")
        long_row = self._encoder_type([self._usable] * len(text))
        return "".join(map(chr, long_row.encode(text)))

    def place(self, character: str, columns: "list[int]", x: int) -> int:
        if 0 <= x < len(columns):
            columns[x] = ord(character)
        return 1


class DigitScroller(Scroller):
    """Text that moves a digit at a time. ``Segments.scroll`` makes one.

    :param show: Is given the segments of every digit after each step.
    """

    def __init__(
        self,
        show: "Callable[[list[int]], None]",
        encoder: "Encoder",
        text: "Text",
        speed: float,
        loop: bool,
    ) -> None:
        super().__init__(_DigitFont(encoder), len(encoder.present), text, speed, loop, False)
        self._show = show

    def _draw(self) -> None:
        self._show(self._columns)
