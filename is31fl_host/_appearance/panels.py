"""LEDs at one moment, and the plain picture of a chip."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Callable, NamedTuple, Optional

from ..sim import Model

Color = tuple[int, int, int]
Colors = Optional[Mapping[Model, Sequence[Color]]]

RED, GREEN, BLUE = (255, 40, 30), (40, 255, 70), (50, 110, 255)
AMBER, CYAN, WHITE = (255, 150, 20), (70, 200, 255), (255, 255, 255)
_LONGEST_ROW = 18


class Dot(NamedTuple):
    """One light. Its place is in cells from the panel's top left."""

    x: float
    y: float
    color: Color
    glow: float  # How bright it seems, 0.0-1.0.
    shape: str = "round"  # Or that of a digit's segment, such as "across" or "point".


class Panel(NamedTuple):
    """One chip, strip, board, canvas or row of digits at one moment."""

    title: str
    width: int
    height: int
    dots: tuple[Dot, ...]


def glow_of(light: float) -> float:
    """Return how bright a light seems. A dim one seems far brighter than its share of current."""
    return min(light, 1.0) ** (1 / 2.5)


def is_matrix(model: Model) -> bool:
    can_be_one_row = model.part.startswith(("IS31FL3716", "IS31FL3741"))
    return model.height > 1 or can_be_one_row


def single_color(model: Model) -> Color:
    """Return the colour of a chip's LEDs where they are known to be all alike."""
    return CYAN if is_matrix(model) and model.part != "IS31FL3716" else AMBER


def chip_panel(
    model: Model, colors: Colors = None, without: Collection[int] = (), note: str = ""
) -> Panel:
    """Return a chip's LEDs in index order, but for those that are drawn elsewhere."""
    usual = [single_color(model)] if is_matrix(model) else [RED, GREEN, BLUE]
    palette = [(red, green, blue) for red, green, blue in (colors or {}).get(model) or usual]
    width = model.width if is_matrix(model) else min(model.width, _LONGEST_ROW)
    lights = {index: light for index, light in enumerate(model.brightness) if index not in without}
    rows = sorted({index // width for index in lights})
    dots = tuple(
        Dot(
            index % width, rows.index(index // width), palette[index % len(palette)], glow_of(light)
        )
        for index, light in lights.items()
    )
    return Panel(f"{model.part} at 0x{model.address:02X}{note}", width, len(rows), dots)


def snapshot(models: Model | Sequence[Model], colors: Colors = None) -> tuple[Panel, ...]:
    """Return what the models show just now."""
    return tuple(chip_panel(m, colors) for m in ([models] if isinstance(models, Model) else models))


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
