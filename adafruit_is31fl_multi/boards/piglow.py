"""Pimoroni's PiGlow: three legs of six colours."""

from .._inputs import choice, level_of
from ..basic import whole
from ._is31fl3218 import IS31FL3218Board

_COLORS = ("red", "orange", "yellow", "green", "blue", "white")
_LEGS = ((6, 7, 8, 5, 4, 9), (17, 16, 15, 13, 11, 10), (0, 1, 2, 3, 14, 12))


class PiGlow(IS31FL3218Board):
    """LEDs are named ``leg0_red`` to ``leg2_white``. The arguments are those of ``IS31FL3218``."""

    names = {"leg%d_%s" % (n, c): _LEGS[n][i] for n in range(3) for i, c in enumerate(_COLORS)}

    def ring(self, color: str, level: float) -> None:
        """Set the three LEDs that are red, orange, yellow, green, blue or white."""
        choice("color", color, _COLORS)
        level = level_of(level)
        self._set({"leg%d_%s" % (n, color): level for n in range(3)})

    def leg(self, n: int, level: float) -> None:
        """Set the six LEDs of leg 0, 1 or 2."""
        n, level = whole("leg", n, 0, 2), level_of(level)
        self._set({"leg%d_%s" % (n, color): level for color in _COLORS})
