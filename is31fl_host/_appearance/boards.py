"""The shapes and colours of the named boards. They are sketches, and not to scale."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Union

from adafruit_is31fl_multi.boards._color import ColorBoard
from adafruit_is31fl_multi.boards._grey import GreyBoard
from adafruit_is31fl_multi.boards._is31fl3218 import IS31FL3218Board
from adafruit_is31fl_multi.boards._is31fl3741 import R_EXT, IS31FL3741Board
from adafruit_is31fl_multi.boards.automation_hat import AutomationHAT
from adafruit_is31fl_multi.boards.charlie_bonnet import CharlieBonnet
from adafruit_is31fl_multi.boards.charlie_wing import CharlieWing
from adafruit_is31fl_multi.boards.display_o_tron_3000 import DisplayOTron3000
from adafruit_is31fl_multi.boards.display_o_tron_hat import DisplayOTronHAT
from adafruit_is31fl_multi.boards.gfx_hat import GFXHAT
from adafruit_is31fl_multi.boards.keybow2040 import Keybow2040
from adafruit_is31fl_multi.boards.led_glasses import LEDGlasses
from adafruit_is31fl_multi.boards.led_shim import LEDShim
from adafruit_is31fl_multi.boards.matrix_11x7 import Matrix11x7
from adafruit_is31fl_multi.boards.piglow import PiGlow
from adafruit_is31fl_multi.boards.rgb_matrix_5x5 import RGBMatrix5x5
from adafruit_is31fl_multi.boards.rgb_matrix_qt import RGBMatrixQT
from adafruit_is31fl_multi.boards.scroll_phat_hd import ScrollPhatHD

from ..sim import Model
from .figures import LED, Figure, Lamp
from .panels import BLUE, GREEN, RED, WHITE

_Named = Mapping[str, LED]
_Wired = Union[GreyBoard, ColorBoard]
_RANK = 3  # A board is what is really there, whatever views a program lays over it.
_RINGS = {
    "white": WHITE,
    "blue": BLUE,
    "green": GREEN,
    "yellow": (255, 235, 40),
    "orange": (255, 130, 20),
    "red": RED,
}

# By the name of a class in lower case: ours, Adafruit's, or that of Pimoroni's module.
_WIRED: dict[str, tuple[str, type[_Wired]]] = {
    "adafruit_rgbmatrixqt": ("13x9 RGB Matrix", RGBMatrixQT),
    "charliebonnet": ("CharliePlex Bonnet", CharlieBonnet),
    "charliewing": ("CharlieWing", CharlieWing),
    "keybow2040": ("Keybow 2040", Keybow2040),
    "led_glasses": ("LED Glasses", LEDGlasses),
    "ledglasses": ("LED Glasses", LEDGlasses),
    "ledshim": ("LED SHIM", LEDShim),
    "matrix11x7": ("11x7 Matrix", Matrix11x7),
    "rgbmatrix5x5": ("5x5 RGB Matrix", RGBMatrix5x5),
    "rgbmatrixqt": ("13x9 RGB Matrix", RGBMatrixQT),
    "scrollphathd": ("Scroll pHAT HD", ScrollPhatHD),
}
# Where the pixels of the glasses' left ring are that the grid lacks, by their number in the ring.
_LEFT_RING = {
    0: (3.5, -1.35),
    1: (4.4, -1.2),
    2: (5.3, -0.75),
    4: (6.5, 0.49),
    8: (6.8, 4.9),
    9: (6.2, 5.7),
    10: (5.4, 6.3),
    11: (4.5, 6.7),
    12: (3.5, 6.8),
    13: (2.5, 6.7),
    14: (1.6, 6.3),
    15: (0.8, 5.7),
    16: (0.2, 4.9),
    22: (1.7, -0.75),
    23: (2.6, -1.2),
}


def wired_figure(names: Iterable[str], model: Model, driver: _Wired | None = None) -> Figure | None:
    """Return the figure of a board with rows of LEDs, if one has any of these names. A ``driver``
    of ours knows the order of its colours, and any other board is taken to have the usual one."""
    name = next((name for name in names if name in _WIRED), None)
    if name is None:
        return None
    title, kind = _WIRED[name]
    rows: Sequence[Sequence[int | tuple[int, int, int] | None]] = (driver or kind).wiring
    if kind is Keybow2040:  # As one holds it, with the USB socket at the top.
        rows = list(zip(*rows))[::-1]
    lamps = []
    for y, row in enumerate(rows):
        for x, pixel in enumerate(row):
            if isinstance(pixel, int):
                lamps.append(Lamp(x, y, [LED(model, pixel)], WHITE))
            elif pixel:
                lamps.append(Lamp(x, y, [LED(model, led) for led in pixel]))
    grid = Figure(title, len(rows[0]), len(rows), lamps, _RANK, whole_chip=True)
    if issubclass(kind, IS31FL3741Board):  # Its resistor is far below the datasheet's.
        grid = grid._replace(gain=10_000 / R_EXT)
    if kind is LEDGlasses:
        glasses = driver if isinstance(driver, LEDGlasses) else LEDGlasses
        return _with_rings(grid, glasses.ring_wiring, model)
    return grid


def _with_rings(
    grid: Figure, rings: Sequence[Sequence[tuple[int, int, int] | None]], model: Model
) -> Figure:
    """Return the glasses, whose rings reach one row above the grid and three below it."""
    left, right = rings
    lamps = list(grid.lamps)
    for number, (x, y) in _LEFT_RING.items():
        # The right ring is the left one's mirror image, but it also runs clockwise.
        for across, pixel in (x, left[number]), (grid.width - 1 - x, right[-number]):
            lamps.append(Lamp(across, y, [LED(model, led) for led in pixel or ()]))
    lowered = [lamp._replace(y=lamp.y + 1) for lamp in lamps]
    return grid._replace(height=grid.height + 4, lamps=lowered)


def _piglow(leds: _Named) -> Figure:
    lamps = []
    for leg in range(3):
        for step, (name, color) in enumerate(_RINGS.items()):
            radius = 0.9 + 0.8 * step
            angle = math.tau * leg / 3 + 0.8 * step**0.65
            x, y = 5 + radius * math.cos(angle), 5 + radius * math.sin(angle)
            lamps.append(Lamp(x, y, [leds[f"leg{leg}_{name}"]], color))
    return Figure("PiGlow", 11, 11, lamps, _RANK)


def _zone(leds: _Named, name: str, x: int) -> Lamp:
    return Lamp(x, 0, [leds[f"{name}_{color}"] for color in ("red", "green", "blue")])


def _backlight(title: str, leds: _Named) -> Figure:
    return Figure(title, 6, 1, [_zone(leds, f"zone{n}", n) for n in range(6)], _RANK)


def _display_o_tron_3000(leds: _Named) -> Figure:
    zones = [_zone(leds, name, 1 + 3 * n) for n, name in enumerate(("left", "middle", "right"))]
    bar = [Lamp(n, 2, [leds[f"bar{n}"]], WHITE) for n in range(9)]
    return Figure("Display-o-Tron 3000", 9, 3, zones + bar, _RANK)


def _automation_hat(leds: _Named) -> Figure:
    """Columns of ADC, output, input and relay lights, and the three status lights."""
    columns = {"adc{}": 0, "output{}": 2, "input{}": 4, "relay{}_no": 6, "relay{}_nc": 7}
    lamps = [
        Lamp(x, y, [leds[name.format(y + 1)]], WHITE)
        for name, x in columns.items()
        for y in range(3)
    ]
    status = {"power": GREEN, "comms": BLUE, "warn": RED}
    lamps += [Lamp(9, y, [leds[name]], color) for y, (name, color) in enumerate(status.items())]
    return Figure("Automation HAT", 10, 3, lamps, _RANK)


def board_figure(driver: object, model: Model) -> Figure | None:
    """Return the figure of a driver that is one of the boards."""
    if isinstance(driver, (GreyBoard, ColorBoard)):
        names = [kind.__name__.lower() for kind in type(driver).__mro__]
        return wired_figure(names, model, driver)
    if not isinstance(driver, IS31FL3218Board):
        return None
    leds = {name: LED(model, index) for name, index in driver.names.items()}
    if isinstance(driver, PiGlow):
        return _piglow(leds)
    if isinstance(driver, DisplayOTron3000):
        return _display_o_tron_3000(leds)
    if isinstance(driver, AutomationHAT):
        return _automation_hat(leds)
    if isinstance(driver, (DisplayOTronHAT, GFXHAT)):
        return _backlight("GFX HAT" if isinstance(driver, GFXHAT) else "Display-o-Tron HAT", leds)
    return None
