"""``is31fl run``: a user's script, unchanged."""

from __future__ import annotations

import _thread
import argparse
import runpy
import signal
import sys
import threading
import time
import traceback
from contextlib import redirect_stdout
from pathlib import Path
from unittest import mock

from .options import CommandError
from .view import FRAME, View
from .workbench import Workbench


class _TimeUp(BaseException):
    """Ends the script. It is no ``Exception``, so that the script's own handlers let it by."""


class _Watcher(threading.Thread):
    """Takes frames while the script runs in the main thread, and stops it when time is up."""

    def __init__(self, bench: Workbench, view: View, seconds: float | None) -> None:
        super().__init__(daemon=True)
        self._bench, self._view, self._seconds = bench, view, seconds
        self.finished = threading.Event()
        self.time_up = self.interrupted = False
        self.error: OSError | None = None

    def run(self) -> None:
        start = last = time.monotonic()
        try:
            while not self.finished.wait(FRAME):
                now = time.monotonic()
                over = self._seconds is not None and now - start >= self._seconds
                self.take_frame(None if over else now - last)
                last = now
                if over:
                    break
        except OSError as error:  # Nobody reads the output any more.
            self.error = error
        while not self.finished.is_set():
            self.time_up = True
            # A real signal, where there is one, also ends a long sleep.
            if hasattr(signal, "pthread_kill"):
                signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)
            else:
                _thread.interrupt_main()
            self.finished.wait(0.5)

    def take_frame(self, seconds: float | None) -> None:
        with self._bench.lock:
            self._view.add(self._bench.target.models, seconds)

    def on_signal(self, *_: object) -> None:
        if self.finished.is_set():
            return
        if self.time_up:
            raise _TimeUp
        self.interrupted = True
        raise KeyboardInterrupt


def _execute(script: Path) -> int:
    """Run the script as a board would, with its folder and ``lib`` on the path."""
    path = [str(script.parent), *sys.path, str(script.parent / "lib")]
    try:
        with mock.patch.object(sys, "path", path), mock.patch.object(sys, "argv", [str(script)]):
            runpy.run_path(str(script), run_name="__main__")
    except SystemExit as leaving:
        if leaving.code is None or isinstance(leaving.code, int):
            return leaving.code or 0
        print(leaving.code, file=sys.stderr)
        return 1
    except BrokenPipeError:
        raise
    except Exception as error:
        frames = error.__traceback__
        while frames and frames.tb_frame.f_code.co_filename != str(script):
            frames = frames.tb_next
        sys.stdout.write("\n")  # Takes the picture away, so that it does not cover the traceback.
        traceback.print_exception(type(error), error, frames)
        return 1
    return 0


def main(options: argparse.Namespace) -> int:
    script = Path(options.script)
    if not script.is_file():
        raise CommandError(f"there is no file {script}: give the path of a Python script")
    view = View(options.save)
    bench = Workbench(options)
    watcher = _Watcher(bench, view, options.seconds)
    status = 0
    handler = signal.signal(signal.SIGINT, watcher.on_signal)
    try:
        try:
            with bench.installed(), redirect_stdout(view.screen):
                watcher.start()
                status = _execute(script)
                # The chips go on breathing after the script has ended.
                while status == 0 and options.seconds is not None and not watcher.interrupted:
                    time.sleep(FRAME)
        finally:
            watcher.finished.set()
    except _TimeUp:
        pass
    except KeyboardInterrupt:
        watcher.interrupted = True
    finally:
        watcher.join()
        try:
            if not watcher.time_up:
                watcher.take_frame(None)
        finally:
            # A script that just ends leaves the LEDs lit, as it would on a board.
            if status or watcher.time_up or watcher.interrupted or sys.exc_info()[1]:
                bench.target.darken()
            signal.signal(signal.SIGINT, handler)
    if watcher.error:
        raise watcher.error
    if status == 0 or bench.target.models:
        view.save()
    return 130 if watcher.interrupted else status
