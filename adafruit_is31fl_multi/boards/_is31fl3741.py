"""An IS31FL3741 with RGB LEDs, as Adafruit's two boards have it."""

from micropython import const

from .._inputs import choice
from ..is31fl3741 import IS31FL3741
from ._color import ColorBoard

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from typing_extensions import Unpack

    from ..basic._types import Bus
    from ._types import IS31FL3741Options, Pixel

R_EXT = const(2200)  # Ohms, on both boards.


def in_order(rows: "Sequence[Sequence[Pixel | None]]", order: str) -> "list[list[Pixel | None]]":
    """Return the wiring of the usual BGR LEDs as it is with LEDs of another ``order``."""
    choice("order", order, ("BGR", "BRG", "GBR", "GRB", "RBG", "RGB"))
    # Where "BGR" has blue, another order has its first colour, and so on.
    usual = dict(zip(order, "BGR"))
    red, green, blue = ["RGB".index(usual[color]) for color in "RGB"]
    return [[pixel and (pixel[red], pixel[green], pixel[blue]) for pixel in row] for row in rows]


class IS31FL3741Board(ColorBoard, IS31FL3741):
    """A board whose small resistor allows far more current than the chip is rated for."""

    _GLOBAL_CURRENT = 20

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = 0x30,
        *,
        rotation: int = 0,
        order: str = "BGR",
        **options: "Unpack[IS31FL3741Options]",
    ) -> None:
        """
        :param rotation: Turns :attr:`canvas` clockwise by 0, 90, 180 or 270 degrees.
        :param order: The order of the colours in the board's LEDs, as Adafruit's library names it.
            The other arguments are those of ``IS31FL3741``, without ``layout``. ``r_ext`` is 2200
            unless it is given, and ``global_current`` starts at 20.
        """
        self._prepare(rotation, order, options)
        super().__init__(i2c, address, **options)

    def _prepare(self, rotation: int, order: str, options: "IS31FL3741Options") -> None:
        """Take the board's own arguments, and complete ``options`` for the driver."""
        self._set_rotation(rotation)
        if order != "BGR":
            self._set_order(order)
        if "layout" in options:
            raise TypeError("A ready-made board takes no layout: it uses all nine rows of its chip")
        options.setdefault("r_ext", R_EXT)

    def _set_order(self, order: str) -> None:
        self.wiring = in_order(self.wiring, order)
