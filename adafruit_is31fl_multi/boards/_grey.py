"""A board with rows of single LEDs."""

from micropython import const

from ._wired import WiredBoard

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ..canvas import Canvas
    from ..rgb import MonoPixels


class GreyBoard(WiredBoard):
    """Rows of single LEDs."""

    wiring: "Sequence[Sequence[int]]"
    """The index of the LED at ``x``, ``y`` of the board is ``wiring[y][x]``."""
    _canvas: "Canvas | None" = None
    _pixels: "MonoPixels | None" = None

    def _fitted(self) -> "list[int]":
        return [led for row in self.wiring for led in row]

    @property
    def canvas(self) -> "Canvas":
        """The board's LEDs as a ``Canvas``, turned by the constructor's ``rotation``."""
        if self._canvas is None:
            from ..canvas import Canvas

            self._canvas = Canvas(self, mapping=self.wiring, rotation=self._rotation)
        return self._canvas

    @property
    def pixels(self) -> "MonoPixels":
        """The board's LEDs, row by row, as ``MonoPixels``. They start with the board's
        ``auto_write``."""
        if self._pixels is None:
            from ..rgb import MonoPixels

            self._pixels = MonoPixels(self, self._fitted(), auto_write=self.auto_write)
        return self._pixels
