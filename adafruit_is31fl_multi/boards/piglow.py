"""Pimoroni's PiGlow: three legs of six colours."""

from .._choices import code_of
from .._fields import checked
from ._board import Board

_COLORS = ("red", "orange", "yellow", "green", "blue", "white")
_LEGS = ((6, 7, 8, 5, 4, 9), (17, 16, 15, 13, 11, 10), (0, 1, 2, 3, 14, 12))


class PiGlow(Board):
    """LEDs are named ``leg0_red`` to ``leg2_white``. The arguments are those of ``IS31FL3218``."""

    names = {"leg%d_%s" % (n, c): _LEGS[n][i] for n in range(3) for i, c in enumerate(_COLORS)}

    def ring(self, color: str, level: int) -> None:
        """Set the three LEDs that are red, orange, yellow, green, blue or white."""
        code_of("color", color, _COLORS)
        level = checked("level", level, 0, 255)
        self._set({"leg%d_%s" % (n, color): level for n in range(3)})

    def leg(self, n: int, level: int) -> None:
        """Set the six LEDs of leg 0, 1 or 2."""
        n, level = checked("leg", n, 0, 2), checked("level", level, 0, 255)
        self._set({"leg%d_%s" % (n, color): level for color in _COLORS})
