import sys

import pytest
from rigs import TIERS, Rig, lit

from adafruit_is31fl_multi.segments import Segments
from tools import font14, make_font

CHARACTERS = [*map(chr, range(32, 127)), "°"]
NAMES = ["a", "b", "c", "d", "e", "f", "g1", "g2", "h", "j", "k", "l", "m", "n", "point"]
GLYPHS = make_font.digits(font14.DRAWING)
POINT = 0x4000


class Display:
    """Digits of ``size`` LEDs each, on the first LEDs of a simulated chip."""

    def __init__(self, size=15, count=4, part="3736A", tier="full", **options):
        rig = Rig(part, tier=tier)
        self.model = rig.model
        self.digits = [range(size * n, size * (n + 1)) for n in range(count)]
        self.view = Segments(rig.chip, self.digits, **options)

    def shown(self):
        """Return the segments of each digit that the model has lit, as bits."""
        levels = self.model.levels
        return [sum(1 << bit for bit in lit(levels[led] for led in leds)) for leds in self.digits]


def drawn(text):
    """Return the drawing's segments for each character of a text."""
    return [make_font.segments(GLYPHS[character]) for character in text]


def test_the_drawing_has_each_character_and_few_are_alike():
    assert list(GLYPHS) == CHARACTERS
    alike = {"".join(c for c in GLYPHS if GLYPHS[c] == glyph) for glyph in GLYPHS.values()}
    assert {each for each in alike if len(each) > 1} == {"(<", ")>", "C[", "Ss", "Xx", "l|"}


def test_a_stroke_where_there_is_no_segment_is_refused():
    with pytest.raises(ValueError, match="no segment"):
        make_font.segments(("     ", "     ", " --- ", "     ", "     "))


@pytest.mark.parametrize(
    ("character", "segments"),
    [
        ("C", "a d e f"),
        ("J", "b c d e"),
        ("F", "a e f g1"),
        ("G", "a c d e f g2"),
        ("K", "e f g1 k n"),
        ("N", "b c e f h n"),
        ("V", "e f k l"),
        ("X", "h k l n"),
        ("Y", "h k m"),
        ("T", "a j m"),
        ("°", "a b f g1 g2"),
        (".", "point"),
    ],
)
def test_the_leds_are_in_adafruit_ht16k33_s_order(character, segments):
    display = Display(count=1)
    display.view.print(character)
    assert [NAMES[led] for led in lit(display.model.levels)] == segments.split()


@pytest.mark.parametrize("tier", TIERS)
@pytest.mark.parametrize("part", ["3716", "3736A"])
def test_every_character_is_printed_and_scrolled_as_it_is_drawn(part, tier):
    display = Display(14, part=part, tier=tier)
    scroller = display.view.scroll("".join(CHARACTERS))
    for character in CHARACTERS:
        scroller.step()
        assert display.shown()[-1:] == drawn(character)
        display.view.print(character)
        assert display.shown() == drawn(character.rjust(4))


@pytest.mark.parametrize(
    ("value", "characters", "points"),
    [
        (-12.5, "-125", [2]),
        (3.14159, "3142", [0]),
        ("W.X,Y:Z.", "WXYZ", [0, 1, 2, 3]),
        ("Hi..", " Hi ", [2, 3]),
        (b"OK?\r\n", " OK?", []),
    ],
)
def test_a_point_belongs_to_the_digit_before_it(value, characters, points):
    display = Display()
    display.view.print(value)
    assert [digit & ~POINT for digit in display.shown()] == drawn(characters)
    assert lit(digit & POINT for digit in display.shown()) == points


@pytest.mark.parametrize(
    ("value", "shown"),
    [(3.14159, "3.14"), (123.6, " 124"), ("Hi,", " Hi,"), ("9:30", "9:30"), ("12:30", "1230")],
)
def test_without_points_a_stop_takes_a_digit_and_a_colon_one_that_is_spare(value, shown):
    display = Display(14)
    display.view.print(value)
    assert display.shown() == drawn(shown)


def test_only_some_digits_have_a_point():
    rig = Rig("3736A")
    view = Segments(rig.chip, [range(14), range(14, 29), range(29, 43)])
    view.print(1.26)
    assert list(view) == [0, drawn("1")[0] | POINT, drawn("3")[0]]
    with pytest.raises(ValueError, match="point that has no LED"):
        view.print("1.26")


def test_a_point_scrolls_with_its_digit():
    display = Display(count=2)
    scroller, seen = display.view.scroll("W.X", loop=False), []
    while scroller.step():
        seen.append(display.shown())
    assert seen == [[0, 0x6836], [0x6836, 0x2D00], [0x2D00, 0]]


@pytest.mark.parametrize("text", ["é", "\x7f", "A\tB", "\N{SNOWMAN}"])
def test_another_character_is_refused_and_changes_nothing(text):
    display = Display()
    display.view.print("KEPT")
    for use in display.view.print, display.view.scroll:
        with pytest.raises(ValueError, match="printable ASCII and °"):
            use(text)
    display.view.show()
    assert display.shown() == drawn("KEPT")


def test_raw_values_have_fifteen_bits():
    display = Display()
    display.view.fill(True)
    display.view[0] = 0x2D00
    display.view.set_digit_raw(-1, POINT)
    with pytest.raises(ValueError, match="0 to 32767"):
        display.view[1] = 0x8000
    assert list(display.view) == display.shown() == [0x2D00, 0x7FFF, 0x7FFF, POINT]
    display.view.deinit()
    assert list(display.view) == display.shown() == [0] * 4


def test_a_colon_with_leds_of_its_own():
    display = Display(colon=(70, 71))
    display.view.print("12:30")
    assert display.shown() == drawn("1230") and lit(display.model.levels)[-2:] == [70, 71]


def test_a_colon_without_leds_is_a_point():
    display = Display()
    display.view.print("WXYZ")
    assert not display.view.colon
    display.view.colon = True
    assert display.view.colon and lit(digit & POINT for digit in display.shown()) == [1]
    display.view.colon = False
    assert display.shown() == drawn("WXYZ")


@pytest.mark.parametrize("sizes", [(9,), (13,), (16,), (8, 14), (15, 7)])
def test_a_display_is_all_of_one_kind(sizes):
    digits = [range(20 * n, 20 * n + size) for n, size in enumerate(sizes)]
    with pytest.raises(ValueError, match="all have 7 LED indices .* or all 14"):
        Segments(Rig("3736A").chip, digits)


@pytest.mark.parametrize(("size", "is_loaded"), [(8, False), (14, True)])
def test_the_table_loads_only_for_fourteen_segments(size, is_loaded, monkeypatch):
    table = "adafruit_is31fl_multi._drawing.fonts.segments14"
    for module in table, "adafruit_is31fl_multi._drawing.fourteen_segments":
        monkeypatch.delitem(sys.modules, module, raising=False)
    view = Display(size).view
    view.print(1.5)
    view.scroll("HELLO").step()
    assert (table in sys.modules) == is_loaded
