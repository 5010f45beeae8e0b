"""The canvas and the strip of each board with rows of LEDs, and boards inside other views."""

import numpy
import pytest
from rigs import Rig, lit
from scripts import workbench

from adafruit_is31fl_multi.boards.charlie_bonnet import CharlieBonnet
from adafruit_is31fl_multi.boards.charlie_wing import CharlieWing
from adafruit_is31fl_multi.boards.keybow2040 import Keybow2040
from adafruit_is31fl_multi.boards.led_glasses import LEDGlasses
from adafruit_is31fl_multi.boards.led_shim import LEDShim
from adafruit_is31fl_multi.boards.matrix_11x7 import Matrix11x7
from adafruit_is31fl_multi.boards.rgb_matrix_5x5 import RGBMatrix5x5
from adafruit_is31fl_multi.boards.rgb_matrix_qt import RGBMatrixQT
from adafruit_is31fl_multi.boards.scroll_phat_hd import ScrollPhatHD
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas
from is31fl_host.sim import Model3731, Model3741, SimulatedBus

GREY = [CharlieWing, CharlieBonnet, ScrollPhatHD, Matrix11x7]
COLOR = [RGBMatrix5x5, Keybow2040, LEDShim, RGBMatrixQT, LEDGlasses]


def make(kind, **options):
    model = Model3741() if kind.part_number == "IS31FL3741" else Model3731()
    return kind(SimulatedBus(model), model.address, **options), model


def draw_numbers(canvas):
    """Give each pixel its own number, or that and the next two as its colour. Return the rows."""
    rows = numpy.arange(1, canvas.width * canvas.height + 1).reshape(canvas.height, canvas.width)
    for (y, x), n in numpy.ndenumerate(rows):
        canvas.pixel(x, y, n if isinstance(canvas, Canvas) else (n, n + 1, n + 2))
    canvas.show()
    return rows


