"""The IS31FL3741's boards, against Adafruit's library on the same model."""

import itertools

import adafruit_is31fl3741
import pytest
from adafruit_is31fl3741.adafruit_ledglasses import LED_Glasses
from adafruit_is31fl3741.adafruit_rgbmatrixqt import Adafruit_RGBMatrixQT
from adafruit_led_animation.animation.colorcycle import ColorCycle
from rigs import lit
from scripts import workbench

from adafruit_is31fl_multi.boards.led_glasses import LEDGlasses
from adafruit_is31fl_multi.boards.rgb_matrix_qt import RGBMatrixQT
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3741 import IS31FL3741
from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas
from is31fl_host.sim import Model3741, SimulatedBus
from tools.interpreter import ROOT

PEERS = {RGBMatrixQT: Adafruit_RGBMatrixQT, LEDGlasses: LED_Glasses}
ORDERS = ["".join(order) for order in itertools.permutations("RGB")]
HOLES = [(0, 0), (17, 0), (8, 4), (9, 4)]
UNFITTED = [156, 157, 194]  # Places 120, 121 and 314 of the glasses' chip.


def ours(kind, **options):
    model = Model3741(r_ext=2200)
    return kind(SimulatedBus(model), **options), model


def adafruit_s(kind, order):
    model = Model3741()
    code = getattr(adafruit_is31fl3741, f"IS3741_{order}")
    return started(PEERS[kind](SimulatedBus(model), order=code)), model


def started(peer):
    peer.set_led_scaling(255)
    peer.global_current, peer.enable = 20, True
    return peer


def color_of(number):
    """No two LEDs get the same level from the numbers up to 84, and few do from the rest."""
    return int.from_bytes(bytes(1 + (3 * number + part) % 255 for part in range(3)), "big")


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("kind", PEERS)
def test_each_pixel_lights_the_same_leds(kind, order):
    (board, model), (peer, peer_model) = ours(kind, order=order), adafruit_s(kind, order)
    assert (board.canvas.width, board.canvas.height) == (peer.width, peer.height)
    for y, x in itertools.product(range(peer.height), range(peer.width)):
        number = y * peer.width + x
        board.canvas.pixel(x, y, color_of(number))
        board.canvas.show()
        if kind is LEDGlasses and (x, y) in HOLES:
            assert board.wiring[y][x] is None and board.pixels[number] == (0, 0, 0)
        else:
            peer.pixel(x, y, color_of(number))
            assert bytes(board.pixels[number]) == color_of(number).to_bytes(3, "big")
        assert model.levels == peer_model.levels
    assert len(lit(model.levels)) == 3 * (117 if kind is RGBMatrixQT else 86)


@pytest.mark.parametrize("order", ORDERS)
def test_each_pixel_of_a_ring_lights_the_same_leds(order):
    glasses, model = ours(LEDGlasses, order=order)
    peer, peer_model = adafruit_s(LEDGlasses, order)
    for number, (name, index) in enumerate(itertools.product(("left", "right"), range(24))):
        for each in glasses, peer:
            getattr(each, f"{name}_ring")[index] = color_of(number)
        assert model.levels == peer_model.levels
    assert len(lit(model.levels)) == 3 * 48


@pytest.mark.parametrize("kind", PEERS)
def test_the_usual_order_is_bgr_and_another_changes_only_its_own_board(kind):
    other = ours(kind, order="RBG")[0]
    (board, model), (peer, peer_model) = ours(kind), adafruit_s(kind, "BGR")
    board.pixels[1] = 0x010203
    peer.pixel(1, 0, 0x010203)
    assert model.levels == peer_model.levels and board.wiring == kind.wiring != other.wiring


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"order": "RGBW"}, ValueError, "order must be one of 'BGR'"),
        ({"order": adafruit_is31fl3741.IS3741_RBG}, ValueError, "'RBG'"),
        ({"layout": (39, 5)}, TypeError, "no layout"),
    ],
)
@pytest.mark.parametrize("kind", PEERS)
def test_bad_input_sends_nothing(kind, options, error, message):
    bus = SimulatedBus(Model3741())
    with pytest.raises(error, match=message):
        kind(bus, **options)
    assert bus.log == []


