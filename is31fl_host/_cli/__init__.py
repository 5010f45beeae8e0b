"""The ``is31fl`` command."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence

from . import demo, faults, install, run, walk
from .options import CommandError, parse
from .stopping import limit_exit_time

_COMMANDS = {
    "demo": demo.main,
    "walk": walk.main,
    "faults": faults.main,
    "run": run.main,
    "install": install.main,
}


def _run_command(arguments: Sequence[str]) -> int:
    try:
        options = parse(arguments)
        return _COMMANDS[options.command](options)
    except CommandError as error:
        print(f"is31fl: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader has gone, as "head" does. Python would complain again as it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status.

    With no ``arguments`` the command is this process's own, and the process must exit next.
    """
    if arguments is not None:
        return _run_command(arguments)
    status = 1  # That of an exception.
    try:
        status = _run_command(sys.argv[1:])
    finally:
        limit_exit_time(status)
    return status
