"""One picture over one matrix chip, or over a grid of them."""

from ._choices import code_of
from ._fields import checked
from ._group import Group
from ._matrix import Matrix
from ._sequences import check_point, items

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_NO_LED = 255


def _rows(chips: "Any") -> "list[list[Any]]":
    if not isinstance(chips, (list, tuple)):
        return [[chips]]
    if chips and all(isinstance(row, (list, tuple)) for row in chips):
        return [list(row) for row in chips]
    return [list(chips)]


def _tile(chip: "Any", mapping: "Any") -> "list[Any]":
    """Return the rows of LED indices that one chip shows."""
    if not isinstance(chip, Matrix):
        raise TypeError("A canvas needs IS31FL3716 or IS31FL3736A chips, not %r" % (chip,))
    if mapping is None:
        return [range(y * chip.width, (y + 1) * chip.width) for y in range(chip.height)]
    if not mapping or not mapping[0] or any(len(row) != len(mapping[0]) for row in mapping):
        raise ValueError("mapping must be rows of LED indices, all of one length")
    used = [index for row in mapping for index in row if index is not None]
    for index in used:
        checked("an index in mapping", index, 0, len(chip) - 1)
        if used.count(index) > 1:
            raise ValueError("LED %d is in mapping more than once" % index)
    return mapping


class Canvas(Group):
    """Matrix chips as one picture, with (0, 0) at the top left. Nothing is sent until ``show()``.

    :param chips: One IS31FL3716 or IS31FL3736A, a row of them, or rows: ``[[a, b], [c, d]]``.
    :param rotation: Turns the picture clockwise by 0, 90, 180 or 270 degrees.
    :param flip_x: Mirrors the picture left to right, before it is turned.
    :param flip_y: Mirrors the picture top to bottom, before it is turned.
    :param mapping: For boards wired in another order: the board's rows, each a list of LED indices,
        with None where there is no LED. It applies to every chip.
    """

    def __init__(
        self,
        chips: "Any",
        *,
        rotation: int = 0,
        flip_x: bool = False,
        flip_y: bool = False,
        mapping: "Any" = None,
    ) -> None:
        rows = _rows(chips)
        super().__init__([chip for row in rows for chip in row])
        self._buffers = [chip.buffer for chip in self._chips]
        turns = code_of("rotation", rotation, (0, 90, 180, 270))
        code_of("flip_x", flip_x, (False, True))
        code_of("flip_y", flip_y, (False, True))
        if mapping is not None:
            mapping = [items("each row of mapping", row) for row in items("mapping", mapping)]

        # For each line of the panel as it is built: the chip and the LED of each pixel.
        owners, places = [], []
        for row in rows:
            tiles = [(self._chips.index(chip), _tile(chip, mapping)) for chip in row]
            if len({len(tile) for _, tile in tiles}) != 1:
                raise ValueError("Each row needs one or more chips, all of one height")
            for y in range(len(tiles[0][1])):
                line = [(number, index) for number, tile in tiles for index in tile[y]]
                owners.append(bytes(_NO_LED if led is None else number for number, led in line))
                places.append(bytes(led or 0 for _, led in line))
        if any(len(line) != len(owners[0]) for line in owners):
            raise ValueError("The rows of chips must all have one width")

        width, height = len(owners[0]), len(owners)
        self.width = height if turns & 1 else width
        """The number of columns, after rotation."""
        self.height = width if turns & 1 else height
        """The number of rows, after rotation."""
        self._turns = turns
        self._owner = bytearray(width * height)
        self._place = bytearray(width * height)
        for index in range(width * height):
            y, x = divmod(index, self.width)
            x = self.width - 1 - x if flip_x else x
            y = self.height - 1 - y if flip_y else y
            if turns & 1:
                x, y = width - 1 - y, x
            if turns & 2:
                x, y = width - 1 - x, height - 1 - y
            self._owner[index], self._place[index] = owners[y][x], places[y][x]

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

    def pixel(self, x: int, y: int, level: "int | None" = None) -> "int | None":
        """Set the pixel at ``x``, ``y`` to ``level``, 0-255, or return its level if none is given.

        Drawing where there is no LED is clipped, and reading there gives None.
        """
        if not (type(x) is type(y) is type(level) is int and not level >> 8):
            level = check_point(x, y, level)
            x, y = int(x), int(y)
        if 0 <= x < self.width and 0 <= y < self.height:
            index = y * self.width + x
            if self._owner[index] != _NO_LED:
                buffer = self._buffers[self._owner[index]]
                if level is None:
                    return buffer[self._place[index]]
                buffer[self._place[index]] = level
        return None

    def fill(self, level: int) -> None:
        """Set every pixel to ``level``, 0-255."""
        level = checked("level", level, 0, 255)
        owner, place = self._owner, self._place
        for index in range(len(owner)):
            if owner[index] != _NO_LED:
                self._buffers[owner[index]][place[index]] = level

    def image(self, image: "Any", palette: "Any" = None) -> None:
        """Draw a picture of the canvas's size. On an IS31FL3716, grey from 128 up is on.

        :param image: A Pillow image, where transparent is dark; a ``framebuf`` or
            ``adafruit_framebuf`` FrameBuffer; or a displayio Bitmap.
        :param palette: The Bitmap's colours. Without it, the Bitmap's values run from dark to full.
        """
        from ._images import grey_levels

        levels = grey_levels(image, palette, self.width, self.height)
        dimmable = [hasattr(chip, "gamma") for chip in self._chips]
        for level, owner, place in zip(levels, self._owner, self._place):
            if owner != _NO_LED:
                self._buffers[owner][place] = level if dimmable[owner] else (level >> 7) * 255

    def text(self, text: str, x: int = 0, y: int = 0, level: int = 255) -> None:
        """Draw one line of text, 7 rows high, with its top left at ``x``, ``y``.

        Only the letters' own pixels change. A character outside printable ASCII shows as a box.
        """
        from ._text import draw

        draw(self, text, x, y, level)

    def text_width(self, text: str) -> int:
        """Return how many columns ``text`` takes."""
        from ._text import measure

        return measure(text)

    def scroll_text(
        self, text: str, *, speed: float = 15, y: int = 0, level: int = 255, loop: bool = True
    ) -> "Any":
        """Return a :class:`~adafruit_is31fl_multi._text.Scroller`, which moves text right to left.

        Nothing blocks: call its ``update()`` from the program's own loop.

        :param speed: Columns a second, 0.01-1000.
        :param y: The top of the 7 rows that it takes over.
        :param loop: Whether the text comes round again after it has left.
        """
        from ._text import Scroller

        return Scroller(self, text, speed, y, level, loop)
