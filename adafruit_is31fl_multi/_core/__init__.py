"""What every full driver adds to its basic one. docs/architecture.rst describes the layers."""

import sys

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

ON_BOARD = sys.implementation.name in ("micropython", "circuitpython")
if not ON_BOARD:
    from . import threads  # noqa: F401

observer: "Callable[[object], None] | None" = None
"""The hook of ``is31fl_host``. It is called with each full driver before that first uses the bus,
and with each strip, canvas and display of digits once that is complete."""
