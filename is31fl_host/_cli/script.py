"""Running a script as a board would, and saying what went wrong with it."""

from __future__ import annotations

import runpy
import sys
import time
import traceback
from collections.abc import Collection, Sequence
from contextlib import suppress
from importlib.machinery import PathFinder
from pathlib import Path
from typing import Callable

from .._stand_ins.circuitpython import ReloadException
from .._stand_ins.common import patched
from .._stand_ins.drive import Drive
from .._text import wide_encoding
from .advice import advice_for, chain_of
from .options import CommandError

_RELOAD_SECONDS = 0.25  # So that a script that reloads at once does not flood the terminal.


def check_source(name: str) -> None:
    """Refuse what is not a Python file that can be read."""
    path = Path(name)
    if not path.is_file():
        raise CommandError(f"there is no file {path}: give the path of a Python script")
    try:
        with path.open("rb") as file:
            encoding = wide_encoding(file.read(4))
    except OSError as error:
        raise CommandError(f"cannot read {path} ({error.strerror})") from error
    if path.suffix == ".mpy":
        raise CommandError(f"{path} is compiled for a board: give its .py source")
    if encoding:
        raise CommandError(f"{path} is {encoding} text, which Python cannot run: save it as UTF-8")


def _report(error: Exception, script: Path) -> None:
    advice = advice_for(error, script.parent)
    for link in list(chain_of(error)):
        # An error that a library caught and put in other words is one error, not two.
        inner = link.__cause__ or link.__context__
        catcher = inner and inner.__traceback__ and inner.__traceback__.tb_frame
        if catcher and catcher.f_globals.get("__name__", "").startswith(("adafruit_", "is31fl_")):
            link.__cause__ = link.__context__ = None
    frames = error.__traceback__
    while frames and frames.tb_frame.f_code.co_filename != str(script):
        frames = frames.tb_next
    sys.stdout.flush()
    traceback.print_exception(type(error), error, frames)
    if advice:
        print(f"is31fl: {advice}", file=sys.stderr)


def report_unfinished(stop: BaseException, script: Path) -> int:
    """Tell of an error that the script was busy with as it was stopped, and return the status."""
    error = stop.__context__
    if not isinstance(error, Exception):
        return 0
    names = {frame.f_code.co_name for frame, _ in traceback.walk_tb(stop.__traceback__)}
    if names & {"__exit__", "__aexit__"}:  # It was on its way out of a "with" block.
        _report(error, script)
        return 1
    print(f"is31fl: the script was stopped while it dealt with {error!r}", file=sys.stderr)
    return 0


def _forget_modules(folder: Path, kept: Collection[str]) -> None:
    """Have the modules in the script's folder and its ``lib`` run anew at their next import."""
    for name in list(sys.modules):
        top = name.partition(".")[0]
        if top not in kept and PathFinder.find_spec(top, [str(folder), str(folder / "lib")]):
            del sys.modules[name]


def _run_with_reloads(script: Path, folder: Path, prepare_reload: Callable[[], None]) -> None:
    earlier_modules = set(sys.modules)
    while True:
        with suppress(ReloadException):
            runpy.run_path(str(script), run_name="__main__")
            return
        print("is31fl: supervisor.reload() starts the script again", file=sys.stderr)
        prepare_reload()
        _forget_modules(folder, kept=earlier_modules)
        time.sleep(_RELOAD_SECONDS)


def execute(script: Path, arguments: Sequence[str], prepare_reload: Callable[[], None]) -> int:
    """Run the script with its folder as the drive, and that and ``lib`` on the path."""
    folder = script.parent.absolute()
    path = [str(folder), *sys.path, str(folder / "lib")]
    argv = [str(script), *arguments]
    try:
        with patched(sys, {"path": path, "argv": argv}), Drive(script.parent).mounted():
            _run_with_reloads(script, folder, prepare_reload)
    except SystemExit as leaving:
        if leaving.code is None or isinstance(leaving.code, int):
            return leaving.code or 0
        print(leaving.code, file=sys.stderr)
        return 1
    except BrokenPipeError:
        raise
    except Exception as error:
        _report(error, script)
        return 1
    return 0