@pytest.mark.parametrize("kind", PEERS)
def test_a_board_starts_at_a_safe_current(kind):
    board, model = ours(kind)
    for _ in range(2):
        assert board.global_current == 20
        assert board.current == pytest.approx(model.peak_current) == pytest.approx(13.55, abs=0.01)
        board.global_current = 56
        assert 37.9 < board.current < 38  # The most that stays within the rating.
        board.reset()
    assert ours(kind, current=5)[0].global_current == 7
    assert ours(kind, r_ext=10000)[0].current == pytest.approx(2.98, abs=0.01)


def test_four_matrices_make_one_canvas_under_one_limit():
    models = [Model3741(0x30 + n, r_ext=2200) for n in range(4)]
    bus = SimulatedBus(*models)
    a, b, c, d = (RGBMatrixQT(bus, 0x30 + n, rotation=180 * (n == 3)) for n in range(4))
    canvas = RGBCanvas([[a, b], [c, d]])
    assert (canvas.width, canvas.height) == (26, 18)
    for x, y in (0, 0), (25, 0), (0, 17), (25, 17):
        canvas.pixel(x, y, 0xFF0000)
    canvas.show()
    # The top row is SW9 and the bottom one SW7. Red is CS3 at the left, and CS38 at the right.
    assert [lit(model.levels) for model in models] == [[314], [349], [236], [314]]
    canvas.current_limit = 500
    canvas.fill(0xFFFFFF)
    canvas.show()
    assert 480 < sum(sum(model.currents) for model in models) <= 500


def test_views_of_a_plain_chip_reach_all_351_leds():
    (first, _), (second, model) = ours(IS31FL3741), ours(IS31FL3741)
    Canvas([first, second]).pixel(77, 8, 1)
    MonoPixels([first, second])[351 + 256] = 2
    RGBPixels([first, second])[117 + 100] = 3, 4, 5
    assert {led: model.levels[led] for led in lit(model.levels)} == {
        350: 1,
        256: 2,
        **{300: 3, 301: 4, 302: 5},
    }


def test_the_last_write_to_a_shared_pixel_wins():
    glasses, model = ours(LEDGlasses, auto_write=False)
    canvas, ring = glasses.canvas, glasses.left_ring
    assert isinstance(ring, RGBPixels) and ring is glasses.left_ring is not glasses.right_ring
    ring.fill((1, 2, 3))
    assert sum(pixel == (1, 2, 3) for pixel in glasses.pixels) == 9 and not any(model.levels)
    canvas.pixel(6, 0, (4, 5, 6))
    assert ring[2:5] == [(1, 2, 3), (4, 5, 6), (1, 2, 3)]


@pytest.mark.parametrize("order", ["BGR", "GRB"])
def test_a_canvas_leaves_separate_rings_alone(order):
    glasses, model = ours(LEDGlasses, order=order, separate_rings=True)
    peer, peer_model = adafruit_s(LEDGlasses, order)
    for x, y in set(itertools.product(range(18), range(5))) - set(HOLES):
        peer.pixel(x, y, 0x040506)
    for each in peer, glasses:
        each.left_ring.fill(0x010203)
        each.right_ring.fill(0x070809)
    glasses.canvas.scroll_text("HELLO").step()
    glasses.canvas.scroll(1, 0)
    glasses.pixels.fill(0xFFFFFF)
    glasses.canvas.fill(0x040506)
    glasses.canvas.show()
    assert model.levels == peer_model.levels
    assert glasses.canvas.pixel(6, 0) == (0, 0, 0)  # This place is the left ring's pixel 3.
    assert list(glasses.pixels).count((4, 5, 6)) == 86 - 2 * 9


def test_a_separate_ring_has_a_brightness_of_its_own():
    glasses, model = ours(LEDGlasses, separate_rings=True)
    for view in glasses.left_ring, glasses.right_ring, glasses.pixels:
        view.fill((200, 200, 200))
    glasses.left_ring.brightness = 0.2
    left = {led for pixel in glasses.ring_wiring[0] for led in pixel}
    for led in set(range(351)) - set(UNFITTED):
        assert model.levels[led] == (40 if led in left else 200)
    assert (glasses.brightness, glasses.right_ring.brightness) == (1.0, 1.0)
    glasses.brightness = 0.5
    assert set(model.levels) == {0, 20, 100}


def test_any_other_ring_dims_the_whole_pair():
    glasses, model = ours(LEDGlasses)
    glasses.right_ring.fill((200, 200, 200))
    glasses.left_ring.brightness = 0.2
    assert set(model.levels) == {0, 40} and glasses.brightness == 0.2


