"""Text as it arrives from files, ports and the web, made fit for one line of LEDs."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

_BREAKS = "\t\n\v\f\r\x85\u2028\u2029"
# The byte-order mark, the soft hyphen, and joiners, direction marks and variation selectors.
_INVISIBLE = "\ufeff\xad\u200b\u200c\u200d\u200e\u200f\u2060\ufe0e\ufe0f"
_PLAIN_FORMS = (
    ("'", "\u2018\u2019\u201a\u201b\u2032\u02bc\xb4"),
    ('"', "\u201c\u201d\u201e\u201f\u2033"),
    ("-", "\u2010\u2011\u2012\u2013\u2014\u2015\u2212"),
    (" ", "\xa0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u3000"),
    ("...", "\u2026"),
    ("<", "\u2039"),
    (">", "\u203a"),
    ("\xb5", "\u03bc"),  # Greek mu, for the micro sign.
    ("\xb0", "\xba\u02da"),  # Rings that are typed for a degree sign.
    ("\xb0C", "\u2103"),
    ("\xb0F", "\u2109"),
    ("IJ", "\u0132"),
    ("ij", "\u0133"),
    ("SS", "\u1e9e"),
)


def _nearest(character: str, has: "Callable[[str], bool]", unmark: bool) -> str:
    for form, characters in _PLAIN_FORMS:
        if character in characters and (form[0] <= "~" or has(form[0])):
            return form
    if unmark:
        from .letters import BLOCKS

        for first, letters in BLOCKS:
            if (
                0 <= ord(character) - first < len(letters)
                and letters[ord(character) - first] != "?"
            ):
                return letters[ord(character) - first]
    return character


def _with_mark(letter: str, mark: str, has: "Callable[[str], bool]") -> str:
    from .letters import MARKS

    plain, marked = MARKS.get(mark, ("", ""))
    if letter in plain and has(marked[plain.index(letter)]):
        return marked[plain.index(letter)]
    return letter + mark if has(mark) else letter


def tidy(text: str, has: "Callable[[str], bool]", unmark: bool) -> str:
    """Return a text with no line ends, and with plain forms for what a font lacks.

    :param has: Tells whether the font has a character that is not ASCII.
    :param unmark: Whether a Latin letter that the font lacks loses its marks.
    """
    line: "list[str]" = []
    broken = False
    for character in text:
        if character in _BREAKS:
            broken = True
        elif "\u0300" <= character <= "\u036f":
            if line and not broken:
                line[-1] = _with_mark(line[-1], character, has)
        elif character not in _INVISIBLE:
            if character > "~" and not has(character):
                character = _nearest(character, has, unmark)
            if broken and line and " " not in (line[-1], character):
                line.append(" ")
            line.append(character)
            broken = False
    return "".join(line)
