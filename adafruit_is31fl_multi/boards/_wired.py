"""What the boards with rows of LEDs share, whatever their chip.

``GreyBoard`` and ``ColorBoard`` are mixins. A board lists one of them first, and then the base for
boards with its chip: ``class Keybow2040(ColorBoard, IS31FL3731Board)``.
"""

from micropython import const

from .._core.inputs import choice, level_of
from .._core.matrix import Matrix

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import NoReturn, Sequence

    from .._core._types import Level
    from ..canvas import Canvas
    from ..rgb import MonoPixels, RGBPixels
    from ..rgb_canvas import RGBCanvas

    Driver = Matrix  # This tells a type checker what the mixins are mixed with.
else:
    Driver = object  # Firmware searches bases depth first, so Matrix would hide the chip's members.

_USE_CANVAS = "Draw on the board's .canvas instead, and then call .canvas.show()"


def _level_not_color(level: "Level") -> int:
    """Return a level. Anything else was most likely a colour that was meant for the canvas."""
    try:
        return level_of(level)
    except (TypeError, ValueError) as error:
        raise type(error)("%s. %s" % (error, _USE_CANVAS))


class WiredBoard(Driver):
    """A matrix driver whose LEDs do not lie in the chip's own rows and columns."""

    if TYPE_CHECKING:

        def _fitted(self) -> "list[int]":
            """Return the indices of the LEDs that are fitted."""

    def _set_rotation(self, rotation: int) -> None:
        self._rotation = 90 * choice("rotation", rotation, (0, 90, 180, 270))

    def _canvas_only(self, *args: object, **options: object) -> "NoReturn":
        raise AttributeError("A board has no such method. " + _USE_CANVAS)

    text = scroll_text = image = clear = fill_rect = scroll = _canvas_only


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


class ColorBoard(WiredBoard):
    """One or more rows of RGB LEDs."""

    wiring: "Sequence[Sequence[tuple[int, int, int] | None]]"
    """The indices of the red, green and blue LED at ``x``, ``y`` are ``wiring[y][x]``. A place
    with no LEDs has None."""
    _canvas: "RGBCanvas | None" = None
    _pixels: "RGBPixels | None" = None

    def rgb_channels(self) -> "list[tuple[int, int, int] | None]":
        # RGBPixels asks for these when it is given no channels.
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
