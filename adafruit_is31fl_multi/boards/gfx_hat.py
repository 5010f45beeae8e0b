"""The backlight of Pimoroni's GFX HAT."""

from ._board import Backlit, zone_names


class GFXHAT(Backlit):
    """LEDs are named ``zone0_red`` to ``zone5_blue``. The arguments are those of ``IS31FL3218``."""

    _ZONES = [("zone%d" % n, first) for n, first in enumerate((6, 3, 0, 15, 12, 9))]
    names = zone_names(_ZONES, "BGR")
