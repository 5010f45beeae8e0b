"""One picture in colour over a strip's pixels, or over a grid of such pictures."""

from builtins import int, type  # As globals, boards find them faster: a fifth of a pixel()'s time.

from micropython import const

from ._drawing.led_map import LEDMap
from ._drawing.panel import Panel
from ._drawing.strip import led_levels, plain, white_of
from ._drawing.tiles import Tile, canvas_or_itself, tiles_of
from ._inputs import OFF_ON, choice, coordinate
from .basic import whole
from .rgb import RGBPixels

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence, Union

    from ._drawing import Board
    from ._drawing._types import Color, FontChoice, Text
    from ._drawing.color_scroller import ColorScroller
    from ._drawing.images.pictures import Pictures

    Part = Union["RGBCanvas", Board]


def _tile_of_strip(strip: RGBPixels, width: "int | None", serpentine: bool) -> Tile:
    """Return a strip whose pixels run along rows as a tile."""
    count, leds = len(strip), strip.led_map
    width = count if width is None else whole("width", width, 1, count)
    if count % width:
        raise ValueError("A width of %d does not divide the strip's %d pixels" % (width, count))
    planes = [LEDMap(leds.chips, count) for _ in range(strip.bpp)]
    for index in range(count):
        y, x = divmod(index, width)
        if serpentine and y % 2:
            x = width - 1 - x
        for color, plane in enumerate(planes):
            slot = index * strip.bpp + color
            plane.connect(y * width + x, leds.owners[slot], leds.places[slot])
    return Tile(planes, width)


def _tile(part: object) -> Tile:
    """Return a colour canvas or a ready-made colour board as a tile."""
    canvas = canvas_or_itself(part)
    if isinstance(canvas, RGBCanvas):
        return canvas.tile
    from ._drawing.advice import not_a_color_tile

    raise not_a_color_tile(part, is_color_strip=isinstance(part, RGBPixels))


