"""One picture over one chip, or over a grid of them."""

from builtins import int, type  # As globals, MicroPython finds them faster.

from micropython import const

from . import _core
from ._core import level_of
from ._core.lenient import code_of
from ._core.matrix import coordinate
from ._drawing.panel import Panel, arrange, tiles_of

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ._core.chip import Chip
    from ._core.protocols import FontChoice, Image, Level, Mapping, Palette, Text
    from ._drawing.images import Pictures
    from ._drawing.scroller import CanvasScroller
    from ._drawing.text import Typesetter


class Canvas(Panel):
    """Chips as one picture, with (0, 0) at the top left. Nothing is sent until ``show()``.

    :param chips: One matrix chip, a row of them, or rows: ``[[a, b], [c, d]]``. Another canvas can
        stand in the place of a chip, such as ``Canvas(b, rotation=180)`` for one upside down.
    :param rotation: Turns the picture clockwise by 0, 90, 180 or 270 degrees.
    :param flip_x: Mirrors the picture left to right, before it is turned.
    :param flip_y: Mirrors the picture top to bottom, before it is turned.
    :param mapping: For boards wired in another order, and chips that are no matrix: the board's
        rows, each a list of LED indices, with None where there is no LED. It applies to every chip
        that is not inside a canvas of its own.
    """

    # These load with the first text and the first picture.
    _typesetter: "Typesetter | None" = None
    _pictures: "Pictures | None" = None

    def __init__(
        self,
        chips: "Chip | Canvas | Sequence[Chip | Canvas | Sequence[Chip | Canvas]]",
        *,
        rotation: int = 0,
        flip_x: bool = False,
        flip_y: bool = False,
        mapping: "Mapping | None" = None,
    ) -> None:
        self._turns = code_of("rotation", rotation, (0, 90, 180, 270))
        rows = tiles_of(chips, mapping)
        flips = code_of("flip_x", flip_x), code_of("flip_y", flip_y)
        super().__init__(*arrange(rows, self._turns, *flips))
        if _core.observer is not None:
            _core.observer(self)

    @property
    def rotation(self) -> int:
        """In degrees clockwise. Read-only: for another, make a second canvas."""
        return 90 * self._turns

    @property
    def brightness(self) -> float:
        """The brightness of all the chips, 0.0-1.0."""
        return self._chips[0].brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._dim(value, False)

    def pixel(self, x: float, y: float, level: "Level | None" = None) -> "int | None":
        """Set the pixel at ``x``, ``y`` to ``level``, 0-255, or return its level if none is given.

        Drawing where there is no LED is clipped, and reading there gives None.
        """
        if not (type(x) is int and type(y) is int and type(level) is int and not level >> 8):
            x, y = coordinate(x), coordinate(y)
            level = level if level is None else level_of(level)
        if 0 <= x < self.width and 0 <= y < self.height:
            leds, slot = self.led_map, y * self.width + x
            if level is not None:
                leds.buffers[leds.owners[slot]][leds.places[slot]] = level
            elif leds.owners[slot] != leds.empty:
                return leds[slot]
        return None

    def fill(self, level: "Level") -> None:
        """Set every pixel to ``level``, 0-255."""
        level = level_of(level)
        buffers, owners = self.led_map.buffers, self.led_map.owners
        places = self.led_map.places
        for slot in range(len(owners)):
            buffers[owners[slot]][places[slot]] = level

    def image(
        self, image: "Image", palette: "Palette | None" = None, *, x: float = 0, y: float = 0
    ) -> None:
        """Draw a picture of any size with its top left at ``x``, ``y``, clipped to the canvas.

        Pixels outside the picture stay as they are, and transparent ones are dark. On an
        IS31FL3716, a pixel is on if its largest component is 128 or more.

        :param image: A Pillow image, a ``framebuf`` or ``adafruit_framebuf`` FrameBuffer, a
            displayio Bitmap or OnDiskBitmap, a NumPy array, or a list of rows of levels or colours.
        :param palette: The Bitmap's Palette or ColorConverter. Without one, the Bitmap's values run
            from dark to full.
        """
        if not self._pictures:
            from ._drawing.images import Pictures

            self._pictures = Pictures(self)
        self._pictures.draw(image, palette, coordinate(x), coordinate(y))

    def _type(self) -> "Typesetter":
        if not self._typesetter:
            from ._drawing.text import Typesetter

            self._typesetter = Typesetter(self)
        return self._typesetter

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
        chosen = self._type().font(font, tabular)
        self._type().draw(text, coordinate(x), coordinate(y), level_of(level), chosen)

    def text_width(self, text: "Text", *, font: "FontChoice" = None, tabular: bool = False) -> int:
        """Return how many columns ``text`` takes."""
        return self._type().measure(text, self._type().font(font, tabular))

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
        :param loop: Whether the text comes round again after it has left.
        :param font: As for :meth:`text`, and so is ``tabular``.
        """
        from ._drawing.scroller import CanvasScroller

        chosen = self._type().font(font, tabular)
        scroller = CanvasScroller(self, chosen, text, speed, loop, direction, x, width)
        scroller.y, scroller.level = y, level
        return scroller
