import adafruit_framebuf
import displayio
import pytest
from adafruit_gfx.gfx import GFX
from PIL import Image, ImageDraw
from rigs import Rig, lit, matrices

from adafruit_is31fl_multi._drawing import scroller as _text
from adafruit_is31fl_multi.canvas import Canvas
from tools import make_font


@pytest.fixture
def rig():
    rig = Rig("3736A")
    rig.canvas = Canvas(rig.chip)
    return rig


def art(canvas):
    return [
        "".join(".#"[bool(canvas.pixel(x, y))] for x in range(canvas.width))
        for y in range(canvas.height)
    ]


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("flip_x", [False, True])
@pytest.mark.parametrize("flip_y", [False, True])
def test_a_grid_is_turned_and_flipped_as_pillow_would(rotation, flip_x, flip_y):
    _, chips, models = matrices(6)
    canvas = Canvas([chips[:3], chips[3:]], rotation=rotation, flip_x=flip_x, flip_y=flip_y)
    size = canvas.width, canvas.height
    assert size == ((16, 36) if rotation % 180 else (36, 16)) and canvas.rotation == rotation
    picture = Image.frombytes("L", size, bytes(n % 251 for n in range(576)))
    canvas.image(picture)
    canvas.show()
    assert canvas.pixel(3, 2) == picture.getpixel((3, 2))
    picture = picture.transpose(Image.Transpose.FLIP_LEFT_RIGHT) if flip_x else picture
    picture = picture.transpose(Image.Transpose.FLIP_TOP_BOTTOM) if flip_y else picture
    picture = picture.rotate(-rotation, expand=True)
    for n, model in enumerate(models):
        left, top = n % 3 * 12, n // 3 * 8
        assert bytes(model.levels) == picture.crop((left, top, left + 12, top + 8)).tobytes()


def test_show_touches_only_the_chips_that_changed():
    bus, chips, models = matrices(4)
    canvas = Canvas([chips[:2], chips[2:]])
    canvas.pixel(12, 8, 9)
    canvas.pixel(24, 0, 9)
    canvas.brightness = 1
    assert bus.log == [] and canvas.pixel(-1, 0) is None
    canvas.show()
    assert {transaction.address for transaction in bus.log} == {0x53}
    assert lit(models[3].levels) == [0]


def test_a_mapping_with_a_hole(rig):
    canvas = Canvas(rig.chip, mapping=[[95, 4, None], [0, 50, 7]])
    canvas.pixel(2, 0, 9)
    assert (canvas.width, canvas.height, canvas.pixel(2, 0), any(rig.chip)) == (3, 2, None, False)
    canvas.fill(1)
    canvas.pixel(1, 1, 9)
    canvas.show()
    assert lit(rig.model.levels) == [0, 4, 7, 50, 95] and rig.model.levels[50] == 9


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("Canvas([])", "1 to 254"),
        ("Canvas([[a], [a]])", "only once"),
        ("Canvas([[a, b], [c]])", "one width"),
        ("Canvas([[a], []])", "one or more chips"),
        ("Canvas([a, Rig('3716').chip])", "one height"),
        ("Canvas(Rig('3218').chip)", "IS31FL3716 or IS31FL3736A"),
        ("Canvas(a, rotation=1)", "0, 90, 180, 270"),
        ("Canvas(a, mapping=[[0, 0]])", "more than once"),
        ("Canvas(a, mapping=[[96]])", "0 to 95"),
        ("Canvas(a, mapping=[[0, 1], [2]])", "one length"),
        ("Canvas(a).pixel(0, 0, 256)", "0 to 255"),
        ("Canvas(a).pixel(0.5, 0, 1)", "whole numbers"),
        ("Canvas(a).fill(-1)", "0 to 255"),
        ("Canvas(a).text(12)", "str"),
        ("Canvas(a).text('A', level=256)", "0 to 255"),
        ("Canvas(a).scroll_text('A', speed=0)", "0.01 to 1000"),
        ("Canvas(a).image(b'pixels')", "Pillow image"),
        ("Canvas(a).image(Image.new('L', (8, 12), 9))", "8x12, but the canvas is 12x8"),
        ("Canvas(a).image(displayio.Bitmap(3, 4, 2))", "3x4, but the canvas is 12x8"),
        ("Canvas(a).image(adafruit_framebuf.FrameBuffer(bytearray(5), 5, 8))", "5x8, but"),
    ],
)
def test_bad_input_changes_nothing(code, message):
    bus, chips, _ = matrices(3)
    with pytest.raises((ValueError, TypeError), match=message):
        eval(code, globals(), dict(zip("abc", chips)))
    assert bus.log == [] and not any(chips[0])


@pytest.mark.parametrize(
    ("mode", "color", "level"),
    [
        ("1", 1, 255),
        ("L", 77, 77),
        ("RGB", (255, 0, 0), 76),
        ("RGBA", (255, 255, 255, 51), 51),
        ("RGBA", (255, 255, 255, 0), 0),
        ("LA", (200, 128), 100),
        ("CMYK", (0, 0, 0, 55), 200),
        ("I;16", 0x8000, 128),
        ("I;16B", 0xFFFF, 255),
        ("I;16", 0x00FF, 0),
        ("I", 0x4000, 64),
        ("F", 99.0, 99),
    ],
)
def test_pillow_modes(rig, mode, color, level):
    rig.canvas.fill(1)
    rig.canvas.image(Image.new(mode, (12, 8), color))
    rig.canvas.show()
    assert set(rig.model.levels) == {level}


