"""``machine.Timer``. As on a board, a callback interrupts the script in the script's own thread."""

from __future__ import annotations

import signal
import threading
import time
import traceback
from pathlib import Path
from types import FrameType
from typing import Callable

_HOST = Path(__file__).parents[1]
# A transfer or a print is one step on a board, so no callback runs in the middle of these.
_ATOMIC = tuple(
    str(_HOST / name)
    for name in ("sim", "_terminal.py", "_stand_ins/buses.py", "_stand_ins/port.py")
)
_TICK = 0.001


class Scheduler:
    """Runs the callbacks that are due, from :meth:`start` of the first timer until it is closed."""

    def __init__(self) -> None:
        self.timers: list[Timer] = []
        self.masked = False
        self.raised = False
        """Whether a callback has raised an error."""
        self._running = False
        self._closed = threading.Event()
        self._thread = threading.Thread(target=self._watch, daemon=True)
        self._restore: Callable[[], object] | None = None

    def start(self, timer: Timer) -> None:
        self.timers = [*self.timers, timer]
        if self._thread.ident is None:
            if hasattr(signal, "pthread_kill") and threading.current_thread().name == "MainThread":
                handler = signal.signal(signal.SIGUSR1, self._run)
                self._restore = lambda: signal.signal(signal.SIGUSR1, handler)
            self._thread.start()

    def stop(self, timer: Timer) -> None:
        self.timers = [other for other in self.timers if other is not timer]

    def close(self) -> None:
        self._closed.set()
        if self._thread.ident is not None:
            self._thread.join()
        if self._restore:
            self._restore()

    def _watch(self) -> None:
        while not self._closed.wait(_TICK):
            if any(timer.due <= time.monotonic() for timer in self.timers):
                if self._restore:
                    signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGUSR1)
                else:  # Windows cannot interrupt a sleep, so there this thread runs them.
                    self._run(0, None)

    def _run(self, number: int, frame: FrameType | None) -> None:
        if self._running or self.masked or self._closed.is_set():
            return
        try:
            self._running = True
            stack = traceback.walk_stack(frame) if frame else ()
            if not any(each.f_code.co_filename.startswith(_ATOMIC) for each, _ in stack):
                for timer in self.timers:
                    timer.fire_if_due()
        finally:
            self._running = False


class Timer:
    """A subclass gives it a ``scheduler``."""

    ONE_SHOT = 0
    PERIODIC = 1
    scheduler: Scheduler

    def __init__(self, id: int = -1, **settings: object) -> None:
        self.due = 0.0
        if settings:
            self.init(**settings)  # type: ignore[arg-type]

    def init(
        self,
        *,
        mode: int = PERIODIC,
        freq: float = -1,
        period: float = 1000,
        tick_hz: float = 1000,
        callback: Callable[[Timer], object] | None = None,
        hard: bool = False,
    ) -> None:
        self.deinit()
        self._seconds = 1 / freq if freq > 0 else period / tick_hz
        self._mode, self._callback = mode, callback
        self.due = time.monotonic() + self._seconds
        self.scheduler.start(self)

    def deinit(self) -> None:
        self.scheduler.stop(self)

    def fire_if_due(self) -> None:
        now = time.monotonic()
        if self.due > now or self not in self.scheduler.timers:
            return
        self.due = max(self.due + self._seconds, now)
        if self._mode == Timer.ONE_SHOT:
            self.deinit()
        try:
            if self._callback:
                self._callback(self)
        except BrokenPipeError:
            raise
        except Exception as error:  # A board prints it, and the main program goes on.
            self.scheduler.raised = True
            frames = error.__traceback__
            traceback.print_exception(type(error), error, frames and frames.tb_next)
