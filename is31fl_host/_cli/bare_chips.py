"""Telling that a chip was asked for what only a canvas or a strip has."""

from __future__ import annotations

from adafruit_is31fl_multi.basic import Chip
from adafruit_is31fl_multi.canvas import Canvas


def canvas_call(kind: type[Chip], *keywords: str) -> str:
    """Return the call that makes a canvas of such a chip. One that is no matrix needs a mapping."""
    arguments = ["chip"] if hasattr(kind, "pixel") else ["chip", "mapping=..."]
    return f"Canvas({', '.join([*arguments, *keywords])})"


def advice_for_view(kind: type[Chip], name: str) -> str | None:
    """Return the view to make, if one has this member that the chip lacks."""
    if name == "pixels":
        return (
            "a chip has no pixels of its own: make them with RGBPixels(chip) or MonoPixels(chip), "
            "from adafruit_is31fl_multi.rgb"
        )
    if name == "canvas" or (hasattr(Canvas, name) and not name.startswith("_")):
        if hasattr(kind, "canvas"):
            return f"{name} belongs to the board's canvas: use .canvas.{name}"
        return (
            f"a bare chip has no {name!r}: make a canvas with {canvas_call(kind)}, from "
            "adafruit_is31fl_multi.canvas, and draw on that"
        )
    return None
