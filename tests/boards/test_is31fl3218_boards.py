from operator import setitem

import pytest
from rigs import lit

from adafruit_is31fl_multi.boards.automation_hat import AutomationHAT
from adafruit_is31fl_multi.boards.display_o_tron_3000 import DisplayOTron3000
from adafruit_is31fl_multi.boards.display_o_tron_hat import DisplayOTronHAT
from adafruit_is31fl_multi.boards.gfx_hat import GFXHAT
from adafruit_is31fl_multi.boards.piglow import PiGlow
from adafruit_is31fl_multi.rgb import RGBPixels

COLORS = ["red", "orange", "yellow", "green", "blue", "white"]
LEGS = [[6, 7, 8, 5, 4, 9], [17, 16, 15, 13, 11, 10], [0, 1, 2, 3, 14, 12]]


@pytest.fixture
def model(simulated_bus):
    return simulated_bus.chips[0]


def channel(board, model, name):
    board.fill(0)
    board[name] = 9
    assert board[name] == 9
    (index,) = lit(model.levels)
    return index


def test_piglow(simulated_bus, model):
    board = PiGlow(simulated_bus)
    for n, leg in enumerate(LEGS):
        assert [channel(board, model, f"leg{n}_{color}") for color in COLORS] == leg
        board.fill(0)
        board.leg(n, 5)
        assert lit(model.levels) == sorted(leg)
    for color, ring in zip(COLORS, zip(*LEGS)):
        board.fill(0)
        simulated_bus.log.clear()
        board.ring(color, 5)
        assert lit(model.levels) == sorted(ring)
        assert sum(t.written[0] + len(t.written) - 2 == 0x16 for t in simulated_bus.log) == 1


@pytest.mark.parametrize(
    ("kind", "options", "zones", "starts", "order"),
    [
        (DisplayOTronHAT, {}, [f"zone{n}" for n in range(6)], [0, 3, 6, 9, 12, 15], "BGR"),
        (GFXHAT, {}, [f"zone{n}" for n in range(6)], [6, 3, 0, 15, 12, 9], "BGR"),
        (DisplayOTron3000, {}, ["left", "middle", "right"], [6, 3, 0], "RGB"),
        (DisplayOTron3000, {"order": "RBG"}, ["left", "middle", "right"], [6, 3, 0], "RBG"),
    ],
)
def test_backlights(simulated_bus, model, kind, options, zones, starts, order):
    board = kind(simulated_bus, **options)
    assert len(board.backlight) == len(zones) and sorted(board.names.values()) == list(range(18))
    for n, (zone, start) in enumerate(zip(zones, starts)):
        board.backlight[n] = tuple(b"RGB")
        assert bytes(model.levels[start : start + 3]).decode() == order
        assert RGBPixels(board)[:] == board.backlight[:]
        assert channel(board, model, f"{zone}_green") == start + order.index("G")


def test_bar_graph(simulated_bus, model):
    board = DisplayOTron3000(simulated_bus, auto_write=False)
    board.bar_graph(0.5, 200)
    assert lit(model.levels) == []
    board.show()
    assert model.levels == [0] * 9 + [200] * 4 + [100] + [0] * 4


def test_automation_hat(simulated_bus, model):
    board = AutomationHAT(simulated_bus)
    expected = {"warn": 15, "comms": 16, "power": 17}
    for n in 1, 2, 3:
        expected.update({f"adc{n}": n - 1, f"output{n}": n + 2, f"input{n}": 15 - n})
        expected.update({f"relay{n}_no": 2 * n + 4, f"relay{n}_nc": 2 * n + 5})
    assert {name: channel(board, model, name) for name in board.names} == expected


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda board: setitem(board, "red", 1), "leg0_blue, leg0_green"),
        (lambda board: board.ring("pink", 1), "'red', 'orange'"),
        (lambda board: board.ring("red", 256), "0 to 255"),
        (lambda board: board.leg(3, 1), "0 to 2"),
    ],
)
def test_bad_input(simulated_bus, call, message):
    board = PiGlow(simulated_bus)
    with pytest.raises(ValueError, match=message):
        call(board)
    assert not any(board)


def test_a_backlight_dims_only_itself(simulated_bus, model):
    board = DisplayOTron3000(simulated_bus)
    board.bar_graph(1, 10)
    board.backlight.fill(0xC8C8C8)
    board.backlight.brightness = 0
    assert model.levels == [0] * 9 + [10] * 9
    board.backlight.brightness = board.brightness = 0.5
    assert model.levels == [50] * 9 + [5] * 9
