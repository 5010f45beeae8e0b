"""What ``is31fl run`` draws: the build, lit by the models."""

import importlib
import math

import adafruit_is31fl3741
import pytest
from adafruit_is31fl3731 import keybow2040, matrix, scroll_phat_hd
from adafruit_tca9548a import TCA9548A
from rigs import TIERS, driver_of
from scripts import workbench

from adafruit_is31fl_multi.boards.automation_hat import AutomationHAT
from adafruit_is31fl_multi.boards.display_o_tron_3000 import DisplayOTron3000
from adafruit_is31fl_multi.boards.display_o_tron_hat import DisplayOTronHAT
from adafruit_is31fl_multi.boards.gfx_hat import GFXHAT
from adafruit_is31fl_multi.boards.piglow import PiGlow
from adafruit_is31fl_multi.boards.scroll_phat_hd import ScrollPhatHD
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3236 import IS31FL3236A
from adafruit_is31fl_multi.is31fl3733 import IS31FL3733B
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas
from adafruit_is31fl_multi.segments import Segments


@pytest.fixture
def panels():
    """Puts the test in a script's surroundings, and is a function that returns what is drawn."""
    with workbench() as (bench, _):
        yield bench.snapshot


@pytest.fixture
def board(panels):
    return importlib.import_module("board")


@pytest.fixture
def busio(panels):
    return importlib.import_module("busio")


@pytest.fixture
def i2c(board):
    return board.I2C()


def lights(panel):
    return [(dot.x, dot.y, dot.color) for dot in panel.dots if dot.glow]


@pytest.mark.parametrize("order", ["RGB", "BGR", "GBR"])
def test_a_pixel_is_one_led_of_its_mixed_colour(i2c, panels, order):
    RGBPixels(IS31FL3218(i2c), order=order)[:2] = 0xFF0000, 0xFFFF00
    (strip,) = panels()
    assert len(strip.dots) == 6 and lights(strip) == [(0, 0, (255, 0, 0)), (1, 0, (255, 255, 0))]


def test_white_is_mixed_in_and_other_leds_are_drawn_as_a_chip(i2c, panels):
    chip = IS31FL3218(i2c)
    RGBPixels(chip, order="WGRB")[:2] = 0x808080, (255, 0, 0, 64)
    chip[17] = 9
    strip, rest = panels()
    white, pink = (color for _, _, color in lights(strip))
    assert white == (255, 255, 255) and pink[0] == 255 > pink[1] == pink[2] > 0
    assert rest.title == "IS31FL3218 at 0x54" and [dot.x for dot in rest.dots] == [16, 17]


def test_what_was_never_sent_is_dark(i2c, panels):
    pixels = RGBPixels(IS31FL3218(i2c))
    pixels.auto_write = False
    pixels.fill(255)
    (strip,) = panels()
    assert lights(strip) == []


def test_a_chip_that_is_shut_down_is_dark(i2c, panels):
    chip = IS31FL3218(i2c)
    RGBPixels(chip).fill(255)
    chip.deinit()
    (strip,) = panels()
    assert lights(strip) == []


@pytest.mark.parametrize(
    ("arrange", "size"),
    [
        (lambda a, b, c: Canvas([[a], [b], [c]]), (12, 24)),
        (lambda a, b, c: Canvas([a, b, c], rotation=180), (36, 8)),
        (
            lambda a, b, c: Canvas([a, Canvas(b, rotation=180), c], rotation=90, flip_x=True),
            (8, 36),
        ),
    ],
)
def test_a_canvas_is_one_upright_picture(i2c, panels, arrange, size):
    canvas = arrange(*(IS31FL3736A(i2c, 0x50 + n) for n in range(3)))
    canvas.pixel(1, 0, 9)
    canvas.pixel(canvas.width - 1, 7, 9)
    canvas.show()
    (picture,) = panels()
    assert (picture.width, picture.height) == size
    assert [(x, y) for x, y, _ in lights(picture)] == [(1, 0), (size[0] - 1, 7)]


def test_a_piglow_is_a_spiral_whatever_is_laid_over_it(i2c, panels):
    piglow = PiGlow(i2c)
    MonoPixels(piglow)
    piglow.leg(0, 9)
    piglow.ring("red", 9)
    (spiral,) = panels()
    assert len({dot.color for dot in spiral.dots}) == 6 and len(lights(spiral)) == 8
    reds = [(x, y) for x, y, (red, green, _) in lights(spiral) if red > 4 * green]
    sides = [math.dist(reds[n], reds[n - 1]) for n in range(3)]
    assert sides == pytest.approx([sides[0]] * 3)


@pytest.mark.parametrize("hat", [GFXHAT, DisplayOTronHAT, DisplayOTron3000])
def test_a_backlight_s_first_zone_is_at_the_left(i2c, panels, hat):
    hat(i2c).backlight[0] = 0x00FFFF
    (panel,) = panels()
    ((x, y, color),) = lights(panel)
    assert x <= 1 and color == (0, 255, 255)


def test_the_automation_hat_and_digits(i2c, panels):
    AutomationHAT(i2c)["warn"] = 15
    Segments(IS31FL3236A(i2c), [range(8)]).print("7.")
    hat, digit = panels()
    assert len(hat.dots) == 18 and lights(hat)[0][2] == (255, 40, 30)
    assert [dot.shape for dot in digit.dots if dot.glow] == ["across", "down", "down", "point"]


