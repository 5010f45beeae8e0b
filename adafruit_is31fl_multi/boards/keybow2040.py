"""The key lights of Pimoroni's Keybow 2040."""

from ._color import ColorBoard
from ._is31fl3731 import IS31FL3731Board


class Keybow2040(ColorBoard, IS31FL3731Board):
    """4x4 RGB LEDs, at 0x74 unless ``address`` is given.

    With the USB socket at the top, ``rotation=90`` makes the canvas upright. ``pixels[i]`` is the
    key that Pimoroni numbers ``i``, whatever the rotation.
    """

    wiring = (
        ((123, 91, 107), (122, 90, 106), (121, 89, 105), (120, 88, 104)),
        ((139, 26, 75), (138, 25, 74), (137, 41, 73), (136, 40, 72)),
        ((115, 83, 99), (114, 82, 98), (113, 81, 97), (112, 80, 96)),
        ((131, 18, 67), (130, 17, 66), (129, 33, 65), (128, 32, 64)),
    )
