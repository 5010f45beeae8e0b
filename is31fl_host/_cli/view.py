"""Where the frames of ``demo`` and ``run`` go: to the terminal, or into a file."""

from __future__ import annotations

import builtins
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Callable

from .._appearance import Panel
from .._stand_ins.common import patched
from .._terminal import Screen, SideStream
from .options import CommandError

FRAME = 0.05  # Seconds.


class View:
    """Draws frames, or records them if there is a ``path``, which is checked at once.

    :param seconds: How long a recording will be, if that is known.
    """

    def __init__(self, path: str | None, seconds: float | None) -> None:
        self.screen = Screen(sys.stdout)
        self._path, self._seconds = path, seconds
        self._lock = threading.RLock()
        # Progress goes to the terminal, whichever stream that is.
        self._progress = self.screen if sys.stdout.isatty() else Screen(sys.stderr)
        if path is not None:
            with self._worded():
                from .._pictures.recording import Recording, check_path

                check_path(path)
            self._file = Path(path).absolute()  # The script may change the current folder.
            self._recording = Recording(self._file)

    @contextmanager
    def _worded(self) -> Iterator[None]:
        try:
            yield
        except (ImportError, ValueError) as error:
            raise CommandError(str(error)) from error
        except OSError as error:
            message = f"cannot write {self._path} ({error.strerror}): choose another place"
            raise CommandError(message) from error

    def add(self, panels: Sequence[Panel], seconds: float | None = FRAME) -> None:
        """Take a frame. One that must not be skipped, such as the last, has no ``seconds``."""
        with self._lock:
            self.screen.check_reader()
            if self._path is not None:
                with self._worded():
                    self._recording.add(panels, seconds or FRAME)
                total = "" if self._seconds is None else f" of {self._seconds:g}"
                self._progress.status(f"Recorded {self._recording.seconds:.0f}{total} s")
            elif panels:
                self.screen.draw(panels, seconds)

    @contextmanager
    def sharing_the_terminal(self, take_frame: Callable[[], None]) -> Iterator[None]:
        """Meanwhile what a script prints, logs or asks appears above the picture."""
        streams: dict[str, object] = {"stdout": self.screen}
        if self._progress.live and sys.stderr.isatty():
            streams["stderr"] = SideStream(self._progress, sys.stderr)
        real_input = builtins.input

        def ask(prompt: object = "") -> str:
            take_frame()
            print(prompt, end="", flush=True)
            line = real_input()
            self.screen.line_typed()
            return line

        with patched(sys, streams), patched(builtins, {"input": ask}):
            yield

    def close(self) -> None:
        """Give the terminal back."""
        if self._path is not None:
            self._progress.status("")
        self.screen.release()

    def save(self) -> None:
        """Finish the file, if there is one."""
        if self._path is not None:
            with self._worded():
                self._recording.save(self._file)
            print(f"Saved {self._path}")
