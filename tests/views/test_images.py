from types import SimpleNamespace
from unittest.mock import MagicMock

import adafruit_framebuf
import adafruit_imageload
import displayio
import numpy
import pytest
from adafruit_gfx.gfx import GFX
from PIL import Image, ImageDraw, ImageOps
from rigs import Rig, art, lit

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb import RGBPixels
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas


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
def test_pillow_modes(drawing, mode, color, level):
    drawing.canvas.fill(1)
    drawing.canvas.image(Image.new(mode, (12, 8), color))
    drawing.canvas.show()
    assert set(drawing.model.levels) == {level}


@pytest.mark.parametrize(
    ("mode", "clear", "other"), [("P", 1, 2), ("L", 9, 200), ("I;16", 999, 51400)]
)
def test_a_png_s_transparent_colour_is_dark(drawing, tmp_path, mode, clear, other):
    picture = Image.new(mode, (12, 8), clear)
    if mode == "P":
        picture.putpalette([0] * 3 + [255] * 3 + [200] * 3)
    picture.putpixel((1, 0), other)
    picture.save(tmp_path / "a.png", transparency=clear)
    with Image.open(tmp_path / "a.png") as loaded:
        drawing.canvas.image(loaded)
    assert drawing.chip[:3] == [0, 200, 0]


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
def test_adafruit_framebuf(drawing, form, color, level):
    data = bytearray(16 * 8 * 3)
    frame = adafruit_framebuf.FrameBuffer(data, 8, 12, getattr(adafruit_framebuf, form))
    frame.rotation = 1
    frame.hline(0, 0, 2, color)
    before = bytes(data)
    drawing.canvas.image(frame)
    assert lit(drawing.chip) == [0, 1] and drawing.chip[0] == level and data == before


def test_displayio_bitmaps(drawing):
    bitmap = displayio.Bitmap(12, 8, 4)
    bitmap[1, 0], bitmap[2, 0], bitmap[3, 0] = 1, 2, 3
    drawing.canvas.image(bitmap)
    assert drawing.chip[:4] == [0, 85, 170, 255]
    palette = displayio.Palette(4)
    for index, color in enumerate([0x101010, 0xFFFFFF, 0x0000FF, 0xFFFFFF]):
        palette[index] = color
    palette.make_transparent(3)
    drawing.canvas.image(bitmap, palette)
    assert drawing.chip[:4] == [16, 255, 29, 0]
    with pytest.raises(ValueError, match="color 2 of a palette of 2"):
        drawing.canvas.image(bitmap, [0, 0])
    assert drawing.chip[:4] == [16, 255, 29, 0]


RING = [".###.", "#...#", "#...#", "#...#", ".###."]


def test_shapes_from_gfx_and_from_pillow(drawing):
    GFX(12, 8, drawing.canvas.pixel).circle(2, 2, 2, 255)
    assert [row[:5] for row in art(drawing.canvas)[:5]] == RING
    picture = Image.new("1", (12, 8))
    ImageDraw.Draw(picture).ellipse((7, 0, 11, 4), outline=1)
    drawing.canvas.image(picture)
    assert art(drawing.canvas)[:5] == ["." * 7 + row for row in RING]


def picture(canvas):
    return bytes(canvas.pixel(x, y) for y in range(canvas.height) for x in range(canvas.width))


def as_bitmap(grey):
    bitmap = displayio.Bitmap(*grey.size, 256)
    for index, value in enumerate(grey.tobytes()):
        bitmap[index] = value
    return bitmap


def as_framebuffer(grey):
    data = bytearray(grey.convert("RGB").tobytes())
    return adafruit_framebuf.FrameBuffer(data, *grey.size, adafruit_framebuf.RGB888)


@pytest.mark.parametrize(
    "kind",
    [
        lambda grey: grey,
        lambda grey: grey.convert("I"),
        lambda grey: numpy.array(grey.convert("RGBA")),
        lambda grey: numpy.array(grey).tolist(),
        numpy.array,
        as_bitmap,
        as_framebuffer,
    ],
)
@pytest.mark.parametrize("size", [(3, 2), (8, 8), (30, 11)])
def test_any_size_is_placed_and_clipped(drawing, kind, size):
    grey = Image.frombytes("L", size, bytes(n % 250 + 2 for n in range(size[0] * size[1])))
    for x, y in (0, 0), (2, 1), (-2, -1), (11, 7), (12, 0), (-40, 3), (0, 99):
        drawing.canvas.fill(1)
        drawing.canvas.image(kind(grey), x=x, y=y)
        expected = Image.new("L", (12, 8), 1)
        expected.paste(grey, (x, y))
        assert picture(drawing.canvas) == expected.tobytes()


def test_only_the_visible_part_is_read(drawing):
    reads = []

    class Banner:
        def pixel(self, x, y, color=None):
            reads.append((x, y))
            return 255 if 0 <= x < 50_000 and 0 <= y < 8 else None

    drawing.canvas.image(Banner(), x=-30_000)
    assert set(drawing.chip) == {255} and len(reads) < 96 + 30


