import adafruit_framebuf
import displayio
import numpy
import pytest
from PIL import Image
from rigs import Rig, lit, matrices

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas

BLACK = (0, 0, 0)


def screen_of(width=4, order="RGB", **options):
    rig = Rig("3736A")
    return RGBCanvas(RGBPixels(rig.chip, order=order), width, **options), rig


def picture(canvas):
    return [[canvas.pixel(x, y) for x in range(canvas.width)] for y in range(canvas.height)]


@pytest.mark.parametrize(
    ("options", "size", "pixel"),
    [
        ({}, (4, 8), 4),
        ({"serpentine": True}, (4, 8), 7),
        ({"flip_x": True}, (4, 8), 7),
        ({"flip_y": True}, (4, 8), 24),
        ({"rotation": 90}, (8, 4), 2),
        ({"rotation": 180}, (4, 8), 27),
        ({"rotation": 180, "serpentine": True}, (4, 8), 27),
        ({"rotation": 270}, (8, 4), 29),
    ],
)
def test_where_the_second_row_begins(options, size, pixel):
    screen, rig = screen_of(order="BGR", **options)
    rig.bus.log.clear()
    screen.pixel(0, 1, (1, 2, 3))
    assert rig.bus.log == [] and (screen.width, screen.height) == size
    screen.show()
    assert lit(rig.model.levels) == [3 * pixel, 3 * pixel + 1, 3 * pixel + 2]
    assert rig.model.levels[3 * pixel : 3 * pixel + 3] == [3, 2, 1]
    assert screen.pixel(0, 1) == (1, 2, 3)


def test_with_no_width_it_is_one_row():
    screen = RGBCanvas(RGBPixels(Rig("3218").chip))
    assert (screen.width, screen.height) == (6, 1)


@pytest.mark.parametrize("order", ["GRB", "GRBW"])
@pytest.mark.parametrize(
    "color",
    [
        0xFF8000,
        0x505050,
        (1, 2, 3),
        (7, 7, 7),
        (1, 2, 3, 4),
        [300, -1, 2.9],
        numpy.array([9, 8, 7]),
    ],
)
def test_a_colour_means_what_it_does_on_a_strip(order, color):
    strip = RGBPixels(Rig("3736A").chip, order=order)
    strip[0] = color
    for draw in (
        lambda screen: screen.pixel(0, 0, color),
        lambda screen: screen.fill(color),
        lambda screen: screen.text("H", 0, 0, color),
        lambda screen: [each.step() for each in [screen.scroll_text("H", color=color)] * 4],
    ):
        screen, _ = screen_of(order=order)
        draw(screen)
        assert screen.pixel(0, 0) == strip[0]


@pytest.mark.parametrize("color", [0x010203, (1, 2, 3), (1, 2, 3, 0)])
def test_a_colour_puts_out_the_white_led_of_the_grey_before_it(color):
    screen, rig = screen_of(order="RGBW")
    screen.pixel(0, 0, 0x505050)
    screen.show()
    assert rig.model.levels[:4] == [0, 0, 0, 0x50]
    screen.pixel(0, 0, color)
    screen.show()
    assert rig.model.levels[:4] == [1, 2, 3, 0]


def test_holes_read_as_on_a_strip_and_the_outside_as_none():
    rig = Rig("3218")
    screen = RGBCanvas(RGBPixels(rig.chip, [None, (0, None, 1), (5, 4, 3), None]), 2)
    screen.fill((1, 2, 3))
    screen.pixel(2, 0, 0xFFFFFF)
    screen.pixel(0, -1, 0xFFFFFF)
    assert picture(screen) == [[BLACK, (1, 0, 3)], [(1, 2, 3), BLACK]]
    assert screen.pixel(2, 0) is None and rig.chip[:] == [1, 3, 0, 3, 2, 1] + [0] * 12


