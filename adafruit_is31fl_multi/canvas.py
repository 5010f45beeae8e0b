"""One picture over one chip, or over a grid of them."""

from builtins import int, type  # As globals, MicroPython finds them faster.

from micropython import const

from ._drawing.led_map import by_channels
from ._drawing.panel import Panel
from ._drawing.tiles import Tile, canvas_or_itself, tiles_of
from ._inputs import coordinate, level_of
from .basic import Chip

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ._drawing._types import FontChoice, Mapping, Text
    from ._drawing.images.pictures import Pictures
    from ._drawing.scroller import CanvasScroller
    from ._inputs._types import Level


def _tile(part: object, mapping: "Mapping | None") -> Tile:
    """Return a chip or a canvas as a tile."""
    if mapping is None:  # A mapping overrides a ready-made board's own shape.
        part = canvas_or_itself(part)
    if isinstance(part, Canvas):
        return part.tile
    if isinstance(part, Chip):
        if mapping is not None:
            from ._drawing.mapped import mapped

            return Tile([mapped(part, mapping)], len(mapping[0]))
        if hasattr(part, "width"):  # It is a matrix.
            return Tile([by_channels([part], range(len(part)))], part.width)
    from ._drawing.advice import not_a_tile

    raise not_a_tile(part)


class Canvas(Panel):
    """Chips as one picture, with (0, 0) at the top left. Nothing is sent until ``show()``.

    :param chips: One matrix chip, a row of them, or rows: ``[[a, b], [c, d]]``. Another canvas can
        stand in the place of a chip, such as ``Canvas(b, rotation=180)`` for one upside down. So
        can a ready-made grey board, which keeps its own shape and rotation.
    :param rotation: Turns the picture clockwise by 0, 90, 180 or 270 degrees.
    :param flip_x: Mirrors the picture left to right, before it is turned.
    :param flip_y: Mirrors the picture top to bottom, before it is turned.
    :param mapping: For boards wired in another order, and chips that are no matrix: the board's
        rows, each a list of LED indices, with None where there is no LED. It applies to every chip
        that is not inside a canvas of its own.
    """

    def __init__(
        self,
        chips: "Chip | Canvas | Sequence[Chip | Canvas | Sequence[Chip | Canvas]]",
        *,
        rotation: int = 0,
        flip_x: bool = False,
        flip_y: bool = False,
        mapping: "Mapping | None" = None,
    ) -> None:
        if mapping is not None:
            from ._drawing.mapped import rows_of

            mapping = rows_of(mapping)
        super().__init__(
            tiles_of(chips, lambda part: _tile(part, mapping)), rotation, flip_x, flip_y
        )

    def pixel(self, x: float, y: float, level: "Level | None" = None) -> "int | None":
        """Set the pixel at ``x``, ``y`` to ``level``, 0-255, or return its level if none is given.

        Drawing where there is no LED is clipped, and reading there gives None.
        """
        if type(x) is not int or type(y) is not int:
            x, y = coordinate(x), coordinate(y)
        if type(level) is not int or not 0 <= level <= 255:
            level = None if level is None else level_of(level)
        if 0 <= x < self.width and 0 <= y < self.height:
            leds, slot = self.led_map, y * self.width + x
            if level is not None:
                leds.buffers[leds.owners[slot]][leds.places[slot]] = level
            elif leds.owners[slot] != leds.empty:
                return leds[slot]
        return None

    def fill(self, level: "Level") -> None:
        """Set every pixel to ``level``, 0-255."""
        self.led_map.fill(level_of(level))

    def fill_rect(
        self, x: float, y: float, width: float, height: float, level: "Level" = 255
    ) -> None:
        """Set a rectangle with its top left at ``x``, ``y`` to ``level``, clipped to the canvas."""
        self._fill_rect(x, y, width, height, (level_of(level),))

    def _load_pictures(self) -> "Pictures":
        from ._drawing.images.pictures import Pictures

        return Pictures(self.tile)

    def text(
        self,
        text: "Text",
        x: float = 0,
        y: float = 0,
        level: "Level" = 255,
        *,
        font: "FontChoice" = None,
        tabular: bool = False,
    ) -> None:
        """Draw one line of text with its top left at ``x``, ``y``. Only its own pixels change.

        :param text: A string, UTF-8 bytes or a number. A character that the font lacks is a box.
        :param font: 7 or 5 for the built-in font with that many rows, or a font that
            ``adafruit_bitmap_font`` has loaded. If left out, it is 7 where the canvas has the rows.
        :param tabular: Gives all digits one width, and a space that of a colon, so that a clock
            does not jitter.
        """
        self._draw_text(text, x, y, (level_of(level),), font, tabular)

    def scroll_text(
        self,
        text: "Text",
        *,
        speed: float = 15,
        x: int = 0,
        y: float = 0,
        width: "int | None" = None,
        direction: str = "left",
        level: "Level" = 255,
        background: "Level" = 0,
        loop: bool = True,
        font: "FontChoice" = None,
        tabular: bool = False,
    ) -> "CanvasScroller":
        """Return a scroller, which moves text across the canvas.

        Nothing blocks: call its ``update()`` from the program's own loop.

        :param speed: Columns a second, 0.01-1000.
        :param x: The first of the columns that it takes over.
        :param y: The top of the rows that it takes over, which are as many as the font has.
        :param width: How many columns it takes over. If left out, all from ``x`` on.
        :param direction: ``"left"`` or ``"right"``.
        :param level: The level of the text, 0-255.
        :param background: The level of the other pixels in its rows and columns.
        :param loop: Whether the text comes round again after it has left.
        :param font: As for :meth:`text`, and so is ``tabular``.
        """
        from ._drawing.scroller import CanvasScroller

        chosen = self._get_typesetter().font(font, tabular)
        scroller = CanvasScroller(self, chosen, text, speed, loop, direction, x, width)
        scroller.y = y
        scroller.level, scroller.background = level, background
        return scroller