def assert_shows(board, model, rows):
    """The LEDs that the model lights, where the board has them, are these rows of numbers."""
    levels = model.levels
    assert rows.shape == (len(board.wiring), len(board.wiring[0]))
    for (y, x), n in numpy.ndenumerate(rows):
        leds = board.wiring[y][x]
        leds = [leds] if isinstance(leds, int) else leds or []
        assert [levels[led] for led in leds] == [n, n + 1, n + 2][: len(leds)]


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("kind", GREY + COLOR)
def test_rotation_turns_the_canvas_clockwise_and_nothing_else(kind, rotation):
    (board, model), (unturned, unturned_model) = make(kind, rotation=rotation), make(kind)
    assert board.canvas.rotation == rotation and board.wiring == unturned.wiring
    for canvas in board.canvas, (Canvas if kind in GREY else RGBCanvas)(board):
        board.fill(0)
        assert_shows(board, model, numpy.rot90(draw_numbers(canvas), -rotation // 90))
    for each in board, unturned:
        each.fill(0)
        each.pixels[1] = 1, 2, 3
    assert model.levels == unturned_model.levels and any(model.levels)


def test_a_keybow_with_its_socket_at_the_top():
    keybow, model = make(Keybow2040, rotation=90)
    keybow.canvas.pixel(0, 0, 0xFF0000)
    keybow.canvas.show()
    assert lit(model.levels) == [120] and keybow.pixels[3] == (255, 0, 0)


@pytest.mark.parametrize("kind", GREY + COLOR)
def test_a_bad_rotation_is_refused_before_anything_is_sent(kind):
    bus = SimulatedBus()
    with pytest.raises(ValueError, match="rotation must be one of 0, 90, 180, 270, not 45"):
        kind(bus, rotation=45)
    assert bus.log == []


def test_a_grid_of_colour_boards_each_with_its_own_rotation():
    rotations = 0, 90, 180, 270
    made = [make(Keybow2040, rotation=rotation) for rotation in rotations]
    a, b, c, d = (board for board, _ in made)
    rows = draw_numbers(RGBCanvas([[a, b], [c, d.canvas]]))
    quarters = rows[:4, :4], rows[:4, 4:], rows[4:, :4], rows[4:, 4:]
    for (board, model), quarter, rotation in zip(made, quarters, rotations):
        assert_shows(board, model, numpy.rot90(quarter, -rotation // 90))


def test_a_strip_of_boards_has_their_own_pixels():
    (keybow, keys), (shim, row), plain = make(Keybow2040), make(LEDShim), Rig("3218")
    strip = RGBPixels([keybow, plain.chip, shim])
    assert len(strip) == 16 + 6 + 28
    strip[3] = strip[17] = strip[22] = 1, 2, 3
    assert [keys.levels[led] for led in (120, 88, 104)] == [1, 2, 3] == plain.model.levels[3:6]
    assert [row.levels[led] for led in (118, 69, 85)] == [1, 2, 3]


def test_an_order_or_a_grey_board_goes_by_the_chip():
    keybow, wing = make(Keybow2040)[0], make(CharlieWing)[0]
    for board, strip in (keybow, RGBPixels(keybow, order="RGB")), (wing, RGBPixels(wing)):
        strip[1] = 1, 2, 3
        assert len(strip) == 48 and board[3:6] == [1, 2, 3]
    assert len(MonoPixels(wing)) == 144


@pytest.mark.parametrize("kind", GREY)
def test_a_grey_board_s_pixels_are_its_leds_row_by_row(kind):
    board, model = make(kind, auto_write=False)
    pixels = board.pixels
    assert isinstance(pixels, MonoPixels) and pixels is board.pixels
    pixels[:] = range(1, len(pixels) + 1)
    assert not any(model.levels)
    pixels.show()
    assert_shows(board, model, numpy.arange(1, len(pixels) + 1).reshape(len(board.wiring), -1))


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (
            lambda keybow, wing: keybow.pixel(1, 2, 0xFF8000),
            ValueError,
            r"0 to 255, not 16744448.* \.canvas",
        ),
        (lambda keybow, wing: keybow.pixel(1, 2, (9, 0, 0)), TypeError, r"\.canvas"),
        (lambda keybow, wing: keybow.fill((9, 0, 0)), TypeError, r"\.canvas"),
        (lambda keybow, wing: keybow.fill(0xFF8000), ValueError, r"\.canvas"),
        (lambda keybow, wing: wing.text("Hi"), AttributeError, r"\.canvas"),
        (lambda keybow, wing: wing.scroll_text("Hi"), AttributeError, r"\.canvas"),
        (lambda keybow, wing: wing.image([[1]]), AttributeError, r"\.canvas"),
        (lambda keybow, wing: wing.clear(), AttributeError, r"\.canvas"),
        (lambda keybow, wing: keybow.fill_rect(0, 0, 1, 1, 9), AttributeError, r"\.canvas"),
        (lambda keybow, wing: keybow.scroll(1, 0), AttributeError, r"\.canvas"),
        (lambda keybow, wing: Canvas(keybow), TypeError, r"RGBCanvas\(board\)"),
        (lambda keybow, wing: RGBCanvas(wing), TypeError, "A CharlieWing is grey"),
        (lambda keybow, wing: RGBCanvas(keybow, 4), ValueError, "only to a strip"),
        (lambda keybow, wing: RGBCanvas([keybow, keybow]), ValueError, "only once"),
    ],
)
def test_a_wrong_call_says_what_to_do(call, error, message):
    keybow, wing = make(Keybow2040)[0], make(CharlieWing)[0]
    with pytest.raises(error, match=message):
        call(keybow, wing)
    assert not any(keybow) and not any(wing)


def test_a_board_s_own_pixel_goes_by_the_chip():
    wing, model = make(CharlieWing)
    wing.pixel(1, 2, 9)
    assert (wing.width, wing.height, wing.pixel(1, 2), lit(model.levels)) == (16, 9, 9, [33])


def test_a_subclass_can_keep_a_text_of_its_own():
    class Sign(CharlieWing):
        def set(self, text):
            self.text = text

    sign = make(Sign)[0]
    sign.set("Hi")
    assert sign.text == "Hi"


@pytest.mark.parametrize("kind", [CharlieWing, Keybow2040, LEDGlasses])
def test_a_run_warns_only_of_the_board_s_own_pixel(kind):
    with workbench() as (bench, _):
        import board

        display = kind(board.I2C(), rotation=90)
        display.canvas.pixel(0, 0, 9)
        display.canvas.fill_rect(0, 0, 2, 2, 9)
        display.canvas.scroll(1, 1)
        display.canvas.scroll_text("Hi", background=9).step()
        display.pixels[0] = 9
        assert bench.notices(cut_short=False, raised=False) == []
        display.pixel(0, 0, 9)
        (warning,) = bench.notices(cut_short=False, raised=False)
    assert ".canvas" in warning


def test_a_run_draws_the_keybow_as_one_holds_it():
    with workbench() as (bench, _):
        import board

        keys = Keybow2040(board.I2C(), rotation=90).canvas
        keys.pixel(1, 0, 0xFF0000)
        keys.show()
        (panel,) = bench.snapshot()
    assert [(dot.x, dot.y) for dot in panel.dots if dot.glow] == [(1, 0)]


def test_a_user_s_mixin_keeps_its_own_methods():
    class Mixin:
        def clear(self):
            return "mine"

    class Badge(CharlieWing, Mixin):
        pass

    assert Badge(SimulatedBus(Model3731())).clear() == "mine"


def test_a_board_s_other_missing_members_keep_their_messages():
    board = RGBMatrixQT(SimulatedBus(Model3741()))
    with pytest.raises(AttributeError, match="scaling to 0"):
        board.output_enabled[0] = False
    with pytest.raises(AttributeError, match="'RGBMatrixQT' object has no attribute 'shw'"):
        board.shw()
