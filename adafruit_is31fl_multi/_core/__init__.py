"""What every driver is built from. docs/architecture.rst describes the layers."""

import sys

TYPE_CHECKING = False  # Boards have no typing module.
if TYPE_CHECKING:
    from typing import Callable

ON_BOARD = sys.implementation.name in ("micropython", "circuitpython")

observer: "Callable[[object], None] | None" = None
"""The hook of ``is31fl_host``. It is called with each driver before that first uses the bus, and
with each strip, canvas and display of digits once that is complete."""
