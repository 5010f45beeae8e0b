"""Noticing that all a script draws lies outside its canvas, where it is clipped without a word."""

from __future__ import annotations

import inspect
from typing import Union

from adafruit_is31fl_multi._core.matrix import Matrix
from adafruit_is31fl_multi._drawing.panel import Panel
from adafruit_is31fl_multi._inputs.sequences import is_sequence

Surface = Union[Panel, Matrix]
_METHODS = ("pixel", "fill_rect", "text", "scroll_text", "image")  # Each takes x and y.


def _gives_light(call: inspect.BoundArguments) -> bool:
    """Return whether a call neither reads a pixel nor darkens it. A picture has no level."""
    ink = call.arguments.get("level", call.arguments.get("color", True))
    return any(ink) if is_sequence(ink) else bool(ink)


class Clipping:
    """Follows the drawing calls, until one of them begins inside its canvas."""

    def __init__(self) -> None:
        self.cause: str | None = None
        """Where the script drew, if all of that was outside."""
        self._has_drawn_inside = False

    def follow(self, surface: Surface, name: str) -> None:
        """Watch a canvas or a matrix chip, which a warning calls ``name``."""
        for method in _METHODS:
            function = getattr(type(surface), method, None)
            # A script's own subclass may give the arguments other meanings.
            if function and function.__module__.startswith("adafruit_is31fl_multi."):
                self._watch(surface, method, inspect.signature(function), name)

    def _watch(
        self, surface: Surface, method: str, signature: inspect.Signature, name: str
    ) -> None:
        original = getattr(surface, method)

        def watched(*arguments: object, **keywords: object) -> object:
            result = original(*arguments, **keywords)
            if not self._has_drawn_inside:
                call = signature.bind(surface, *arguments, **keywords)
                call.apply_defaults()
                if _gives_light(call):
                    self._note(surface, int(call.arguments["x"]), int(call.arguments["y"]), name)
            return result

        vars(surface)[method] = watched

    def _note(self, surface: Surface, x: int, y: int, name: str) -> None:
        width, height = surface.width, surface.height
        if 0 <= x < width and 0 <= y < height:
            self._has_drawn_inside, self.cause = True, None
        elif self.cause is None:
            self.cause = (
                f"Everything was drawn outside {name}, first at x={x}, y={y}. Its size is "
                f"{width}x{height}, so x runs from 0 to {width - 1}, and y from 0 to {height - 1}"
            )
