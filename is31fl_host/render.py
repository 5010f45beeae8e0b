"""Pictures of simulated LEDs. They need Pillow, which is the ``pictures`` extra."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ._appearance import Colors, Panel, blend, flow, snapshot
from .sim import Model

try:
    from PIL import Image, ImageChops, ImageDraw, ImageFilter
except ImportError as error:
    raise ImportError("Pictures need Pillow: pip install pillow") from error

_CELL = 24  # Pixels from one LED to the next.
_MARGIN = 14
_TITLE = 18
_WIDEST = 720
_FINE = 4  # Circles are drawn this much larger and then shrunk, for smooth edges.
_BACKGROUND = (14, 15, 18)
_BOARD = (24, 27, 32)
_LENS = (44, 47, 54)
_BLACK = (0, 0, 0)
_WHITE = (255, 255, 255)


def _size(panel: Panel) -> tuple[int, int]:
    return max(panel.width, 5) * _CELL + 2 * _MARGIN, panel.height * _CELL + _TITLE + 2 * _MARGIN


def _disc(radius: float, blur: float) -> Image.Image:
    mask = Image.new("L", (_CELL * _FINE,) * 2)
    low, high = (_CELL / 2 - radius) * _FINE, (_CELL / 2 + radius) * _FINE
    ImageDraw.Draw(mask).ellipse((low, low, high, high), fill=255)
    return mask.filter(ImageFilter.GaussianBlur(blur * _FINE)).reduce(_FINE)


_BODY, _DIE, _HALO = _disc(7.5, 0), _disc(3.5, 1.6), _disc(10, 0)


def _draw_panel(panel: Panel) -> Image.Image:
    width, height = _size(panel)
    image = Image.new("RGB", (width, height), _BACKGROUND)
    draw = ImageDraw.Draw(image)
    draw.rounded_rectangle((4, 4, width - 5, height - 5), 8, fill=_BOARD)
    title = panel.title.replace(" ", "  ")  # The built-in font's space is very thin.
    draw.text((_MARGIN + 4, _MARGIN - 1), title, fill=(170, 176, 188))
    halo = Image.new("RGB", image.size)
    for y, row in enumerate(panel.rows()):
        for x, (color, glow) in enumerate(row):
            corner = _MARGIN + x * _CELL, _MARGIN + _TITLE + y * _CELL
            body = blend(_LENS, color, glow)
            image.paste(body, corner, _BODY)
            image.paste(blend(body, _WHITE, 0.9 * glow**2), corner, _DIE)
            halo.paste(blend(_BLACK, color, 0.7 * glow), corner, _HALO)
    return ImageChops.screen(image, halo.filter(ImageFilter.GaussianBlur(5)))


def _draw(panels: Sequence[Panel]) -> Image.Image:
    if not panels:
        raise ValueError("There is no chip to draw")
    places, bottom, right = [], 0, 0
    for row in flow(panels, lambda panel: _size(panel)[0], _WIDEST):
        left = 0
        for panel in row:
            places.append((panel, (left, bottom)))
            left += _size(panel)[0]
        bottom, right = bottom + max(_size(panel)[1] for panel in row), max(right, left)
    image = Image.new("RGB", (right, bottom), _BACKGROUND)
    for panel, corner in places:
        image.paste(_draw_panel(panel), corner)
    return image


def _palette(frames: Sequence[Sequence[Panel]]) -> Image.Image:
    """Return a palette for every LED colour in the frames, from dark to full."""
    colors = sorted({color for panels in frames for panel in panels for color, _ in panel.leds})
    glows = [0.0] * 4 + [step / 15 for step in range(16)]
    leds = tuple((color, glow) for color in colors for _ in range(2) for glow in glows)
    return _draw([Panel("IS31FL", len(glows), 2 * len(colors), leds)]).quantize(255, kmeans=1)


def render(models: Model | Sequence[Model], colors: Colors = None) -> Image.Image:
    """Return a picture of what the models show just now.

    :param models: One model, or several.
    :param colors: For any model, the ``(r, g, b)`` colours of its LEDs in index order. A short
        list repeats.
    """
    return _draw(snapshot(models, colors))


def _check_path(path: str | os.PathLike[str]) -> None:
    """Raise ``ValueError`` unless a recording can be saved under this name."""
    if Path(path).suffix.lower() not in (".gif", ".png"):
        raise ValueError(f"Cannot save {path}: the name must end in .gif or .png")
    if not Path(path).parent.is_dir():
        raise ValueError(f"Cannot save {path}: make the folder {Path(path).parent} first")


class Recorder:
    """Collects frames, and saves them as an animated GIF or a PNG.

    :param colors: As for :func:`render`.
    """

    def __init__(self, colors: Colors = None) -> None:
        self._colors = colors
        self._frames: list[list[Any]] = []

    def capture(self, models: Model | Sequence[Model], seconds: float = 0.05) -> None:
        """Add what the models show just now, as a frame that lasts ``seconds``."""
        panels = snapshot(models, self._colors)
        if self._frames and self._frames[-1][0] == panels:
            self._frames[-1][1] += seconds
        elif panels:
            self._frames.append([panels, seconds])

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write every frame to a ``.gif``, or the last one with any light to a ``.png``."""
        _check_path(path)
        if not self._frames:
            raise ValueError(f"Cannot save {path}: no chip was in use")
        frames = [panels for panels, _ in self._frames]
        if Path(path).suffix.lower() == ".png":
            lit = [f for f in frames if any(glow for panel in f for _, glow in panel.leds)]
            _draw((lit or frames)[-1]).save(path)
            return
        # Chips may join during a recording, and a GIF has one size.
        layouts = {tuple(map(_size, panels)): panels for panels in frames}
        width, height = map(max, zip(*(_draw(panels).size for panels in layouts.values())))

        def page(panels: Sequence[Panel]) -> Image.Image:
            image = Image.new("RGB", (width, height), _BACKGROUND)
            image.paste(_draw(panels))
            return image

        # One palette for all the frames, so that what stands still does not flicker.
        palette = _palette(frames)
        first, *rest = (
            page(panels).quantize(palette=palette, dither=Image.Dither.NONE) for panels in frames
        )

        # A GIF counts hundredths of a second in 16 bits, and viewers slow down what is under two.
        durations = [min(max(round(seconds * 100), 2), 65535) * 10 for _, seconds in self._frames]
        first.save(path, save_all=True, append_images=rest, duration=durations, loop=0)
