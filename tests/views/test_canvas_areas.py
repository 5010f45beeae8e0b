"""What both canvases do to whole areas: clear(), fill_rect(), scroll(), and a scroller's ground."""

import itertools

import pytest
from rigs import Rig, matrices

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import RGBPixels
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas

HUGE = 10**30


class Screen:
    """A turned canvas over two chips. A number stands for a level, or for a colour made from it."""

    def __init__(self, order):
        self.order, self.chips = order, matrices(2)[1]
        if order:
            tiles = [RGBCanvas(RGBPixels(chip, order=order), 4) for chip in self.chips]
            self.canvas = RGBCanvas(tiles, rotation=90)
        else:
            self.canvas = Canvas(self.chips, rotation=90)
        self.places = list(itertools.product(range(self.canvas.width), range(self.canvas.height)))

    def ink(self, n):
        return tuple(n and n + part for part in range(len(self.order))) if self.order else n

    def draw_numbers(self):
        for n, (x, y) in enumerate(self.places, 1):
            self.canvas.pixel(x, y, self.ink(n))
        return self.picture()

    def picture(self):
        return {place: self.canvas.pixel(*place) for place in self.places}


@pytest.fixture(params=["", "BGR", "GRBW"], ids=["grey", "RGB", "RGBW"])
def screen(request):
    return Screen(request.param)


def test_nothing_is_sent_until_show():
    rig = Rig("3736A")
    canvas = Canvas(rig.chip)
    rig.bus.log.clear()
    canvas.fill(9)
    canvas.clear()
    canvas.fill_rect(0, 0, 2, 1)
    canvas.scroll(1, 0)
    assert rig.bus.log == []
    canvas.show()
    assert rig.model.levels == [0, 255, 255] + [0] * 93


def test_clear(screen):
    screen.draw_numbers()
    screen.canvas.clear()
    assert not any(screen.chips[0]) and not any(screen.chips[1])


def test_fill_rect_is_clipped(screen):
    spans = [(1, 2), (-2, 4), (3, 99), (2, 0), (4, -2), (99, 3), (-9, 2)]
    spans += [(-HUGE, 2 * HUGE), (HUGE, HUGE)]
    for (left, width), (top, height) in itertools.product(spans, spans):
        expected = screen.draw_numbers()
        for x, y in screen.places:
            if left <= x < left + width and top <= y < top + height:
                expected[x, y] = screen.ink(250)
        screen.canvas.fill_rect(left, top, width, height, screen.ink(250))
        assert screen.picture() == expected


def test_scroll_leaves_dark_what_it_uncovers(screen):
    for dx, dy in itertools.product([0, 1, -1, 5, -7, 8, HUGE, -HUGE], repeat=2):
        before = screen.draw_numbers()
        screen.canvas.scroll(dx, dy)
        dark = screen.ink(0)
        assert screen.picture() == {(x, y): before.get((x - dx, y - dy), dark) for x, y in before}


def test_fractions_are_truncated():
    canvas = Canvas(Rig("3218").chip, mapping=[range(5)])
    canvas.fill_rect(0.9, 0, 2.9, 1.5, 7.7)
    canvas.scroll(1.9, -0.9)
    assert [canvas.pixel(x, 0) for x in range(5)] == [0, 7, 7, 0, 0]


@pytest.mark.parametrize(("dx", "levels"), [(1, [0, 9, 0, 9, 5]), (-1, [9, 0, 9, 0, 5])])
def test_a_hole_scrolls_as_dark_and_other_leds_stay(dx, levels):
    chip = Rig("3218").chip
    chip[4] = 5
    canvas = Canvas(chip, mapping=[[0, 1, None, 2, 3]])
    canvas.fill(9)
    canvas.scroll(dx, 0)
    assert chip[:5] == levels


def test_a_scroller_s_background_fills_only_its_own_area(screen):
    on_dark, ink = Screen(screen.order), "color" if screen.order else "level"
    options = {"x": 1, "width": 4, "y": 1, "font": 5}
    plain = on_dark.canvas.scroll_text("Hi", **options)
    scroller = screen.canvas.scroll_text("Hi", background=screen.ink(40), **options, **{ink: 0})
    for ground in 40, 40, 40, 90:
        if ground == 90:
            scroller.background = screen.ink(90)
        plain.step(), scroller.step()
        assert scroller.background == screen.ink(ground)
        for (x, y), shown in on_dark.picture().items():
            is_ground = 1 <= x < 5 and 1 <= y < 6 and shown == screen.ink(0)
            assert screen.canvas.pixel(x, y) == screen.ink(ground if is_ground else 0)
    assert any(on_dark.chips[0]) or any(on_dark.chips[1])
    scroller.y = 6
    scroller.step()
    assert {screen.canvas.pixel(x, y) for x in range(1, 5) for y in range(1, 6)} == {screen.ink(90)}


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda canvas: canvas.fill_rect(0, 0, 2, 2, -1), ValueError, "level|color"),
        (lambda canvas: canvas.fill_rect(99, 0, 0, 0, "red"), TypeError, "level|color"),
        (lambda canvas: canvas.fill_rect("a", 0, 2, 2, 9), TypeError, "x and y"),
        (
            lambda canvas: canvas.fill_rect(0, 0, None, 2, 9),
            TypeError,
            "width must be a finite number",
        ),
        (
            lambda canvas: canvas.fill_rect(0, 0, 2, float("inf"), 9),
            ValueError,
            "height must be a finite",
        ),
        (lambda canvas: canvas.scroll("left", 0), TypeError, "dx must be a finite number"),
        (lambda canvas: canvas.scroll(1, float("nan")), ValueError, "dy must be a finite number"),
        (lambda canvas: canvas.scroll_text("a", background=-1), ValueError, "background|color"),
    ],
)
def test_bad_input_changes_nothing(screen, call, error, message):
    before = screen.draw_numbers()
    with pytest.raises(error, match=message):
        call(screen.canvas)
    assert screen.picture() == before


def test_a_subclass_s_own_clear_may_fill():
    class Screen(RGBCanvas):
        def clear(self):
            self.fill(0)
            self.show()

    rig = Rig("3736A")
    rig.chip.fill(9)
    Screen(RGBPixels(rig.chip), 4).clear()
    assert not any(rig.model.levels)
