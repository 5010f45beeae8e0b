import numpy
import pytest
from adafruit_bitmap_font import bitmap_font
from rigs import Rig, art, matrices

from adafruit_is31fl_multi._drawing import scroller as scrolling
from adafruit_is31fl_multi.canvas import Canvas
from tools import font5, font7, make_font


def test_text_and_the_box(drawing):
    drawing.canvas.text("Hi\N{SNOWMAN}", 1, 1, 40)
    assert art(drawing.canvas) == [
        "............",
        ".#..#.#.####",
        ".#..#...#..#",
        ".####.#.#..#",
        ".#..#.#.#..#",
        ".#..#.#.#..#",
        ".#..#.#.#..#",
        "........####",
    ]
    assert set(drawing.chip) == {0, 40}
    assert (drawing.canvas.text_width("Hi\a"), drawing.canvas.text_width("")) == (11, 0)


def test_the_font_is_its_drawing(drawing):
    for name, source in make_font.sources().items():
        assert (make_font.TARGET / name).read_text("utf-8") == source
    glyphs = make_font.cells(font7.ASCII)
    assert len(set(glyphs)) == 96
    for code, rows in enumerate(glyphs, 32):
        drawing.canvas.fill(0)
        drawing.canvas.text(chr(code))
        assert art(drawing.canvas)[:7] == [row.ljust(12, ".") for row in rows]


@pytest.mark.parametrize("text", ["Wil d", "i", ""])
def test_scrolling_is_the_text_at_each_place_in_turn(drawing, text):
    other = Canvas(Rig("3736A").chip)
    for canvas in drawing.canvas, other:
        canvas.pixel(0, 7, 5)  # Below the text's rows.
    scroller = drawing.canvas.scroll_text(text, loop=False)
    last = -drawing.canvas.text_width(text) if text else 11
    for x in range(11, last - 1, -1):
        assert scroller.step() is (x > last)
        other.fill(0)
        other.pixel(0, 7, 5)
        other.text(text, x)
        assert art(drawing.canvas) == art(other) and drawing.model.levels == drawing.chip[:]
    assert scroller.done and not scroller.update()


def test_update_keeps_time_across_a_wrap_and_loops(drawing, monkeypatch):
    now = [2**29 - 150]
    monkeypatch.setattr(scrolling, "_now", lambda: now[0] % 2**29)
    scroller = drawing.canvas.scroll_text("|", speed=10)
    seen = []
    for wait in 0, 99, 1, 130, 70, 5000, *[100] * 9:
        now[0] += wait
        assert scroller.update()
        seen.append(art(drawing.canvas)[0].find("#"))
    assert seen == [11, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0, -1, 11]


def drawn(text, **options):
    canvas = Canvas(matrices(4)[1])
    canvas.text(text, **options)
    return art(canvas), canvas.text_width(text, **options)


@pytest.mark.parametrize("font", [5, 7])
def test_no_two_characters_are_alike(font):
    drawing = make_font.FONTS[font]
    characters = [*map(chr, range(32, 127)), *make_font.latin(drawing), "\N{SNOWMAN}"]
    shapes = {}
    for character in characters:
        shapes.setdefault(str(drawn(character, font=font)), []).append(character)
    assert [alike for alike in shapes.values() if len(alike) > 1] == []


@pytest.mark.parametrize(
    ("given", "plain"),
    [
        ("łčşŁệı", "lcsLei"),
        ("\u201cit\u2019s\u201d", '"it\'s"'),
        ("a\u2013b\u2014\u22121\u2026", "a-b--1..."),
        ("1\xa02\u202f3", "1 2 3"),
        ("cafe\u0301 c\u0327", "café ç"),
        ("\u0301z\u030c", "z"),
        ("\ufeffHi\r\n", "Hi"),
        ("\ta\r\nb\tc \nd", "a b c d"),
        (21.5, "21.5"),
        (numpy.int64(-3), "-3"),
        ("21°C\n".encode(), "21°C"),
        (bytearray(b"ok"), "ok"),
        ("\u03bc", "µ"),
    ],
)
@pytest.mark.parametrize("font", [5, 7])
def test_text_as_people_have_it(given, plain, font):
    assert drawn(given, font=font) == drawn(plain, font=font)


def test_five_rows_on_a_low_canvas():
    canvas = Canvas(Rig("3716", layout=(10, 5)).chip)
    canvas.text("EF.")
    assert art(canvas) == ["###.###...", "#...#.....", "##..##....", "#...#.....", "###.#...#."]
    assert (canvas.text_width("EF."), canvas.text_width("EF.", font=7)) == (9, 11)
    glyphs = make_font.cells(font5.ASCII)
    assert len(set(glyphs)) == 96 and {len(rows) for rows in glyphs} == {5}


BDF = """STARTFONT 2.1
FONT test
SIZE 6 75 75
FONTBOUNDINGBOX 4 6 0 -1
CHARS 2
STARTCHAR zhe
ENCODING 1046
DWIDTH 4 0
BBX 3 3 0 0
BITMAP
A0
40
A0
ENDCHAR
STARTCHAR j
ENCODING 106
DWIDTH 2 0
BBX 2 2 -1 -1
BITMAP
40
80
ENDCHAR
ENDFONT
"""