def test_text_and_scrolling_have_the_shapes_of_a_grey_canvas():
    screen = RGBCanvas([screen_of()[0], screen_of(order="BGR")[0], screen_of()[0]])
    grey = Canvas(Rig("3736A").chip)

    def assert_alike(color):
        rows = [[color if level else BLACK for level in row] for row in picture(grey)]
        assert picture(screen) == rows and color in sum(rows, [])

    screen.text("Hi")
    grey.text("Hi")
    assert_alike((255, 255, 255))
    assert screen.text_width("Hi", font=5) == grey.text_width("Hi", font=5)
    tickers = screen.scroll_text("Hello", color=(0, 80, 255)), grey.scroll_text("Hello")
    for color in (0, 80, 255), (9, 0, 0), (0, 1, 0):
        tickers[0].color = color
        for ticker in tickers * 3:
            ticker.step()
        assert_alike(color)
        assert tickers[0].color == color


def test_the_strip_s_balance_and_brightness_apply_and_so_does_the_canvas_s():
    rig = Rig("3736A")
    screen = RGBCanvas(RGBPixels(rig.chip, brightness=0.5, white_balance=(1, 0.5, 0.25)), 4)
    screen.fill((160, 160, 160))
    screen.show()
    assert rig.model.levels[:3] == [80, 40, 20] and screen.pixel(0, 0) == (160, 160, 160)
    screen.brightness = 0.5
    assert rig.model.levels[:3] == [80, 40, 20]
    screen.show()
    assert rig.model.levels[:3] == [40, 20, 10]


def test_one_limit_covers_the_tiles_and_deinit_darkens_every_colour():
    rigs = Rig("3736A"), Rig("3736A")
    with RGBCanvas([[RGBCanvas(RGBPixels(rig.chip), 4)] for rig in rigs]) as screen:
        screen.current_limit = 50
        screen.fill()
        screen.show()
        assert 48 < sum(sum(rig.model.currents) for rig in rigs) <= 50
    assert not any(rigs[0].model.levels + rigs[1].model.levels) and screen.current_limit is None


def test_one_strip_over_two_chips():
    chips = matrices(2)[1]
    screen = RGBCanvas(RGBPixels(chips), 8)
    screen.pixel(1, 4, 0x010203)
    assert chips[1][:6] == [0, 0, 0, 1, 2, 3]


def _frame(form):
    frame = adafruit_framebuf.FrameBuffer(bytearray(6), 2, 1, form)
    frame.pixel(0, 0, 0xFF0000)
    frame.pixel(1, 0, 0x00FFFF)
    return frame


def _bitmap(depth, values):
    bitmap = displayio.Bitmap(2, 1, depth)
    bitmap[0, 0], bitmap[1, 0] = values
    return bitmap


def _palette():
    palette = displayio.Palette(2)
    palette[0], palette[1] = 0xFF0000, 0x00FFFF
    return palette


ROWS = [[(255, 0, 0), (0, 255, 255)]]
SOURCES = {
    "rows": lambda: ROWS,
    "array": lambda: numpy.array(ROWS, dtype=numpy.uint8),
    "Pillow": lambda: Image.fromarray(numpy.array(ROWS, dtype=numpy.uint8)),
    "Pillow's palette": lambda: SOURCES["Pillow"]().quantize(2),
    "RGB888": lambda: _frame(adafruit_framebuf.RGB888),
    "RGB565": lambda: _frame(adafruit_framebuf.RGB565),
    "Palette": lambda: (_bitmap(2, (0, 1)), _palette()),
    "list as palette": lambda: (_bitmap(2, (0, 1)), [0xFF0000, (0, 255, 255)]),
    "16-bit Bitmap": lambda: _bitmap(65535, (0xF800, 0x07FF)),
}


@pytest.mark.parametrize("source", SOURCES)
def test_a_picture_keeps_its_colours(source):
    screen, _ = screen_of()
    screen.fill((1, 1, 1))
    screen.image(SOURCES[source](), x=1, y=2)
    assert picture(screen)[2] == [(1, 1, 1), *ROWS[0], (1, 1, 1)]


