"""A board with rows of RGB LEDs."""

from micropython import const

from .._core.matrix import Matrix
from .._inputs import level_of
from ._wired import USE_CANVAS, WiredBoard

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from .._core._types import Level
    from ..rgb import RGBPixels
    from ..rgb_canvas import RGBCanvas
    from ._types import Pixel


def _level_not_color(level: "Level") -> int:
    """Return a level. Anything else was most likely a colour that was meant for the canvas."""
    try:
        return level_of(level)
    except (TypeError, ValueError) as error:
        raise type(error)("%s. %s" % (error, USE_CANVAS))


class ColorBoard(WiredBoard):
    """One or more rows of RGB LEDs."""

    wiring: "Sequence[Sequence[Pixel | None]]"
    """The indices of the red, green and blue LED at ``x``, ``y`` are ``wiring[y][x]``. A place
    with no LEDs has None."""
    _canvas: "RGBCanvas | None" = None
    _pixels: "RGBPixels | None" = None

    def rgb_channels(self) -> "list[Pixel | None]":
        return [pixel for row in self.wiring for pixel in row]

    def _fitted(self) -> "list[int]":
        return [led for pixel in self.rgb_channels() if pixel for led in pixel]

    def pixel(self, x: float, y: float, level: "Level | None" = None) -> "int | None":
        """Set or read one LED by the chip's rows and columns. ``canvas`` goes by the board's."""
        return Matrix.pixel(self, x, y, None if level is None else _level_not_color(level))

    def fill(self, level: "Level") -> None:
        """Set every LED of the chip to ``level``, 0-255. ``canvas.fill()`` takes a colour."""
        Matrix.fill(self, _level_not_color(level))

    @property
    def canvas(self) -> "RGBCanvas":
        """The board's LEDs as an ``RGBCanvas``, turned by the constructor's ``rotation``."""
        if self._canvas is None:
            from ..rgb import RGBPixels
            from ..rgb_canvas import RGBCanvas

            self._canvas = RGBCanvas(RGBPixels(self), len(self.wiring[0]), rotation=self._rotation)
        return self._canvas

    @property
    def pixels(self) -> "RGBPixels":
        """The board's LEDs, row by row, as ``RGBPixels``. They start with the board's
        ``auto_write``."""
        if self._pixels is None:
            from ..rgb import RGBPixels

            self._pixels = RGBPixels(self, auto_write=self.auto_write)
        return self._pixels