@pytest.fixture(params=["pins", "channels", "nested channels"])
def two_buses(request, board, busio, i2c):
    if request.param == "pins":
        return busio.I2C(board.GP1, board.GP0), busio.I2C(board.GP3, board.GP2)
    if request.param == "channels":
        return TCA9548A(i2c)[0], TCA9548A(i2c)[5]
    return TCA9548A(TCA9548A(i2c)[1], 0x71)[2], TCA9548A(i2c)[0]


@pytest.mark.parametrize("driver", [IS31FL3218, IS31FL3733B])
def test_one_address_on_two_buses_is_two_chips(two_buses, panels, driver):
    a, b = map(driver, two_buses)
    a[0] = b[1] = 9
    first, second = panels()
    assert [[x for x, *_ in lights(panel)] for panel in (first, second)] == [[0], [1]]
    assert first.title != second.title and first.title.startswith(driver.__name__)


def test_the_same_pins_are_one_bus(board, busio, panels):
    IS31FL3218(board.I2C())
    IS31FL3218(busio.I2C(board.SCL, board.SDA))
    IS31FL3218(board.I2C())
    assert len(panels()) == 1


def test_a_colour_canvas_is_drawn_in_its_colours_and_its_shape(i2c, panels):
    tiles = [RGBCanvas(RGBPixels(IS31FL3736A(i2c, 0x50 + n), order="BGR"), 4) for n in range(2)]
    screen = RGBCanvas(tiles, rotation=180)
    screen.pixel(1, 0, 0xFF0000)
    screen.pixel(7, 6, 0x00FFFF)
    screen.show()
    (picture,) = panels()
    assert (picture.title, picture.width, picture.height) == ("RGBCanvas 8x8", 8, 8)
    assert lights(picture) == [(1, 0, (255, 0, 0)), (7, 6, (0, 255, 255))]


def draw_a_strip(chip):
    RGBPixels(chip, order="GRB")[1] = 0xFF8000


def draw_text(chip):
    canvas = Canvas(chip, rotation=180)
    canvas.text("Hi")
    canvas.show()


def draw_in_colour(chip):
    canvas = RGBCanvas(RGBPixels(chip), 13)
    canvas.pixel(12, 8, 0x00FFFF)
    canvas.show()


def draw_digits(chip):
    Segments(chip, [range(8), range(8, 16)]).print("4.2")


@pytest.mark.parametrize(
    ("part", "draw"),
    [("3218", draw_a_strip), ("3736A", draw_text), ("3741", draw_in_colour), ("3716", draw_digits)],
)
def test_a_view_looks_the_same_on_a_basic_driver(part, draw):
    drawn = []
    for tier in TIERS:
        with workbench() as (bench, _):
            draw(driver_of(part, tier)(importlib.import_module("board").I2C()))
            drawn.append(bench.snapshot())
            assert bench.notices(cut_short=True, raised=False) == []
    (basic,), (full,) = drawn
    assert basic == full and lights(basic) and not basic.title.startswith("IS31FL")


def test_spare_leds_are_drawn_once_they_have_been_lit(i2c, panels):
    chip = IS31FL3218(i2c)
    RGBPixels(chip, [(0, 1, 2)]).fill(9)
    assert len(panels()) == 1
    chip[17] = 9
    chip[17] = 0
    assert len(panels()) == 2


def draw_with_our_library(i2c):
    phat = ScrollPhatHD(i2c)
    phat.canvas.pixel(16, 2, 99)
    phat.show()


def draw_with_adafruit_s(i2c):
    scroll_phat_hd.ScrollPhatHD(i2c, address=0x76).pixel(16, 2, 99)


@pytest.mark.parametrize("draw", [draw_with_our_library, draw_with_adafruit_s])
def test_a_3731_s_board_has_its_shape_with_either_library(i2c, panels, draw):
    draw(i2c)
    (phat,) = panels()
    assert (phat.title, phat.width, phat.height) == ("Scroll pHAT HD", 17, 7)
    assert lights(phat) == [(16, 2, (255, 255, 255))]


def test_adafruit_s_3741_library_may_take_its_page_to_outlast_a_reset(i2c, panels):
    chip = adafruit_is31fl3741.IS31FL3741(i2c)
    chip.global_current, chip.enable = 200, True
    chip.set_led_scaling(255)
    chip[350] = 255
    (panel,) = panels()
    assert (panel.width, panel.height) == (39, 9) and lights(panel)[0][:2] == (38, 8)


def test_adafruit_s_keybow_and_its_plain_matrix_behind_a_multiplexer(i2c, panels):
    keybow2040.Keybow2040(i2c).pixelrgb(3, 1, 255, 0, 0)
    matrix.Matrix(TCA9548A(i2c, 0x77)[2], address=0x75).pixel(15, 8, 9)
    keys, plain = panels()
    assert (keys.title, lights(keys)) == ("Keybow 2040", [(1, 0, (255, 0, 0))])
    assert plain.title == "IS31FL3731 at 0x75" and lights(plain)[0][:2] == (15, 8)
