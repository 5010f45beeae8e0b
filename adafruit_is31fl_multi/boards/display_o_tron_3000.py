"""The backlight and bar graph of Pimoroni's Display-o-Tron 3000."""

from micropython import const

from .._inputs import choice, level_of, real
from ._is31fl3218 import Backlit, zone_names

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing_extensions import Unpack

    from .._core._types import BoardOptions
    from ..basic._types import Bus


class DisplayOTron3000(Backlit):
    """LEDs are named ``left_red`` to ``right_blue``, with ``middle``, and ``bar0`` to ``bar8``.

    :param order: ``"RGB"``, or ``"RBG"`` for a board of the first batch. The other arguments are
        those of ``IS31FL3218``.
    """

    _ZONES = ("left", "middle", "right")

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = 0x54,
        *,
        order: str = "RGB",
        **options: "Unpack[BoardOptions]",
    ) -> None:
        choice("order", order, ("RGB", "RBG"))
        self.names = zone_names(self._ZONES, (6, 3, 0), order)
        self.names.update({"bar%d" % n: 9 + n for n in range(9)})
        super().__init__(i2c, address, **options)

    def bar_graph(self, fraction: float, level: float = 255) -> None:
        """Light ``fraction`` of the bar, 0.0-1.0, from ``bar0`` on. Its last LED is lit in part."""
        length = 9 * real("fraction", fraction, 0, 1)
        level = level_of(level)
        # The hair over a half makes a board's short floats round as a computer's do.
        self._set({"bar%d" % n: int(level * min(max(length - n, 0), 1) + 0.501) for n in range(9)})
