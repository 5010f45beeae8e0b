"""A line of text on a canvas."""

from builtins import len  # As globals, MicroPython finds them faster.

from micropython import const

from .._inputs import OFF_ON, choice

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ._types import Font, FontChoice, Text
    from .tiles import Tile


def as_string(text: "Text") -> str:
    """Return a string, UTF-8 bytes or a number as a string."""
    if isinstance(text, str):
        return text
    from .strings import convert

    return convert(text)


def set_line(font: "Font", text: str, first: int, x: int, columns: "list[int]") -> None:
    """Make ``columns`` what shows of the text from character ``first`` on, which is at ``x``."""
    for column in range(len(columns)):
        columns[column] = 0
    while first < len(text) and x < len(columns) + font.lead:
        x += font.place(text[first], columns, x)
        first += 1


class Typesetter:
    """Draws and measures the text of one canvas, and keeps the fonts that it has used."""

    def __init__(self, tile: "Tile") -> None:
        self._tile = tile
        self._columns = [0] * tile.width
        self._fonts: "dict[object, Font]" = {}

    def font(self, wanted: "FontChoice", tabular: bool) -> "Font":
        """Return the font that the arguments ``font`` and ``tabular`` ask for."""
        if wanted is None:
            wanted = 7 if self._tile.height >= 7 else 5
        key = wanted if isinstance(wanted, int) else "loaded"
        font = self._fonts.get(key)
        if not font or font.source != wanted:
            if not isinstance(wanted, int) and hasattr(wanted, "get_glyph"):
                from .loaded_font import Loaded

                font = Loaded(wanted)
            else:
                from .fonts.built_in import BuiltIn

                font = BuiltIn((5, 7)[choice("font, unless it is a loaded one,", wanted, (5, 7))])
            self._fonts[key] = font
        if not choice("tabular", tabular, OFF_ON):
            return font
        if "tabular" not in self._fonts or self._fonts["tabular"].source is not font:
            from .tabular import Tabular

            self._fonts["tabular"] = Tabular(font)
        return self._fonts["tabular"]

    def measure(self, text: "Text", font: "Font") -> int:
        """See ``Canvas.text_width``."""
        width = 0
        for character in font.prepare(as_string(text)):
            width += font.place(character, self._columns, len(self._columns) + font.lead)
        return max(width - font.gap, 0)

    def draw(self, text: "Text", x: int, y: int, levels: "Sequence[int]", font: "Font") -> None:
        """See ``Canvas.text``. There is a level for each plane."""
        tile = self._tile
        set_line(font, font.prepare(as_string(text)), 0, x, self._columns)
        for plane, level in zip(tile.planes, levels):
            for column in range(tile.width):
                for row in range(max(y, 0), min(y + font.rows, tile.height)):
                    if self._columns[column] >> (row - y) & 1:
                        plane[row * tile.width + column] = level
