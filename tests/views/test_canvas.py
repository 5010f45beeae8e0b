import pytest
from PIL import Image
from rigs import Rig, lit, matrices

from adafruit_is31fl_multi.canvas import Canvas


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


def test_a_mapping_with_a_hole(drawing):
    canvas = Canvas(drawing.chip, mapping=[[95, 4, None], [0, 50, 7]])
    canvas.pixel(2, 0, 9)
    assert (canvas.width, canvas.height, canvas.pixel(2, 0), any(drawing.chip)) == (
        3,
        2,
        None,
        False,
    )
    canvas.fill(1)
    canvas.pixel(1, 1, 9)
    canvas.show()
    assert lit(drawing.model.levels) == [0, 4, 7, 50, 95] and drawing.model.levels[50] == 9


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda a, b, c: Canvas([]), "1 to 254"),
        (lambda a, b, c: Canvas([[a], [a]]), "only once"),
        (lambda a, b, c: Canvas([[a, b], [c]]), "one width"),
        (lambda a, b, c: Canvas([[a], []]), "one or more chips"),
        (lambda a, b, c: Canvas([a, Rig("3716").chip]), "one height"),
        (lambda a, b, c: Canvas(Rig("3218").chip), "IS31FL3716 or IS31FL3736A"),
        (lambda a, b, c: Canvas(a, rotation=1), "0, 90, 180, 270"),
        (lambda a, b, c: Canvas(a, mapping=[[0, 0]]), "more than once"),
        (lambda a, b, c: Canvas(a, mapping=[[96]]), "0 to 95"),
        (lambda a, b, c: Canvas(a, mapping=[[0, 1], [2]]), "one length"),
        (lambda a, b, c: Canvas(a).pixel(0, 0, 256), "0 to 255"),
        (lambda a, b, c: Canvas(a).pixel("0", 0, 1), "finite numbers"),
        (lambda a, b, c: Canvas([a, Canvas(a)]), "only once"),
        (lambda a, b, c: Canvas(Rig("3218").chip, mapping=[[18]]), "0 to 17"),
        (lambda a, b, c: Canvas(a).fill(-1), "0 to 255"),
        (lambda a, b, c: Canvas(a).text(None), "str"),
        (lambda a, b, c: Canvas(a).text(b"\xff"), "UTF-8"),
        (lambda a, b, c: Canvas(a).text("A", font=6), "5, 7"),
        (lambda a, b, c: Canvas(a).text("A", font="big.bdf"), "5, 7"),
        (lambda a, b, c: Canvas(a).text("A", level=256), "0 to 255"),
        (lambda a, b, c: Canvas(a).scroll_text("A", speed=0), "0.01 to 1000"),
        (lambda a, b, c: Canvas(a).image(b"pixels"), "Pillow image"),
        (lambda a, b, c: Canvas(a).image([[9, 9], [9, 256]]), "0 to 255"),
        (lambda a, b, c: Canvas(a).image([[9, 9], [9]]), "one length"),
        (lambda a, b, c: Canvas(a).image([9, 9]), "rows"),
        (lambda a, b, c: Canvas(a).image([[9]], x=float("inf")), "finite"),
        (lambda a, b, c: Canvas(a).image([[9]], [0, 1]), "Only a Bitmap"),
    ],
)
def test_bad_input_changes_nothing(call, message):
    bus, chips, _ = matrices(3)
    with pytest.raises((ValueError, TypeError), match=message):
        call(*chips)
    assert bus.log == [] and not any(chips[0])


@pytest.mark.parametrize("rotation", [0, 90])
def test_a_canvas_as_a_tile_of_another(rotation):
    _, (a, b), models = matrices(2)
    canvas = Canvas([a, Canvas(b, rotation=180)], rotation=rotation)
    for x, y in (1, 0), (12, 0), (22, 7):
        canvas.pixel(*((y, 23 - x) if rotation else (x, y)), 9)
    canvas.show()
    assert [lit(model.levels) for model in models] == [[1], [1, 95]]


def test_two_parts_of_one_chip_side_by_side():
    rig = Rig("3737")
    halves = [[[12 * x + y + top for x in range(12)] for y in range(6)] for top in (0, 6)]
    canvas = Canvas([Canvas(rig.chip, mapping=half) for half in halves])
    canvas.pixel(13.9, 2.2, 255 / 2)
    canvas.show()
    assert (canvas.width, canvas.height, lit(rig.model.levels)) == (24, 6, [20])
    assert canvas.pixel(13, 2) == 127


@pytest.mark.parametrize("part", ["3218", "3236"])
def test_a_mapping_makes_a_canvas_of_any_chip(part):
    rig = Rig(part)
    canvas = Canvas(rig.chip, mapping=[range(first, first + 6) for first in (12, 6, 0)])
    canvas.image([[0, 77], [0, 0], [200, 0]], x=4)
    canvas.show()
    assert lit(rig.model.levels) == [4, 17] and rig.model.levels[17] == 77
