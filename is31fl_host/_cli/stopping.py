"""Ending a script from outside: it is interrupted once, and has a moment to tidy up."""

from __future__ import annotations

import _thread
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Callable, NoReturn

GRACE = 1.0  # Seconds.
_EXIT_GRACE = 3.0  # Seconds.
# Scripts often handle SIGINT themselves, so another signal stops them where there is one.
STOP_SIGNAL = getattr(signal, "SIGUSR2", signal.SIGINT)


class TimeUp(BaseException):
    """Ends the script. It is no ``Exception``, so that most of a script's handlers let it by."""


@contextmanager
def handling_interruptions(handler: Callable[..., None]) -> Iterator[None]:
    """Meanwhile, ``handler`` gets Ctrl-C and ``STOP_SIGNAL``."""
    before = {number: signal.signal(number, handler) for number in {signal.SIGINT, STOP_SIGNAL}}
    try:
        yield
    finally:
        for number, earlier_handler in before.items():
            signal.signal(number, earlier_handler)


def interrupt_main() -> None:
    """Send the main thread ``STOP_SIGNAL``. Except on Windows, that also ends a long sleep."""
    if hasattr(signal, "pthread_kill"):
        signal.pthread_kill(threading.main_thread().ident or 0, STOP_SIGNAL)
    else:
        _thread.interrupt_main()


def leave(status: int) -> NoReturn:
    """End the process at once, whatever the script and its threads are doing."""
    for stream in sys.stdout, sys.stderr:
        with suppress(OSError, ValueError):
            stream.flush()
    os._exit(status)


def limit_exit_time(status: int) -> None:
    """As Python exits, it waits for threads and ``atexit`` handlers. Keep that wait short."""

    def give_up() -> None:
        try:
            print(
                "is31fl: the script has ended, so a thread or an atexit handler that still ran was "
                "stopped. To let a thread go on, join() it or give --seconds",
                file=sys.stderr,
            )
        finally:
            leave(status)

    timer = threading.Timer(_EXIT_GRACE, give_up)
    timer.daemon = True
    timer.start()