def test_every_green_of_an_rgb565_frame_buffer():
    screen, frame = screen_of()[0], _frame(adafruit_framebuf.RGB565)
    for green in range(64):
        frame.pixel(0, 0, green << 10)
        screen.image(frame)
        assert screen.pixel(0, 0) == (0, green * 255 // 63, 0)


def test_greys_and_opacity_in_a_picture():
    rows = [[200, True, (255, 0, 100, 51), (9, 9, 9)]]
    rgb, rgbw = screen_of()[0], screen_of(order="RGBW")[0]
    for screen in rgb, rgbw:
        screen.fill((1, 2, 3, 4))
        screen.image(rows)
    assert picture(rgb)[0] == [(200, 200, 200), (255, 255, 255), (51, 0, 20), (9, 9, 9)]
    assert picture(rgbw)[0] == [(0, 0, 0, 200), (0, 0, 0, 255), (51, 0, 20, 0), (0, 0, 0, 9)]


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (
            lambda strip, **_: RGBCanvas(strip, 5),
            ValueError,
            "width of 5 does not divide the strip's 32",
        ),
        (lambda strip, **_: RGBCanvas(strip, 0), ValueError, "width"),
        (lambda strip, **_: RGBCanvas(strip, 4.0), TypeError, "width"),
        (lambda strip, **_: RGBCanvas(strip, 4, serpentine="yes"), ValueError, "serpentine"),
        (lambda strip, **_: RGBCanvas(strip, 4, rotation=45), ValueError, "rotation"),
        (lambda chip, **_: RGBCanvas(chip, 4), TypeError, r"RGBCanvas\(RGBPixels\(chip\), width\)"),
        (
            lambda strip, **_: RGBCanvas([strip, strip], 4),
            TypeError,
            "each strip a canvas of its own",
        ),
        (lambda chip, **_: RGBCanvas(MonoPixels(chip), 12), TypeError, "MonoPixels is grey"),
        (
            lambda other, screen, **_: RGBCanvas([screen, Canvas(other)]),
            TypeError,
            "Canvas is grey",
        ),
        (lambda screen, **_: RGBCanvas([screen], 4), ValueError, "only to a strip"),
        (lambda screen, **_: RGBCanvas([screen, screen]), ValueError, "only once"),
        (
            lambda other, screen, **_: RGBCanvas([screen, RGBCanvas(RGBPixels(other), 8)]),
            ValueError,
            "one height",
        ),
        (
            lambda other, screen, **_: RGBCanvas(
                [screen, RGBCanvas(RGBPixels(other, order="RGBW"), 3)]
            ),
            ValueError,
            "all RGB",
        ),
        (lambda **_: RGBCanvas([]), ValueError, "1 to 254"),
        (lambda screen, **_: Canvas([screen]), TypeError, "use RGBCanvas"),
        (lambda screen, **_: screen.pixel(0, 0, "red"), TypeError, "color"),
        (lambda screen, **_: screen.pixel(99, 0, 0x1000000), ValueError, "color"),
        (lambda other, screen, **_: screen.image(Canvas(other)), TypeError, "Canvas is no picture"),
        (lambda screen, **_: screen.fill((1, 2)), ValueError, "color"),
        (lambda screen, **_: screen.text("a", color=-1), ValueError, "color"),
        (lambda screen, **_: screen.scroll_text("a", color=1.5), TypeError, "color"),
        (lambda screen, **_: screen.image([[(1, 2, 3), 0xFF0000]]), ValueError, r"\(r, g, b\)"),
    ],
)
def test_bad_input_changes_nothing(call, error, message):
    chip, other = Rig("3736A").chip, Rig("3736A").chip
    strip = RGBPixels(chip)
    screen = RGBCanvas(strip, 4)
    with pytest.raises(error, match=message):
        call(chip=chip, other=other, strip=strip, screen=screen)
    assert not any(chip) and not any(screen.pixel(0, 0))
