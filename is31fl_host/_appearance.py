"""How a model's LEDs look to the eye, for the terminal and for pictures."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Callable, NamedTuple, Optional

from .sim import Model

Color = tuple[int, int, int]
Colors = Optional[Mapping[Model, Sequence[Color]]]

_RGB = ((255, 40, 30), (40, 255, 70), (50, 110, 255))
_DEFAULT_COLORS = {"IS31FL3716": ((255, 150, 20),), "IS31FL3736A": ((70, 200, 255),)}


class Panel(NamedTuple):
    """One chip at one moment."""

    title: str
    width: int
    height: int
    leds: tuple[tuple[Color, float], ...]  # Each LED's colour, and how bright it seems, 0.0-1.0.

    def rows(self) -> list[tuple[tuple[Color, float], ...]]:
        return [self.leds[y * self.width : (y + 1) * self.width] for y in range(self.height)]


def snapshot(models: Model | Sequence[Model], colors: Colors = None) -> tuple[Panel, ...]:
    """Return what the models show just now."""
    panels = []
    for model in [models] if isinstance(models, Model) else models:
        palette = (colors or {}).get(model) or _DEFAULT_COLORS.get(model.part, _RGB)
        # The eye sees a dim light as far brighter than its share of the current.
        leds = tuple(
            (palette[index % len(palette)], light ** (1 / 2.5))
            for index, light in enumerate(model.brightness)
        )
        panels.append(
            Panel(f"{model.part} at 0x{model.address:02X}", model.width, model.height, leds)
        )
    return tuple(panels)


def flow(panels: Sequence[Panel], size: Callable[[Panel], int], limit: int) -> list[list[Panel]]:
    """Break panels into rows whose sizes add up to no more than ``limit``."""
    rows: list[list[Panel]] = []
    for panel in panels:
        if not rows or sum(map(size, rows[-1])) + size(panel) > limit:
            rows.append([])
        rows[-1].append(panel)
    return rows


def blend(dark: Color, lit: Color, share: float) -> Color:
    """Return the colour ``share`` of the way from ``dark`` to ``lit``."""
    red, green, blue = (round(a + (b - a) * share) for a, b in zip(dark, lit))
    return red, green, blue
