"""The shape of something that was built: where its lights are, and which LEDs make each."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Optional

from ..sim import Model
from .panels import WHITE, Color, Dot, Panel, glow_of, is_matrix, single_color

_LONGEST_STRIP = 18
_SEGMENT_RED = (255, 50, 30)


class LED(NamedTuple):
    """One output of a model."""

    model: Model
    output: int


Slots = Sequence[Optional[LED]]


class Lamp(NamedTuple):
    """One light: an LED of a ``color``, or the red, green, blue and any white LED of a pixel."""

    x: float
    y: float
    leds: Sequence[LED | None]
    color: Color | None = None
    shape: str = "round"


def mix(lights: Sequence[float]) -> tuple[Color, float]:
    """Return the colour and the glow of red, green, blue and any white light together."""
    white = lights[3] if len(lights) > 3 else 0
    parts = [light + white for light in lights[:3]]
    most = max(parts)
    if not most:
        return WHITE, 0.0
    # Light adds linearly, and a screen's values are gamma-encoded.
    red, green, blue = (round(255 * (part / most) ** (1 / 2.2)) for part in parts)
    return (red, green, blue), glow_of(most)


class Figure(NamedTuple):
    """A strip, board, canvas or row of digits. Of two with the same LEDs, the higher ``rank`` is
    drawn."""

    title: str
    width: int
    height: int
    lamps: Sequence[Lamp]
    rank: int = 1
    whole_chip: bool = False  # Its chip has no other LEDs fitted.
    gain: float = 1.0  # How many times as bright as the model's its LEDs are.

    def leds(self) -> set[LED]:
        return {led for lamp in self.lamps for led in lamp.leds if led}

    def panel(self, light: Mapping[Model, Sequence[float]]) -> Panel:
        """Return the figure, lit by each model's light."""
        dots = []
        for lamp in self.lamps:
            # An IS31FL3716 that has been reset to another layout can have fewer LEDs.
            lights = [
                self.gain * sum(light[led.model][led.output : led.output + 1]) if led else 0
                for led in lamp.leds
            ]
            color, glow = (lamp.color, glow_of(lights[0])) if lamp.color else mix(lights)
            dots.append(Dot(lamp.x, lamp.y, color, glow, lamp.shape))
        return Panel(self.title, self.width, self.height, tuple(dots))


def strip(slots: Slots, count: int) -> Figure:
    """Return a strip of ``count`` pixels. A long one goes on in further rows."""
    size, model = len(slots) // count, next(led.model for led in slots if led)
    color = single_color(model) if size == 1 else None
    rows = -(-count // _LONGEST_STRIP)
    width = -(-count // rows)
    if size == 1 and is_matrix(model) and count > _LONGEST_STRIP:
        width = model.width
    lamps = [
        Lamp(n % width, n // width, pixel, color)
        for n in range(count)
        if any(pixel := slots[n * size : (n + 1) * size])
    ]
    title = "MonoPixels" if size == 1 else "RGBPixels"
    return Figure(title, width, -(-count // width), lamps, rank=int(size > 1))


def canvas(planes: Sequence[Slots], width: int) -> Figure:
    """Return a canvas, upright as the program draws on it. A grey one has a single plane."""
    is_grey = len(planes) == 1
    lamps = []
    for slot, pixel in enumerate(zip(*planes)):
        if led := next(filter(None, pixel), None):
            color = single_color(led.model) if is_grey else None
            lamps.append(Lamp(slot % width, slot // width, pixel, color))
    height = len(planes[0]) // width
    if is_grey:
        return Figure(f"Canvas {width}x{height}", width, height, lamps)
    return Figure(f"RGBCanvas {width}x{height}", width, height, lamps, rank=2)  # Over its strips.


# The x, y and shape of each segment, in a digit that is four cells wide and five high.
_A_TO_F = (
    (1, 0, "across"),
    (2, 1, "down"),
    (2, 3, "down"),
    (1, 4, "across"),
    (0, 3, "down"),
    (0, 1, "down"),
)
_G = (1, 2, "across")
_G1_TO_N = (
    (0.5, 2, "short across"),
    (1.5, 2, "short across"),
    (0.5, 1, "falling"),
    (1, 1, "short down"),
    (1.5, 1, "rising"),
    (0.5, 3, "rising"),
    (1, 3, "short down"),
    (1.5, 3, "falling"),
)
_POINT = (2.8, 4, "point")
_DIGITS = {8: (*_A_TO_F, _G, _POINT), 15: (*_A_TO_F, *_G1_TO_N, _POINT)}  # By their slots.


def digits(slots: Slots, count: int, size: int) -> Figure:
    """Return ``count`` digits of ``size`` slots each. Further slots are a colon."""
    colon = [led for led in slots[size * count :] if led]
    middle = count // 2
    lamps = []
    for slot, led in enumerate(slots[: size * count]):
        digit, segment = divmod(slot, size)
        x, y, shape = _DIGITS[size][segment]
        left = 4 * digit + bool(colon and digit >= middle)
        lamps += [Lamp(left + x, y, [led], _SEGMENT_RED, shape)] if led else []
    if colon:  # Its two dots can share one LED.
        for y, leds in (1, colon[:1]), (3, colon[1:] or colon):
            lamps.append(Lamp(4 * middle - 0.5, y, leds, _SEGMENT_RED, "point"))
    return Figure("Segments", 4 * count + bool(colon), 5, lamps)
