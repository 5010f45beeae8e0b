"""A line of text on a canvas."""

from builtins import len  # As globals, MicroPython finds them faster.

from micropython import const

from .._core.lenient import code_of

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.protocols import Font, FontChoice, Text
    from .panel import Panel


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

    def __init__(self, panel: "Panel") -> None:
        self._panel = panel
        self._columns = [0] * panel.width
        self._fonts: "dict[object, Font]" = {}

    def font(self, choice: "FontChoice", tabular: bool) -> "Font":
        """Return the font that the arguments ``font`` and ``tabular`` ask for."""
        if choice is None:
            choice = 7 if self._panel.height >= 7 else 5
        key = choice if isinstance(choice, int) else "loaded"
        font = self._fonts.get(key)
        if not font or font.source != choice:
            if not isinstance(choice, int) and hasattr(choice, "get_glyph"):
                from .loaded_font import Loaded

                font = Loaded(choice)
            else:
                from .fonts import BuiltIn

                font = BuiltIn((5, 7)[code_of("font, unless it is a loaded one,", choice, (5, 7))])
            self._fonts[key] = font
        if not code_of("tabular", tabular):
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

    def draw(self, text: "Text", x: int, y: int, level: int, font: "Font") -> None:
        """See ``Canvas.text``."""
        panel = self._panel
        set_line(font, font.prepare(as_string(text)), 0, x, self._columns)
        for column in range(panel.width):
            for row in range(max(y, 0), min(y + font.rows, panel.height)):
                if self._columns[column] >> row - y & 1:
                    panel.led_map[row * panel.width + column] = level
