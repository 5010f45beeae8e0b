"""Pictures of simulated LEDs. They need Pillow, which is the ``pictures`` extra."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ._appearance import Colors, snapshot
from ._pictures.paint import paint
from ._pictures.recording import Recording
from .sim import Model

if TYPE_CHECKING:
    from PIL import Image


def render(models: Model | Sequence[Model], colors: Colors = None) -> Image.Image:
    """Return a picture of what the models show just now.

    :param models: One model, or several.
    :param colors: For any model, the ``(r, g, b)`` colours of its LEDs in index order. A short
        list repeats.
    """
    return paint(snapshot(models, colors))


class Recorder:
    """Collects frames in a temporary file, and saves them as an animated GIF or a PNG.

    :param colors: As for :func:`render`.
    """

    def __init__(self, colors: Colors = None) -> None:
        self._colors = colors
        self._recording = Recording()

    def capture(self, models: Model | Sequence[Model], seconds: float = 0.05) -> None:
        """Add what the models show just now, as a frame that lasts ``seconds``."""
        self._recording.add(snapshot(models, self._colors), seconds)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write every frame to a ``.gif``, or the last one with any light to a ``.png``."""
        self._recording.save(path)
