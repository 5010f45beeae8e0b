"""Panels as a picture."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from PIL import Image, ImageChops, ImageDraw, ImageFilter

from .._appearance import Panel, blend, flow

BACKGROUND = (14, 15, 18)

_CELL = 24  # Pixels from one LED to the next.
_MARGIN = 14
_TITLE = 18
_LETTER = 6  # The room that a letter of a title needs.
_WIDEST = 720
_FINE = 4  # Shapes are drawn this much larger and then shrunk, for smooth edges.
_BOARD = (24, 27, 32)
_LENS = (44, 47, 54)
_BLACK = (0, 0, 0)
_WHITE = (255, 255, 255)


def _mask(across: float, down: float, tilt: float, blur: float = 0) -> Image.Image:
    """Return a shape with round ends that reaches so far from the middle of a square of 2 cells,
    and is then turned anticlockwise by ``tilt`` degrees."""
    mask = Image.new("L", (2 * _CELL * _FINE,) * 2)
    box = [(_CELL + reach) * _FINE for reach in (-across, -down, across, down)]
    ImageDraw.Draw(mask).rounded_rectangle(box, int(min(across, down) * _FINE), fill=255)
    return mask.rotate(tilt).filter(ImageFilter.GaussianBlur(blur * _FINE)).reduce(_FINE)


class _Shape:
    def __init__(self, across: float, down: float, die: float, tilt: float = 0) -> None:
        self.body = _mask(across, down, tilt)
        self.die = _mask(across - die, down - die, tilt, 1.6)
        self.halo = _mask(across + 2.5, down + 2.5, tilt)


_SHAPES = {
    "round": _Shape(7.5, 7.5, 4),
    "across": _Shape(20, 4.5, 3.5),
    "down": _Shape(4.5, 20, 3.5),
    "point": _Shape(5, 5, 3.5),
    "short across": _Shape(10.5, 4.5, 3.5),
    "short down": _Shape(3.5, 18, 2.5),
    "rising": _Shape(3, 18, 2, tilt=-17),
    "falling": _Shape(3, 18, 2, tilt=17),
}


def _size(panel: Panel) -> tuple[int, int]:
    width = max(panel.width, 5, -(-len(panel.title) * _LETTER // _CELL)) * _CELL
    return width + 2 * _MARGIN, panel.height * _CELL + _TITLE + 2 * _MARGIN


@lru_cache(maxsize=16)  # In a recording, most panels are as they were in the last frame.
def _paint_panel(panel: Panel) -> Image.Image:
    width, height = _size(panel)
    image = Image.new("RGB", (width, height), BACKGROUND)
    draw = ImageDraw.Draw(image)
    draw.rounded_rectangle((4, 4, width - 5, height - 5), 8, fill=_BOARD)
    title = panel.title.replace(" ", "  ")  # The built-in font's space is very thin.
    draw.text((_MARGIN + 4, _MARGIN - 1), title, fill=(170, 176, 188))
    halo = Image.new("RGB", image.size)
    for dot in panel.dots:
        shape = _SHAPES[dot.shape]
        left, top = round((dot.x - 0.5) * _CELL), round((dot.y - 0.5) * _CELL)
        corner = _MARGIN + left, _MARGIN + _TITLE + top
        body = blend(_LENS, dot.color, dot.glow)
        image.paste(body, corner, shape.body)
        if dot.glow:
            image.paste(blend(body, _WHITE, 0.9 * dot.glow**2), corner, shape.die)
            halo.paste(blend(_BLACK, dot.color, 0.7 * dot.glow), corner, shape.halo)
    return ImageChops.screen(image, halo.filter(ImageFilter.GaussianBlur(5)))


def paint(panels: Sequence[Panel]) -> Image.Image:
    """Return a picture of the panels, side by side as far as they fit."""
    if not panels:
        raise ValueError("There is no chip to draw")
    places, bottom, right = [], 0, 0
    for row in flow(panels, lambda panel: _size(panel)[0], _WIDEST):
        left = 0
        for panel in row:
            places.append((panel, (left, bottom)))
            left += _size(panel)[0]
        bottom, right = bottom + max(_size(panel)[1] for panel in row), max(right, left)
    image = Image.new("RGB", (right, bottom), BACKGROUND)
    for panel, corner in places:
        image.paste(_paint_panel(panel), corner)
    return image