def test_a_bad_separate_rings_sends_nothing():
    bus = SimulatedBus(Model3741())
    with pytest.raises(ValueError, match="separate_rings"):
        LEDGlasses(bus, separate_rings="left")
    assert bus.log == []


def test_a_stock_animation_runs_on_a_ring_while_text_scrolls():
    (glasses, model), (alone, alone_model) = ours(LEDGlasses), ours(LEDGlasses)
    scrollers = [each.canvas.scroll_text("Hello", color=0x000700) for each in (glasses, alone)]
    cycle = ColorCycle(glasses.right_ring, 0, colors=[0x010000, 0x000002])
    ring = [led for pixel in glasses.ring_wiring[1] for led in pixel]
    seen = set()
    for _ in range(12):
        for scroller in scrollers:
            scroller.step()
        assert cycle.animate()
        levels, text = model.levels, alone_model.levels
        seen.add(tuple(levels[led] for led in ring))
        assert all(levels[led] == text[led] for led in range(351) if led not in ring)
    assert seen == {(1, 0, 0) * 24, (0, 0, 2) * 24} and 7 in model.levels


def test_the_glasses_report_no_fault_where_they_have_no_led():
    glasses, model = ours(LEDGlasses)
    for led in [*UNFITTED, 272, 6]:  # The last two are in a ring alone.
        model.set_fault(led, "open")
    model.set_fault(9, "short")
    assert glasses.find_faults() == ([6, 272], [9])
    for view in glasses.pixels, glasses.left_ring, glasses.right_ring:
        view.fill(0xFFFFFF)
    assert [led for led, level in enumerate(glasses) if not level] == UNFITTED


def drawn(kind, draw, **options):
    """Return the title and the number of lights of a run's picture, and the lights that are lit."""
    with workbench() as (bench, _):
        import board

        display = kind(board.I2C(), **options)
        draw(started(display) if kind in PEERS.values() else display)
        (panel,) = bench.snapshot()
    # No two lights share a character of the terminal.
    assert len({(round(2 * dot.x), round(dot.y)) for dot in panel.dots}) == len(panel.dots)
    assert all(0 <= round(dot.y) < panel.height for dot in panel.dots)
    return panel.title, len(panel.dots), [dot for dot in panel.dots if dot.glow]


@pytest.mark.parametrize("order", ["BGR", "RBG"])
def test_a_run_draws_the_matrix_in_its_shape(order):
    picture = drawn(RGBMatrixQT, lambda board: board.pixels.__setitem__(25, 0xFF0000), order=order)
    assert picture == drawn(Adafruit_RGBMatrixQT, lambda peer: peer.pixel(12, 1, 0xFF0000))
    title, count, (dot,) = picture
    assert (title, count, dot[:3]) == ("13x9 RGB Matrix", 117, (12, 1, (255, 0, 0)))
    assert dot.glow > 0.6  # The board's resistor makes a global current of 20 this bright.


@pytest.mark.parametrize(
    ("kind", "options"),
    [
        (LEDGlasses, {}),
        (LEDGlasses, {"order": "GRB"}),
        (LEDGlasses, {"separate_rings": True}),
        (LED_Glasses, {}),
    ],
)
def test_a_run_draws_the_glasses_in_their_shape(kind, options):
    def draw(glasses):
        for ring in glasses.left_ring, glasses.right_ring:
            ring[0], ring[9], ring[18] = 0xFF0000, 0x00FF00, 0x0000FF

    title, count, dots = drawn(kind, draw, **options)
    assert (title, count, len(dots)) == ("LED Glasses", 116, 6)
    for side in [dot for dot in dots if dot.x < 9], [dot for dot in dots if dot.x > 9]:
        left, lower_right, top = sorted(side, key=lambda dot: dot.color)
        assert (left.color, top.color) == ((0, 0, 255), (255, 0, 0))
        assert left.x < top.x < lower_right.x and top.y < left.y < lower_right.y


def test_the_basic_example_knows_the_wiring_of_the_13x9():
    source = (ROOT / "examples/is31fl3741_basic_colors.py").read_text("utf-8")
    names = {}
    with workbench():
        exec(source.partition("while True:")[0], names)
    for y, x in itertools.product(range(9), range(13)):
        names["pixel"](x, y, 1, 2, 3)
        assert [names["matrix"][led] for led in RGBMatrixQT.wiring[y][x]] == [1, 2, 3]
