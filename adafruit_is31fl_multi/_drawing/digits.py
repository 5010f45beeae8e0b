"""Numbers and text as the segments of a row of digits."""

from array import array

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ._types import Text

# Each character, then its segments. A letter that has one case here shows so in both.
_SHAPES = (
    " 0abcdef 1bc 2abdeg 3abcdg 4bcfg 5acdfg 6acdefg 7abc 8abcdefg 9abcdfg "
    "Aabcefg bcdefg Cadef cdeg dbcdeg Eadefg Faefg Gacdef Hbcefg hcefg Ief ie Jbcde Ldef nceg "
    "Oabcdef ocdeg Pabefg qabcfg reg Sacdfg tdefg Ubcdef ucde ybcdfg Zabdeg "
    "-g _d \xb0abfg =dg 'f \"bf [adef ]abcd (adef )abcd ?abeg "
)


def _decimals(number: float) -> int:
    """Return how many decimals a number is written with."""
    mantissa, _, exponent = str(number).lower().partition("e")
    return max(len(mantissa.partition(".")[2]) - int(exponent or 0), 0)


class Encoder:
    """Works out what a row of seven-segment digits shows. A subclass can be for another kind.

    :param present: For each digit, the segments that have an LED.
    """

    bits = 8  # Of one digit. The last is its point.
    point = 0x80
    all_lit = 0xFF

    def __init__(self, present: "Sequence[int]") -> None:
        self.present = present
        self.has_points = any(digit & self.point for digit in present)

    def shape(self, character: str) -> int:
        """Return the segments of a character."""
        if character == " ":
            return 0
        if character in ".,:":
            return self.point
        for form in character, character.upper(), character.lower():
            at = _SHAPES.find(" " + form) + 2
            if at > 1 and len(form) == 1:
                names = _SHAPES[at : _SHAPES.find(" ", at)]
                return sum(1 << ord(name) - ord("a") for name in names)
        from .advice import no_shape

        raise no_shape(character, _SHAPES.split())

    def encode(self, text: str) -> "Sequence[int]":
        """Return the segments of each digit of a text, as it stands at the right of the row.

        ``ValueError`` is raised if it needs a segment that has no LED. Only a colon can do without.
        """
        lit = array("H")
        required = array("H")  # The same, but without the colons.
        for character in text:
            shape = self.shape(character)
            # A point joins the digit before it, unless there is none or it already has one.
            if shape != self.point or not lit or lit[-1] & self.point:
                lit.append(0)
                required.append(0)
            lit[-1] |= shape
            required[-1] |= 0 if character == ":" else shape
        for back in range(1, min(len(lit), len(self.present)) + 1):
            missing = required[-back] & ~self.present[-back]
            if missing:
                lack = "point" if missing == self.point else "segment"
                raise ValueError("%r does not fit: it needs a %s that has no LED" % (text, lack))
        return lit

    def _number(self, number: float) -> str:
        """Return a number with the most decimals that the row can show."""
        if number - number != 0:
            raise ValueError("A number must be finite, not %r" % (number,))
        for decimals in range(min(_decimals(number), len(self.present) - 1), -1, -1):
            text = "%d" % number if isinstance(number, int) else "%.*f" % (decimals, number)
            if not text.strip("-0."):  # Zero has no sign.
                text = text.lstrip("-")
            try:
                if len(self.encode(text)) <= len(self.present):
                    break
            except ValueError:
                pass
        return text

    def patterns(self, value: "Text", has_colon: bool) -> "tuple[list[int], bool]":
        """Return the segments of each digit, and whether the colon's own LEDs are lit."""
        text = value
        if not isinstance(value, (str, int, float)):
            from .strings import convert

            text = convert(value)  # Decodes bytes, and refuses what is neither text nor a number.
        if not isinstance(value, (str, bytes, bytearray, memoryview)):  # It is a number.
            text = self._number(value)  # type: ignore[arg-type]
        text = str(text).strip("\r\n")
        found = self.encode(text.replace(":", "") if has_colon else text)
        blanks = len(self.present) - len(found)
        if blanks < 0:
            raise ValueError("%r does not fit in %d digits" % (value, len(self.present)))
        return [0] * blanks + list(found), has_colon and ":" in text
