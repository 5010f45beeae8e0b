"""On a computer, threads take turns at the one scratch buffer of ``adafruit_register``.

A board never loads this module.
"""

import threading

from ..basic import Field

_lock = threading.RLock()  # A callback in the same thread can take it again.
_set = Field.set


def _set_in_turn(field: Field, owner: object, value: object) -> "list[tuple[int, int]]":
    with _lock:
        return _set(field, owner, value)


Field.set = _set_in_turn  # type: ignore[assignment,method-assign]
