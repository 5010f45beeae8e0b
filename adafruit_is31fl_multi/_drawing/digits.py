"""Numbers and text as the segments of a row of digits."""

from micropython import const

from .text import as_string

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.protocols import Text

# Each character, then its segments. A letter that has one case here shows so in both.
_SHAPES = (
    "0abcdef 1bc 2abdeg 3abcdg 4bcfg 5acdfg 6acdefg 7abc 8abcdefg 9abcdfg "
    "Aabcefg bcdefg Cadef cdeg dbcdeg Eadefg Faefg Gacdef Hbcefg hcefg Ief ie Jbcde Ldef nceg "
    "Oabcdef ocdeg Pabefg qabcfg reg Sacdfg tdefg Ubcdef ucde ybcdfg Zabdeg "
    "-g _d \xb0abfg =dg 'f \"bf [adef ]abcd (adef )abcd ?abeg"
)
_SEGMENTS = {
    shape[0]: sum(1 << ord(segment) - ord("a") for segment in shape[1:])
    for shape in _SHAPES.split()
}
_SEGMENTS[" "] = 0
_POINT = 0x80


def _segments(character: str) -> int:
    for form in character, character.upper(), character.lower():
        if form in _SEGMENTS:
            return _SEGMENTS[form]
    known = "".join(sorted(_SEGMENTS))
    raise ValueError("Seven segments cannot show %r. They can show: %s" % (character, known))


def _digits(text: str) -> bytearray:
    found = bytearray()
    for character in text:
        if character not in ".,:":
            found.append(_segments(character))
        elif found and not found[-1] & _POINT:
            found[-1] |= _POINT
        else:
            found.append(_POINT)
    return found


def _decimals(number: float) -> int:
    """Return how many decimals a number is written with."""
    mantissa, _, exponent = str(number).lower().partition("e")
    return max(len(mantissa.partition(".")[2]) - int(exponent or 0), 0)


def _number(number: float, points: "list[bool]") -> str:
    """Return a number with the most decimals that fit and put its point where a digit has one."""
    count = len(points)
    if number - number != 0:
        raise ValueError("A number must be finite, not %r" % (number,))
    is_whole = isinstance(number, int)
    for decimals in range(min(_decimals(number), count - 1), -1, -1):
        text = "%d" % number if is_whole else "%.*f" % (decimals, number)
        if not text.strip("-0."):  # Zero has no sign.
            text = text.lstrip("-")
        if len(text) - bool(decimals) <= count and (not decimals or points[-1 - decimals]):
            return text
    raise ValueError("%r does not fit in %d digits" % (number, count))


def patterns(value: "Text", points: "list[bool]") -> bytes:
    """Return the segments of each digit. ``points`` tells which digits have a point."""
    text = as_string(value).strip("\r\n")
    if not isinstance(value, (str, bytes, bytearray, memoryview)):
        text = _number(value, points)  # type: ignore[arg-type]
    found = _digits(text)
    if len(found) > len(points):
        raise ValueError("%r does not fit in %d digits" % (text, len(points)))
    return bytes(len(points) - len(found)) + bytes(found)
