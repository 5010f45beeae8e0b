"""``is31fl run``: a user's script, unchanged."""

from __future__ import annotations

import argparse
import sys
import threading
import time
from contextlib import ExitStack
from pathlib import Path

from .._text import encoding_flaw
from .options import CommandError
from .script import check_source, execute, report_unfinished
from .stopping import GRACE, TimeUp, handling_interruptions, interrupt_main, leave
from .view import FRAME, View
from .workbench import Workbench


class _Run:
    """The script runs in the main thread. A second thread takes frames, and says when to stop."""

    def __init__(self, options: argparse.Namespace) -> None:
        self._options = options
        self._view = View(options.save, options.seconds)
        self._bench = Workbench(options)
        self._watcher = threading.Thread(target=self._watch, daemon=True)
        self._surroundings = ExitStack()
        self._ended = threading.Event()
        self._stopping = False  # The script is to be ended.
        self._told = False  # It has had its TimeUp.
        self._interrupted = False  # By Ctrl-C.
        self._error: Exception | None = None

    def _take_frame(self, seconds: float | None = None) -> None:
        self._view.add(self._bench.snapshot(), seconds)

    def _watch(self) -> None:
        start = last = time.monotonic()
        seconds = self._options.seconds
        try:
            while not self._stopping:
                if self._ended.wait(max(last + FRAME - time.monotonic(), FRAME / 2)):
                    return
                now = time.monotonic()
                over = seconds is not None and now - start >= seconds
                self._bench.check_wires(all_chips_are_known=False)
                over |= self._bench.check_locks(0 if over else GRACE)
                self._take_frame(None if over else now - last)
                last, self._stopping = now, self._stopping or over
        except (OSError, CommandError) as error:  # A wire is wrong, or the output has gone.
            self._error, self._stopping = error, True
        while not self._ended.is_set():
            interrupt_main()
            self._ended.wait(GRACE)

    def _on_signal(self, *_: object) -> None:
        if self._ended.is_set():
            return
        self._bench.waive_locks()  # The script may be interrupted with one taken.
        if self._told:
            self._abandon()
        elif self._stopping:
            self._told = True
            raise TimeUp
        elif self._interrupted:  # The script has swallowed the first Ctrl-C.
            self._stopping = True
        else:
            self._interrupted = True
            raise KeyboardInterrupt

    def _abandon(self) -> None:
        """Finish here, in the signal handler, where the script cannot go on or catch anything."""
        status = 1
        try:
            self._ended.set()
            self._surroundings.close()
            status = self._finish(0)
        except CommandError as error:
            print(f"is31fl: {error}", file=sys.stderr)
            status = 2
        except BrokenPipeError:
            status = 141
        finally:
            leave(status)

    def _execute(self) -> int:
        """Run the script until it ends or is ended, and return its status."""
        status, options = 0, self._options
        script = Path(options.script)
        try:
            with self._surroundings as stack:
                stack.enter_context(self._bench.installed())
                stack.enter_context(self._view.sharing_the_terminal(self._take_frame))
                stack.callback(self._ended.set)
                self._watcher.start()
                status = execute(script, options.script_arguments, self._bench.prepare_reload)
                # Chips go on breathing, and timers ticking, after the script has ended.
                while status == 0 and options.seconds is not None and not self._interrupted:
                    time.sleep(FRAME)
        except TimeUp as stop:
            status = report_unfinished(stop, script)
        except KeyboardInterrupt:
            self._interrupted = True
        finally:
            if self._watcher.is_alive():
                self._watcher.join()
        return status

    def _finish(self, status: int) -> int:
        """Darken the chips if need be, say what went wrong, save, and return the exit status."""
        bench, failure = self._bench, None
        ended_itself = not (status or self._stopping or self._interrupted)
        notices = bench.notices(ended_itself and self._options.seconds is None, raised=status != 0)
        status = status or int(bench.failed())
        try:
            bench.check_wires(all_chips_are_known=status == 0)
            if not self._stopping:
                self._take_frame()
        except BaseException:
            ended_itself = False
            raise
        finally:
            if not ended_itself:  # Otherwise the LEDs stay lit, as they would on a board.
                failure = bench.darken()
            self._view.close()
        if self._error:
            raise self._error
        if failure:
            notices.append(f"a chip could not be turned off ({failure}): its LEDs may still be lit")
        for notice in notices:
            print(f"is31fl: {notice}", file=sys.stderr)
        if status == 0 or bench.target.models:
            self._view.save()
        return 130 if self._interrupted else status or (2 if failure else 0)

    def main(self) -> int:
        """Run the script, and return the exit status."""
        others = set(threading.enumerate())
        with handling_interruptions(self._on_signal):
            try:
                status = self._execute()
            except BaseException:
                self._bench.darken()
                self._view.close()
                raise
            status = self._finish(status)
        lingering = [each for each in set(threading.enumerate()) - others if not each.daemon]
        if lingering and (self._stopping or self._interrupted):
            leave(status)
        return status


def main(options: argparse.Namespace) -> int:
    check_source(options.script)
    if flaw := encoding_flaw(Path(options.script)):
        print(f"is31fl: warning: {flaw}", file=sys.stderr)
    return _Run(options).main()