class RGBCanvas(Panel):
    """RGB or RGBW pixels as one picture, with (0, 0) at the top left. Nothing is sent until
    ``show()``.

    A colour is whatever an :class:`~adafruit_is31fl_multi.rgb.RGBPixels` takes. The strip's white
    balance and its own brightness apply here too, and the canvas's ``brightness`` dims the picture
    further. The strip's ``auto_write`` has no effect here.

    :param pixels: An ``RGBPixels`` whose pixels run along rows. Or a ready-made colour board,
        which keeps its own shape and rotation. Or a row of such boards and of other colour
        canvases, or rows: ``[[a, b], [c, d]]``.
    :param width: How many pixels each row of the strip has. If left out, it is one row.
    :param serpentine: Whether every second row of the strip runs backwards.
    :param rotation: Turns the picture clockwise by 0, 90, 180 or 270 degrees.
    :param flip_x: Mirrors the picture left to right, before it is turned.
    :param flip_y: Mirrors the picture top to bottom, before it is turned.
    """

    def __init__(
        self,
        pixels: "RGBPixels | Part | Sequence[Part | Sequence[Part]]",
        width: "int | None" = None,
        *,
        serpentine: bool = False,
        rotation: int = 0,
        flip_x: bool = False,
        flip_y: bool = False,
    ) -> None:
        choice("serpentine", serpentine, OFF_ON)
        if isinstance(pixels, RGBPixels):
            rows = [[_tile_of_strip(pixels, width, serpentine)]]
        else:
            rows = tiles_of(pixels, _tile)
            if width is not None or serpentine:
                raise ValueError("width and serpentine apply only to a strip")
            if len({len(tile.planes) for row in rows for tile in row}) > 1:
                raise ValueError("The canvases must be all RGB or all RGBW")
        super().__init__(rows, rotation, flip_x, flip_y)
        self._bpp = len(self.tile.planes)
        # All that pixel() needs to find the LEDs of a pixel, which it gets in one lookup.
        red, green, blue = self.tile.planes[:3]
        self._leds = (
            self.led_map.buffers,
            (red.owners, red.places),
            (green.owners, green.places),
            (blue.owners, blue.places),
        )

    def pixel(self, x: float, y: float, color: "Color | None" = None) -> "tuple[int, ...] | None":
        """Set the pixel at ``x``, ``y`` to ``color``, or return its colour if none is given.

        Reading gives ``(r, g, b)`` or ``(r, g, b, w)``, unscaled, with 0 where there is no LED.
        Drawing outside the canvas is clipped, and reading there gives None.
        """
        if type(x) is not int or type(y) is not int:
            x, y = coordinate(x), coordinate(y)
        if color is None:
            return self._color_at(x, y)
        if type(color) is int and not color >> 24:  # plain() would allocate a tuple for this.
            red, green = color >> 16, color >> 8 & 255
            blue, white = color & 255, None
        else:
            parts = plain(color)
            red, green = parts[0], parts[1]
            blue = parts[2]
            white = parts[3] if len(parts) == 4 else None
        if 0 <= x < self.width and 0 <= y < self.height:
            slot = y * self.width + x
            if self._bpp == 4:
                if white is None:
                    white = white_of(red, green, blue)
                    if white:
                        red = green = blue = 0
                self.tile.planes[3][slot] = white
            buffers, (red_owners, reds), (green_owners, greens), (blue_owners, blues) = self._leds
            buffers[red_owners[slot]][reds[slot]] = red
            buffers[green_owners[slot]][greens[slot]] = green
            buffers[blue_owners[slot]][blues[slot]] = blue
        return None

    def _color_at(self, x: int, y: int) -> "tuple[int, ...] | None":
        if 0 <= x < self.width and 0 <= y < self.height:
            return tuple([plane[y * self.width + x] for plane in self.tile.planes])
        return None

    def fill(self, color: "Color" = 0xFFFFFF) -> None:
        """Give every pixel one colour."""
        if type(color) is int and color == 0:  # Many frames begin so, and this allocates nothing.
            return self._darken()
        for plane, level in zip(self.tile.planes, led_levels(color, self._bpp)):
            plane.fill(level)

    def fill_rect(
        self, x: float, y: float, width: float, height: float, color: "Color" = 0xFFFFFF
    ) -> None:
        """Give a rectangle with its top left at ``x``, ``y`` one colour, clipped to the canvas."""
        self._fill_rect(x, y, width, height, led_levels(color, self._bpp))

    def _load_pictures(self) -> "Pictures":
        from ._drawing.images.color_pictures import ColorPictures

        return ColorPictures(self.tile)

    def text(
        self,
        text: "Text",
        x: float = 0,
        y: float = 0,
        color: "Color" = 0xFFFFFF,
        *,
        font: "FontChoice" = None,
        tabular: bool = False,
    ) -> None:
        """Draw one line of text in a colour. The rest is as for
        :meth:`Canvas.text <adafruit_is31fl_multi.canvas.Canvas.text>`."""
        self._draw_text(text, x, y, led_levels(color, self._bpp), font, tabular)

    def scroll_text(
        self,
        text: "Text",
        *,
        speed: float = 15,
        x: int = 0,
        y: float = 0,
        width: "int | None" = None,
        direction: str = "left",
        color: "Color" = 0xFFFFFF,
        background: "Color" = 0,
        loop: bool = True,
        font: "FontChoice" = None,
        tabular: bool = False,
    ) -> "ColorScroller":
        """Return a scroller, which moves text across the canvas. ``color`` and ``background`` are
        colours, and the rest is as for
        :meth:`Canvas.scroll_text <adafruit_is31fl_multi.canvas.Canvas.scroll_text>`."""
        from ._drawing.color_scroller import ColorScroller

        chosen = self._get_typesetter().font(font, tabular)
        scroller = ColorScroller(self, chosen, text, speed, loop, direction, x, width)
        scroller.y = y
        scroller.color, scroller.background = color, background
        return scroller
