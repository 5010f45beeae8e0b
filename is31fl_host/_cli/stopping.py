"""Ending a script from outside, even one that catches every exception."""

from __future__ import annotations

import _thread
import signal
import sys
import threading
import traceback
from pathlib import Path
from types import FrameType
from typing import Callable


class TimeUp(BaseException):
    """Ends the script. It is no ``Exception``, so that most of a script's handlers let it by."""


class _Insistent(TimeUp):
    """Calls ``swallowed`` when a handler has finished with it."""

    def __init__(self, swallowed: Callable[[], None]) -> None:
        self._swallowed = swallowed

    def __del__(self) -> None:
        self._swallowed()


def interrupt_main() -> None:
    """Send the main thread SIGINT. A real signal, where there is one, also ends a long sleep."""
    if hasattr(signal, "pthread_kill"):
        signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)
    else:
        _thread.interrupt_main()


class Stopper:
    """Raises :class:`TimeUp` in the main thread.

    The first time, the script may tidy up as it likes. If it is still running at the next, it has
    a bare ``except:``, and so each line that it comes to raises again, until no handler is left.
    """

    def __init__(self, script: Path) -> None:
        self._script = str(script)
        self._asked = False
        self._tracer = sys.gettrace()

    def stop(self) -> None:
        """Call this from a signal handler."""
        if self._asked:
            self._trap()
            raise _Insistent(self._trap)
        self._asked = True
        raise TimeUp

    def _trap(self) -> None:
        frames = [frame for frame, _ in traceback.walk_stack(sys._getframe())]  # noqa: SLF001
        while frames and frames[-1].f_code.co_filename != self._script:
            frames.pop()
        for frame in frames:
            if frame.f_globals.get("__name__") != __name__:
                frame.f_trace = self._on_line
        if frames:  # Python turns tracing off each time that a trace function raises.
            sys.settrace(lambda *_: None)

    def _on_line(self, frame: FrameType, event: str, argument: object) -> Callable:
        if event == "line":
            raise _Insistent(self._trap)
        return self._on_line

    def close(self) -> None:
        """Put back any debugger's or coverage tool's trace function."""
        if self._asked:
            sys.settrace(self._tracer)
