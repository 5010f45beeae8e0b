"""Where the frames of ``demo`` and ``run`` go: to the terminal, or into a file."""

from __future__ import annotations

import sys
from collections.abc import Sequence

from .._appearance import snapshot
from .._terminal import Screen
from ..sim import Model
from .options import CommandError

FRAME = 0.05  # Seconds.


class View:
    """Draws frames, or records them if there is a ``path``, which is checked at once."""

    def __init__(self, path: str | None) -> None:
        self.screen = Screen(sys.stdout)
        self._path = path
        if path is not None:
            try:
                from .. import render

                render._check_path(path)
            except (ImportError, ValueError) as error:
                raise CommandError(str(error)) from error
            self._recorder = render.Recorder()

    def add(self, models: Sequence[Model], seconds: float | None = FRAME) -> None:
        """Take a frame. The last one has no ``seconds``."""
        if self._path is not None:
            self._recorder.capture(models, seconds or FRAME)
        elif models:
            self.screen.draw(snapshot(models), seconds)

    def save(self) -> None:
        """Write the file, if there is one."""
        if self._path is None:
            return
        try:
            self._recorder.save(self._path)
        except ValueError as error:
            raise CommandError(str(error)) from error
        except OSError as error:
            raise CommandError(
                f"cannot write {self._path} ({error.strerror}): choose another place"
            ) from error
        print(f"Saved {self._path}")