def test_a_loaded_font(drawing, tmp_path):
    (tmp_path / "a.bdf").write_text(BDF)
    font = bitmap_font.load_font(str(tmp_path / "a.bdf"))
    canvas, text = drawing.canvas, "Жj?\n"
    canvas.text(text, 0, 1, font=font)
    expected = art(canvas)
    assert expected == [
        "............",
        "......###...",
        "......#.#...",
        "#.#...#.#...",
        ".#....#.#...",
        "#.#.#.###...",
        "...#........",
        "............",
    ]
    assert canvas.text_width(text, font=font) == 10
    canvas.fill(0)
    scroller = canvas.scroll_text(text, y=1, font=font)
    for _ in range(12):
        scroller.step()
    assert art(canvas) == expected
    font.file.close()


@pytest.fixture
def now(monkeypatch):
    now = [0]
    monkeypatch.setattr(scrolling, "_now", lambda: now[0])
    return now


def test_a_slow_loop_keeps_the_speed(drawing, now):
    scroller, seen = drawing.canvas.scroll_text("|", speed=10), []
    for wait in 0, 350, 350, 1001, 100:
        now[0] += wait
        scroller.update()
        seen.append(art(drawing.canvas)[0].find("#"))
    assert seen == [11, 8, 4, 3, 2]


def test_a_slow_speed_is_not_hurried_by_pauses(drawing, now):
    scroller = drawing.canvas.scroll_text("|", speed=0.1)
    for _ in range(11):
        scroller.update()
        now[0] += 2000
    assert art(drawing.canvas)[0].find("#") == 9


def test_text_and_speed_can_change_on_the_way(drawing, now):
    scroller = drawing.canvas.scroll_text("T = 21.5", loop=False)
    for _ in range(24):
        scroller.step()
    scroller.text, scroller.speed = 100.25, 100
    for name, value, error in ("speed", 0, ValueError), ("text", None, TypeError):
        with pytest.raises(error):
            setattr(scroller, name, value)
    scroller.update()
    now[0] += 20
    scroller.update()
    other = Canvas(Rig("3736A").chip)
    other.text("100.25", 12 - 27)
    assert art(drawing.canvas) == art(other) and (scroller.text, scroller.speed) == (100.25, 100)
    now[0] += 900
    assert not scroller.update()
    scroller.text = "|"
    assert scroller.step() and art(drawing.canvas)[0].find("#") == 11


def test_accented_letters_stand_on_the_line_or_lose_their_marks():
    assert "#" not in "".join(drawn(each)[0][6] for each in make_font.ACCENTED if each not in "ýÿ")
    assert all("#" in drawn(each)[0][5] for each in make_font.ACCENTED)
    assert drawn("crème École ñ", font=5) == drawn("creme Ecole n", font=5)


@pytest.mark.parametrize("font", [5, 7])
def test_a_tabular_clock_does_not_jitter(font):
    canvas, ends = Canvas(matrices(4)[1]), set()
    for text in "10:08", "11 11", "47:23", "00 00":
        canvas.fill(0)
        canvas.text(text + "|", font=font, tabular=True)
        ends.add(
            (art(canvas)[0].rindex("#") + 1, canvas.text_width(text + "|", font=font, tabular=True))
        )
    assert len(ends) == 1 and len(set(*ends)) == 1
    assert drawn("Hi8", font=font, tabular=True) == drawn("Hi8", font=font)


@pytest.mark.parametrize("ascent", ["", "FONT_ASCENT 7\nFONT_DESCENT 1\n"])
def test_a_glyph_that_is_taller_than_its_font_s_box_is_whole(drawing, tmp_path, ascent):
    tall = BDF.replace("3 3 0 0\nBITMAP\n", "3 7 0 0\nBITMAP\nE0\n40\n40\n40\n")
    (tmp_path / "a.bdf").write_text(tall.replace("CHARS 2", ascent + "CHARS 2"))
    font = bitmap_font.load_font(str(tmp_path / "a.bdf"))
    drawing.canvas.text("Ж", font=font)
    font.file.close()
    assert [row[:3] for row in art(drawing.canvas)[:7]] == [
        "###",
        *[".#."] * 3,
        "#.#",
        ".#.",
        "#.#",
    ]


@pytest.mark.parametrize("direction", ["left", "right"])
def test_a_scroller_keeps_to_its_columns(drawing, direction):
    canvas, other = drawing.canvas, Canvas(Rig("3736A").chip)
    canvas.fill(9)
    scroller = canvas.scroll_text("Wil d", x=3, width=6, direction=direction)
    width = canvas.text_width("Wil d")
    places = range(8, 2 - width, -1) if direction == "left" else range(4 - width, 10)
    for x in [*places] * 2:
        scroller.step()
        other.fill(0)
        other.text("Wil d", x)
        assert art(canvas)[:7] == ["###" + row[3:9] + "###" for row in art(other)[:7]]


@pytest.mark.parametrize(
    "bad", [{"x": 12}, {"x": 8, "width": 5}, {"width": 0}, {"direction": "up"}]
)
def test_a_bad_window_is_refused(drawing, bad):
    with pytest.raises(ValueError, match=list(bad)[-1]):
        drawing.canvas.scroll_text("a", **bad)


def test_level_y_and_loop_can_change_on_the_way(drawing):
    scroller = drawing.canvas.scroll_text("|")
    scroller.step()
    scroller.level, scroller.y, scroller.loop = 9, 3, False
    for name, value in ("level", 256), ("y", float("nan")), ("loop", "yes"):
        with pytest.raises(ValueError):
            setattr(scroller, name, value)
    scroller.step()
    assert drawing.model.levels == [9 * (n % 12 == 10 and n >= 36) for n in range(96)]
    assert [scroller.step() for _ in range(11)] == [True] * 10 + [False]
    scroller.loop = True
    assert scroller.step() and any(drawing.model.levels)
