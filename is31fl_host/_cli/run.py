"""``is31fl run``: a user's script, unchanged."""

from __future__ import annotations

import argparse
import signal
import sys
import threading
import time
from pathlib import Path

from .options import CommandError
from .script import check_source, execute
from .stopping import Stopper, TimeUp, interrupt_main
from .view import FRAME, View
from .workbench import Workbench


class _Watcher(threading.Thread):
    """Takes frames while the script runs in the main thread, and stops it when time is up."""

    def __init__(self, bench: Workbench, view: View, options: argparse.Namespace) -> None:
        super().__init__(daemon=True)
        self._bench, self._view, self._seconds = bench, view, options.seconds
        self.stopper = Stopper(Path(options.script))
        self.finished = threading.Event()
        self.time_up = self.interrupted = False
        self.error: Exception | None = None

    def run(self) -> None:
        start = last = time.monotonic()
        try:
            while not self.finished.wait(max(last + FRAME - time.monotonic(), FRAME / 2)):
                now = time.monotonic()
                over = self._seconds is not None and now - start >= self._seconds
                self.take_frame(None if over else now - last)
                last = now
                if over:
                    break
        except (OSError, CommandError) as error:  # The output or the file has gone.
            self.error = error
        while not self.finished.is_set():
            self.time_up = True
            interrupt_main()
            self.finished.wait(0.5)

    def take_frame(self, seconds: float | None = None) -> None:
        self._view.add(self._bench.snapshot(), seconds)

    def on_signal(self, *_: object) -> None:
        if self.finished.is_set():
            return
        # The second Ctrl-C is for a script that has swallowed the first.
        if self.time_up or self.interrupted:
            self.stopper.stop()
        self.interrupted = True
        raise KeyboardInterrupt


def _watch(watcher: _Watcher, bench: Workbench, view: View, options: argparse.Namespace) -> int:
    """Run the script until it ends or is ended, and return its status."""
    status = 0
    try:
        with bench.installed(), view.sharing_the_terminal(watcher.take_frame):
            try:
                watcher.start()
                status = execute(Path(options.script))
                # Chips go on breathing, and timers ticking, after the script has ended.
                while status == 0 and options.seconds is not None and not watcher.interrupted:
                    time.sleep(FRAME)
            finally:
                watcher.finished.set()
                watcher.stopper.close()
    except TimeUp:
        pass
    except KeyboardInterrupt:
        watcher.interrupted = True
    finally:
        if watcher.is_alive():
            watcher.join()
    return status


def main(options: argparse.Namespace) -> int:
    check_source(options.script)
    view = View(options.save, options.seconds)
    bench = Workbench(options)
    watcher = _Watcher(bench, view, options)
    status, failure = 1, None
    handler = signal.signal(signal.SIGINT, watcher.on_signal)
    try:
        status = _watch(watcher, bench, view, options)
        if not watcher.time_up:
            watcher.take_frame()
    finally:
        # A script that just ends leaves the LEDs lit, as it would on a board.
        if status or watcher.time_up or watcher.interrupted or sys.exc_info()[1]:
            failure = bench.target.darken()
        signal.signal(signal.SIGINT, handler)
        view.close()
    if watcher.error:
        raise watcher.error
    for model in bench.target.models if options.lenient else ():
        for warning in model.warnings:
            print(f"is31fl: warning: {warning}", file=sys.stderr)
    if failure:
        print(
            f"is31fl: a chip could not be turned off ({failure}): its LEDs may still be lit",
            file=sys.stderr,
        )
    if status == 0 or bench.target.models:
        view.save()
    return 130 if watcher.interrupted else status or (2 if failure else 0)
