"""The backlight and bar graph of Pimoroni's Display-o-Tron 3000."""

from .._choices import code_of
from .._fields import checked
from ._board import Backlit, zone_names

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class DisplayOTron3000(Backlit):
    """LEDs are named ``left_red`` to ``right_blue``, with ``middle``, and ``bar0`` to ``bar8``.

    :param order: ``"RGB"``, or ``"RBG"`` for a board of the first batch. The other arguments are
        those of ``IS31FL3218``.
    """

    _ZONES = (("left", 6), ("middle", 3), ("right", 0))

    def __init__(
        self, i2c: "Any", address: int = 0x54, *, order: str = "RGB", **options: "Any"
    ) -> None:
        code_of("order", order, ("RGB", "RBG"))
        self.names = zone_names(self._ZONES, order)
        self.names.update({"bar%d" % n: 9 + n for n in range(9)})
        super().__init__(i2c, address, **options)

    def bar_graph(self, fraction: float, level: int = 255) -> None:
        """Light ``fraction`` of the bar, 0.0-1.0, from ``bar0`` on. Its last LED is lit in part."""
        length = 9 * checked("fraction", fraction, 0, 1, True)
        level = checked("level", level, 0, 255)
        self._set({"bar%d" % n: int(level * min(max(length - n, 0), 1) + 0.5) for n in range(9)})
