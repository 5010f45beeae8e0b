"""What only a computer needs: help texts, threads, and Ctrl-C at the start of a function.

A board never loads this module.
"""

import re
import sys
import time

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType
    from typing import Callable

    from .protocols import T


def help_text(owner: type, name: str) -> "str | None":
    """Return the string that follows ``name = Field(...)`` in the source of a class.

    Python discards such strings, which is why they cost a board no heap.
    """
    try:
        with open(sys.modules[owner.__module__].__file__ or "", encoding="utf-8") as file:
            source = file.read()
    except (AttributeError, KeyError, OSError, ValueError):
        return None
    pattern = r'^class %s\b.*?^    %s(?::[^=\n]*)? = .*?"""(.*?)"""' % (owner.__name__, name)
    found = re.search(pattern, source, re.M | re.S)
    return " ".join(found[1].split()) if found else None


def one_thread_at_a_time(function: "Callable[..., T]") -> "Callable[..., T]":
    """Return ``function`` under a lock that a callback in the same thread can take again."""
    from _thread import RLock  # type: ignore[attr-defined,unused-ignore]

    lock = RLock()

    def locked(*arguments: object) -> "T":
        with lock:
            return function(*arguments)

    return locked


def caller() -> "FrameType":
    """Return the frame that called the caller of this function."""
    return sys._getframe(2)  # noqa: SLF001  (Documented, in spite of its name.)


def _is_below(frame: object, top: "FrameType | None") -> bool:
    while top is not None and top is not frame:
        top = top.f_back
    return top is not None


def is_ours(frame: object) -> bool:
    """Return whether ``frame`` is running in this thread."""
    return _is_below(frame, caller())


def has_ended(frame: object) -> bool:
    """Return whether ``frame`` is running in no thread. Give the one that runs it some time."""
    tops = sys._current_frames().values()  # noqa: SLF001  (Likewise.)
    if any(_is_below(frame, top) for top in tops):
        time.sleep(0.0001)
        return False
    return True
