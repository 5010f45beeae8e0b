"""The IS31FL3731's boards, against Adafruit's library on the same model."""

import importlib

import pytest
from rigs import lit

from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas
from is31fl_host.sim import Model3731, SimulatedBus

# Ours, Adafruit's, the address and the size.
GREY = [
    ("charlie_wing.CharlieWing", "charlie_wing.CharlieWing", 0x74, (15, 7)),
    ("charlie_bonnet.CharlieBonnet", "charlie_bonnet.CharlieBonnet", 0x74, (16, 8)),
    ("scroll_phat_hd.ScrollPhatHD", "scroll_phat_hd.ScrollPhatHD", 0x74, (17, 7)),
    ("matrix_11x7.Matrix11x7", "matrix_11x7.Matrix11x7", 0x75, (11, 7)),
]
COLOR = [
    ("rgb_matrix_5x5.RGBMatrix5x5", "rgbmatrix5x5.RGBmatrix5x5", 0x74, (5, 5)),
    ("keybow2040.Keybow2040", "keybow2040.Keybow2040", 0x74, (4, 4)),
    ("led_shim.LEDShim", "led_shim.LedShim", 0x75, (28, 1)),
]


def class_of(package, name):
    module, name = name.split(".")
    return getattr(importlib.import_module(f"{package}.{module}"), name)


def ours(name, wired_to, **options):
    model = Model3731(wired_to)
    return class_of("adafruit_is31fl_multi.boards", name)(SimulatedBus(model), **options), model


def adafruit_s(name):
    """Two of its constructors are faulty, so all go by that of their base."""
    kind, model = class_of("adafruit_is31fl3731", name), Model3731()
    peer = object.__new__(kind)
    kind.__base__.__init__(peer, SimulatedBus(model))
    return peer, model


@pytest.mark.parametrize(("name", "peer_name", "address", "size"), GREY)
def test_the_same_grey_drawing_lights_the_same_leds(name, peer_name, address, size):
    (board, model), (peer, peer_model) = ours(name, address), adafruit_s(peer_name)
    canvas = board.canvas
    assert isinstance(canvas, Canvas) and canvas is board.canvas
    assert (canvas.width, canvas.height) == size == (peer.width, peer.height)
    for number in range(size[0] * size[1]):
        for target in canvas, peer:
            target.pixel(number % size[0], number // size[0], number + 1)
    canvas.show()
    assert model.levels == peer_model.levels and len(lit(model.levels)) == size[0] * size[1]


@pytest.mark.parametrize(("name", "peer_name", "address", "size"), COLOR)
def test_the_same_colour_drawing_lights_the_same_leds(name, peer_name, address, size):
    (board, model), (peer, peer_model) = ours(name, address), adafruit_s(peer_name)
    assert len(board.pixels) == size[0] * size[1]
    for number in range(len(board.pixels)):
        y, x = divmod(number, size[0])
        color = board.pixels[number] = 1 + number, 101 + number, 201 + number
        peer.pixelrgb(*{"rgb": (y, x), "key": (x, y), "led": (x,)}[name[:3]], *color)
        assert isinstance(board.canvas, RGBCanvas) and board.canvas.pixel(x, y) == color
    assert model.levels == peer_model.levels and len(lit(model.levels)) == 3 * len(board.pixels)


@pytest.mark.parametrize("row", GREY + COLOR)
def test_unfitted_leds_are_off_in_every_frame(row):
    name, _, address, (width, height) = row
    board, model = ours(name, address)
    fitted = lit(board.output_enabled)
    assert len(fitted) == width * height * (1 if row in GREY else 3)
    on = set()

    def note_on_bits():
        for (page, register), byte in model.registers.items():
            if page < 8 and register < 0x12:
                on.update(8 * register + bit for bit in range(8) if byte >> bit & 1)

    board.output_enabled[:] = [True] * 144
    board.fill(255)
    board.store_frame(4)
    note_on_bits()
    model.power_cycle()
    board.restore()
    note_on_bits()
    assert lit(model.levels) == lit(board.output_enabled) == fitted
    assert board.average_current() == pytest.approx(sum(model.currents))
    board.reset()
    note_on_bits()
    assert sorted(on) == fitted


def test_a_board_takes_the_driver_s_arguments():
    board, model = ours("led_shim.LEDShim", 0x77, address=0x77, brightness=0.5, auto_write=False)
    board.pixels[0] = 200, 0, 0
    assert not any(model.levels)
    board.pixels.show()
    assert model.levels[118] == 100


def test_boards_are_tiles_of_their_own_shape():
    (left, _), (right, model) = (ours("scroll_phat_hd.ScrollPhatHD", 0x74) for _ in range(2))
    canvas = Canvas([left, right])
    canvas.pixel(17 + 16, 0, 9)
    canvas.show()
    assert (canvas.width, canvas.height) == (34, 7) and lit(model.levels) == [120]
    for name, _, address, _ in COLOR:
        with pytest.raises(TypeError, match="use RGBCanvas"):
            Canvas(ours(name, address)[0])
