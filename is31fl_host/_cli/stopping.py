"""Ending a script from outside: it is interrupted once, and has a moment to tidy up."""

from __future__ import annotations

import _thread
import os
import signal
import sys
import threading
from contextlib import suppress
from typing import NoReturn

GRACE = 1.0  # Seconds.


class TimeUp(BaseException):
    """Ends the script. It is no ``Exception``, so that most of a script's handlers let it by."""


def interrupt_main() -> None:
    """Send the main thread SIGINT. A real signal, where there is one, also ends a long sleep."""
    if hasattr(signal, "pthread_kill"):
        signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)
    else:
        _thread.interrupt_main()


def leave(status: int) -> NoReturn:
    """End the process at once, whatever the script and its threads are doing."""
    for stream in sys.stdout, sys.stderr:
        with suppress(OSError, ValueError):
            stream.flush()
    os._exit(status)
