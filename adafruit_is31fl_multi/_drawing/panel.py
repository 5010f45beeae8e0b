"""What a grey canvas and a colour one share."""

from micropython import const

from .._inputs import OFF_ON, choice, coordinate, real
from .tiles import arrange
from .view import View

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ._types import FontChoice, Image, Palette, Text
    from .images.pictures import Pictures
    from .led_map import LEDMap
    from .text import Typesetter
    from .tiles import Tile

_DARK = (0, 0, 0, 0)  # A level for each plane that there can be.


def _distance(name: str, value: float) -> int:
    """Return a finite number of pixels, truncated."""
    try:
        return coordinate(value)
    except (TypeError, ValueError) as error:
        raise type(error)("%s must be a finite number, not %r" % (name, value))


def _shift(plane: "LEDMap", distance: int) -> None:
    """Move every level on by ``distance`` slots. Slots that none reaches stay as they are."""
    buffers, owners = plane.buffers, plane.owners
    places = plane.places
    # Each level must be read before it is overwritten, so the loop runs against the move.
    if distance > 0:
        sources = range(len(owners) - 1 - distance, -1, -1)
    else:
        sources = range(-distance, len(owners))
    for source in sources:
        owner, target = owners[source], source + distance
        level = 0 if owner == plane.empty else buffers[owner][places[source]]
        buffers[owners[target]][places[target]] = level


class Panel(View):
    """Rows of tiles as one picture."""

    # These load with the first text and the first picture.
    _typesetter: "Typesetter | None" = None
    _pictures: "Pictures | None" = None

    if TYPE_CHECKING:

        def _load_pictures(self) -> "Pictures":
            """Return what draws pictures on this kind of canvas."""

    def __init__(self, rows: "list[list[Tile]]", rotation: int, flip_x: bool, flip_y: bool) -> None:
        self._turns = choice("rotation", rotation, (0, 90, 180, 270))
        flips = choice("flip_x", flip_x, OFF_ON), choice("flip_y", flip_y, OFF_ON)
        self.tile = arrange(rows, self._turns, *flips)
        super().__init__(self.tile.planes[0])  # Every plane has the same chips.
        self.width = self.tile.width
        """The number of columns, after rotation."""
        self.height = self.tile.height
        """The number of rows, after rotation."""

    @property
    def rotation(self) -> int:
        """In degrees clockwise. Read-only: for another, make a second canvas."""
        return 90 * self._turns

    @property
    def brightness(self) -> float:
        """The brightness of all the chips, 0.0-1.0. Below 1.0 it needs full drivers."""
        return getattr(self._chips[0], "brightness", 1.0)

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._get_dimmer().dim(real("brightness", value, 0, 1), None)

    def clear(self) -> None:
        """Make every pixel dark."""
        for plane in self.tile.planes:
            plane.fill(0)

    # Our own methods call this, so that a subclass's clear() can call them without recursing.
    _darken = clear

    def scroll(self, dx: float, dy: float) -> None:
        """Move the picture right by ``dx`` and down by ``dy``, and leave dark what it uncovers.

        Negative numbers move it left and up. What leaves the canvas or meets a hole is lost.
        """
        width, height = self.width, self.height
        dx, dy = _distance("dx", dx), _distance("dy", dy)
        if abs(dx) >= width or abs(dy) >= height:
            return self._darken()
        for plane in self.tile.planes:
            _shift(plane, dy * width + dx)
        # _shift() wraps pixels into the next row. Darken those, and then the uncovered rows.
        self._fill_rect(0 if dx > 0 else width + dx, 0, abs(dx), height, _DARK)
        self._fill_rect(0, 0 if dy > 0 else height + dy, width, abs(dy), _DARK)

    def _fill_rect(
        self, x: float, y: float, width: float, height: float, levels: "Sequence[int]"
    ) -> None:
        """Fill a rectangle with a level for each plane."""
        x, y = coordinate(x), coordinate(y)
        left, right = max(x, 0), min(x + _distance("width", width), self.width)
        top, bottom = max(y, 0), min(y + _distance("height", height), self.height)
        for plane, level in zip(self.tile.planes, levels):
            for row in range(top, bottom):
                plane.fill(level, row * self.width + left, row * self.width + right)

    def image(
        self,
        image: "Image",
        palette: "Palette | None" = None,
        *,
        x: float = 0,
        y: float = 0,
        overlay: bool = False,
    ) -> None:
        """Draw a picture of any size with its top left at ``x``, ``y``, clipped to the canvas.

        Pixels outside the picture stay as they are. Only the part that shows is read, so a long
        banner pans as fast as a short one. A bad picture changes nothing.

        On an IS31FL3716, an LED is on if the largest of its pixel's red, green and blue is 128 or
        more. On a colour canvas, each of its LEDs goes by its own colour. Where there are
        white LEDs, they show the pixels whose red, green and blue are equal.

        :param image: One of these. The library imports none of their packages.

            - A list of rows, or a NumPy array. An item is a level, True or False, ``(r, g, b)`` or
              ``(r, g, b, opacity)``. A number is always a level, and never 0xRRGGBB.
            - A ``displayio.Bitmap``, or the pair that ``adafruit_imageload.load()`` returns. An
              ``OnDiskBitmap`` works only under Blinka, as CircuitPython cannot read its pixels.
            - A ``gifio.OnDiskGif``, which gives the frame that its ``next_frame()`` last loaded.
              Unless it was opened with ``use_palette=True``, its colours are rounded to 16 bits.
            - A ``framebuf`` or ``adafruit_framebuf`` FrameBuffer of any format. MicroPython's does
              not tell its format, so its top left pixel is changed for a moment to find out.
            - A Pillow image, which is turned by its EXIF orientation. Mode ``I`` is 8-bit grey if
              no value is above 255, and otherwise 16-bit.
        :param palette: The Bitmap's Palette or ColorConverter, or a list of colours. Without one,
            the Bitmap's values run from dark to full, and 16-bit values are RGB565. A converter
            does not tell which colour it makes transparent, so that colour is drawn too.
        :param overlay: Whether the canvas shows through transparent pixels, and is blended with
            partly transparent ones. Otherwise they are drawn as they would look on black.
        """
        self._pictures = self._pictures or self._load_pictures()
        self._pictures.draw(image, palette, coordinate(x), coordinate(y), overlay)

    def text_width(self, text: "Text", *, font: "FontChoice" = None, tabular: bool = False) -> int:
        """Return how many columns ``text`` takes."""
        typesetter = self._get_typesetter()
        return typesetter.measure(text, typesetter.font(font, tabular))

    def _draw_text(
        self,
        text: "Text",
        x: float,
        y: float,
        levels: "Sequence[int]",
        font: "FontChoice",
        tabular: bool,
    ) -> None:
        """Draw text with a level for each plane."""
        typesetter = self._get_typesetter()
        chosen = typesetter.font(font, tabular)
        typesetter.draw(text, coordinate(x), coordinate(y), levels, chosen)

    def _get_typesetter(self) -> "Typesetter":
        if not self._typesetter:
            from .text import Typesetter

            self._typesetter = Typesetter(self.tile)
        return self._typesetter
