"""What every full driver adds to its basic one. Here are the checks of numbers that all its
modules share; docs/architecture.rst describes the rest.
"""

import sys

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from .protocols import Unchecked

ON_BOARD = sys.implementation.name in ("micropython", "circuitpython")
if not ON_BOARD:
    from . import threads  # noqa: F401

observer: "Callable[[object], None] | None" = None
"""The hook of ``is31fl_host``. It is called with each full driver before that first uses the bus,
and with each strip, canvas and display of digits once that is complete."""


def real(name: str, value: float, start: float, end: float) -> float:
    """Return any number from ``start`` to ``end``."""
    if isinstance(value, (int, float)) and start <= value <= end:
        return float(value)
    from ..basic._checks import real

    return real(name, value, start, end)


def level_of(value: "Unchecked", name: str = "level") -> int:
    """Return a number that is 0-255 once it is truncated."""
    try:
        if -1 < value < 256:
            return int(value)
    except TypeError:
        pass
    return int(real(name, value, 0, 255))  # It raises the error.