@pytest.mark.parametrize(
    ("mode", "clear", "other"), [("P", 1, 2), ("L", 9, 200), ("I;16", 999, 51400)]
)
def test_a_png_s_transparent_colour_is_dark(rig, tmp_path, mode, clear, other):
    picture = Image.new(mode, (12, 8), clear)
    if mode == "P":
        picture.putpalette([0] * 3 + [255] * 3 + [200] * 3)
    picture.putpixel((1, 0), other)
    picture.save(tmp_path / "a.png", transparency=clear)
    with Image.open(tmp_path / "a.png") as loaded:
        rig.canvas.image(loaded)
    assert rig.chip[:3] == [0, 200, 0]


def test_grey_is_thresholded_on_a_3716():
    rig = Rig("3716")
    canvas = Canvas(rig.chip)
    canvas.image(Image.frombytes("L", (8, 7), bytes([1, 127, 128, 255]) + bytes(52)))
    canvas.show()
    assert lit(rig.model.levels) == [2, 3]


@pytest.mark.parametrize(
    ("form", "color", "level"),
    [
        ("MVLSB", 1, 255),
        ("MHMSB", 1, 255),
        ("GS2_HMSB", 1, 85),
        ("RGB888", 0x00FF00, 150),
        ("RGB565", 0xFFFFFF, 255),
    ],
)
def test_adafruit_framebuf(rig, form, color, level):
    data = bytearray(16 * 8 * 3)
    frame = adafruit_framebuf.FrameBuffer(data, 8, 12, getattr(adafruit_framebuf, form))
    frame.rotation = 1
    frame.hline(0, 0, 2, color)
    before = bytes(data)
    rig.canvas.image(frame)
    assert lit(rig.chip) == [0, 1] and rig.chip[0] == level and data == before


def test_displayio_bitmaps(rig):
    bitmap = displayio.Bitmap(12, 8, 4)
    bitmap[1, 0], bitmap[2, 0], bitmap[3, 0] = 1, 2, 3
    rig.canvas.image(bitmap)
    assert rig.chip[:4] == [0, 85, 170, 255]
    palette = displayio.Palette(4)
    for index, color in enumerate([0x101010, 0xFFFFFF, 0x0000FF, 0xFFFFFF]):
        palette[index] = color
    palette.make_transparent(3)
    rig.canvas.image(bitmap, palette)
    assert rig.chip[:4] == [16, 255, 29, 0]
    with pytest.raises(ValueError, match="color 2 of a palette of 2"):
        rig.canvas.image(bitmap, [0, 0])
    assert rig.chip[:4] == [16, 255, 29, 0]


RING = [".###.", "#...#", "#...#", "#...#", ".###."]


def test_shapes_from_gfx_and_from_pillow(rig):
    GFX(12, 8, rig.canvas.pixel).circle(2, 2, 2, 255)
    assert [row[:5] for row in art(rig.canvas)[:5]] == RING
    picture = Image.new("1", (12, 8))
    ImageDraw.Draw(picture).ellipse((7, 0, 11, 4), outline=1)
    rig.canvas.image(picture)
    assert art(rig.canvas)[:5] == ["." * 7 + row for row in RING]


def test_text_and_the_box(rig):
    rig.canvas.text("Hi\N{SNOWMAN}", 1, 1, 40)
    assert art(rig.canvas) == [
        "............",
        ".#..#.#.####",
        ".#..#...#..#",
        ".####.#.#..#",
        ".#..#.#.#..#",
        ".#..#.#.#..#",
        ".#..#.#.#..#",
        "........####",
    ]
    assert set(rig.chip) == {0, 40}
    assert (rig.canvas.text_width("Hi\n"), rig.canvas.text_width("")) == (11, 0)


def test_the_font_is_its_drawing(rig):
    assert make_font.TARGET.read_text() == make_font.source()
    glyphs = make_font.glyphs()
    assert len(set(glyphs)) == 96
    for code, rows in enumerate(glyphs, 32):
        rig.canvas.fill(0)
        rig.canvas.text(chr(code))
        assert art(rig.canvas)[:7] == [row.ljust(12, ".") for row in rows]


@pytest.mark.parametrize("text", ["Wil d", "i", ""])
def test_scrolling_is_the_text_at_each_place_in_turn(rig, text):
    other = Canvas(Rig("3736A").chip)
    for canvas in rig.canvas, other:
        canvas.pixel(0, 7, 5)  # Below the text's rows.
    scroller = rig.canvas.scroll_text(text, loop=False)
    last = -rig.canvas.text_width(text) if text else 11
    for x in range(11, last - 1, -1):
        assert scroller.step() is (x > last)
        other.fill(0)
        other.pixel(0, 7, 5)
        other.text(text, x)
        assert art(rig.canvas) == art(other) and rig.model.levels == rig.chip[:]
    assert scroller.done and not scroller.update()


def test_update_keeps_time_across_a_wrap_and_loops(rig, monkeypatch):
    now = [2**29 - 150]
    monkeypatch.setattr(_text, "_now", lambda: now[0] % 2**29)
    scroller = rig.canvas.scroll_text("|", speed=10)
    seen = []
    for wait in 0, 99, 1, 130, 70, 5000, *[100] * 9:
        now[0] += wait
        assert scroller.update()
        seen.append(art(rig.canvas)[0].find("#"))
    assert seen == [11, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0, -1, 11]