def test_a_pixel_and_a_palette_s_colour_are_each_read_once():
    bitmap = MagicMock(spec=displayio.Bitmap, width=4, height=8)
    bitmap.__getitem__.side_effect = lambda place: place[0] % 2
    palette = MagicMock(spec=list)
    palette.__len__.return_value, palette.__getitem__.return_value = 256, 0xFF8000
    screen = RGBCanvas(RGBPixels(Rig("3736A").chip), 4)
    screen.image(bitmap, palette)
    assert screen.pixel(3, 7) == (255, 128, 0)
    assert (bitmap.__getitem__.call_count, palette.__getitem__.call_count) == (32, 2)


def test_a_picture_may_be_a_view_of_the_chip_s_own_buffer(drawing):
    drawing.chip[:] = range(96)
    drawing.canvas.image(numpy.frombuffer(drawing.chip.buffer, numpy.uint8)[::-1].reshape(8, 12))
    assert drawing.chip[:] == list(range(95, -1, -1))


@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_jpeg_is_stood_upright(drawing, tmp_path, orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    stored = Image.frombytes("L", (15, 10), bytes(n * 7 % 256 for n in range(150)))
    stored.save(tmp_path / "a.jpg", exif=exif)
    with Image.open(tmp_path / "a.jpg") as photo:
        drawing.canvas.image(photo, x=-1, y=-2)
        upright = ImageOps.exif_transpose(photo)
    assert picture(drawing.canvas) == upright.crop((1, 2, 13, 10)).tobytes()


def spot(mode):
    image = Image.new("RGB", (4, 2))
    image.putpixel((1, 0), (255, 255, 255))
    image.putpixel((2, 1), (255, 0, 0))
    return image.convert(mode)


@pytest.mark.parametrize(
    ("name", "mode"), [("a.bmp", "RGB"), ("a.bmp", "P"), ("a.png", "RGB"), ("a.png", "P")]
)
def test_what_imageload_returns(drawing, tmp_path, name, mode):
    spot(mode).save(tmp_path / name)
    loaded = adafruit_imageload.load(str(tmp_path / name))
    for arguments in loaded, [loaded]:
        drawing.canvas.fill(0)
        drawing.canvas.image(*arguments)
        assert lit(drawing.chip) == [1, 14] and (drawing.chip[1], drawing.chip[14]) == (255, 76)


@pytest.mark.parametrize("mode", ["RGB", "P"])
def test_on_disk_bitmaps(drawing, tmp_path, mode):
    spot(mode).resize((64, 32), 0).save(tmp_path / "a.bmp")
    with open(tmp_path / "a.bmp", "rb") as file:
        drawing.canvas.image(displayio.OnDiskBitmap(file), x=-31, y=-15)
    assert drawing.chip[:2] + drawing.chip[12:14] == [255, 0, 0, 76]
    on_a_board = SimpleNamespace(width=4, height=4, pixel_shader=displayio.ColorConverter())
    with pytest.raises(TypeError, match="adafruit_imageload.load"):
        drawing.canvas.image(on_a_board)


@pytest.mark.parametrize("kind", [lambda image: image, numpy.array])
def test_on_off_chips_go_by_the_largest_component(kind):
    rig, other = Rig("3716"), Rig("3218")
    canvas = Canvas([Canvas(rig.chip, mapping=[range(4)]), Canvas(other.chip, mapping=[[0]])])
    colors = bytes([255, 0, 0, 0, 0, 128, 127, 127, 127, 0, 200, 0, 255, 0, 0])
    canvas.image(kind(Image.frombytes("RGB", (5, 1), colors)))
    canvas.show()
    assert (lit(rig.model.levels), other.model.levels[0]) == ([0, 1, 3], 76)


def test_true_is_full(drawing):
    drawing.canvas.image(numpy.array([[False, True]]))
    assert drawing.chip[:2] == [0, 255]


@pytest.mark.parametrize(
    "data", [b"P1\n8 2\n1 0 0 1 1 1 0 1\n0 0 0 0 1 1 1 0\n", b"P4\n8 2\n\x9d\x0e"]
)
def test_a_pbm_looks_as_it_does_through_pillow(drawing, tmp_path, data):
    (tmp_path / "a.pbm").write_bytes(data)
    drawing.canvas.image(adafruit_imageload.load(str(tmp_path / "a.pbm")))
    other = Canvas(Rig("3736A").chip)
    with Image.open(tmp_path / "a.pbm") as picture:
        other.image(picture)
    assert art(drawing.canvas) == art(other) and art(other)[0] == ".##...#....."


def test_a_layer_of_displayio_is_refused_with_what_to_pass(drawing):
    grid = displayio.TileGrid(displayio.Bitmap(4, 4, 2), pixel_shader=displayio.Palette(2))
    for layer in grid, displayio.Group():  # A Label is a Group.
        with pytest.raises(TypeError, match="pass its bitmap.*Label, give its text"):
            drawing.canvas.image(layer)
