"""The backlight of Pimoroni's Display-o-Tron HAT."""

from ._is31fl3218 import Backlit, zone_names


class DisplayOTronHAT(Backlit):
    """LEDs are named ``zone0_red`` to ``zone5_blue``. The arguments are those of ``IS31FL3218``."""

    _ZONES = ["zone%d" % n for n in range(6)]
    names = zone_names(_ZONES, range(0, 18, 3), "BGR")
