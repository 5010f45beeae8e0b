"""An IS31FL3731 whose LEDs are wired in a board's own shape."""

from micropython import const

from ..basic.is31fl3731 import switch
from ..is31fl3731 import IS31FL3731
from ._wired import WiredBoard

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from typing_extensions import Unpack

    from .._core._types import BoardOptions
    from ..basic._arrays import FieldArray
    from ..basic._types import Bus


def wired(width: int, height: int, place: "Callable[[int, int], tuple[int, int]]") -> "list[bytes]":
    """Return a board's rows of LED indices. ``place`` gives the chip's x and y for the board's."""
    rows = [[place(x, y) for x in range(width)] for y in range(height)]
    return [bytes(16 * chip_y + chip_x for chip_x, chip_y in row) for row in rows]


class IS31FL3731Board(WiredBoard, IS31FL3731):
    """An IS31FL3731 on which only some LEDs are fitted. The others are off in every frame."""

    _ADDRESS = 0x74

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = None,
        *,
        rotation: int = 0,
        **options: "Unpack[BoardOptions]",
    ) -> None:
        """
        :param rotation: Turns :attr:`canvas` clockwise by 0, 90, 180 or 270 degrees. The other
            arguments are those of ``IS31FL3731``.
        """
        self._set_rotation(rotation)
        self._DEFAULTS = self._with_unfitted_off(self._DEFAULTS)
        super().__init__(i2c, self._ADDRESS if address is None else address, **options)

    def _with_unfitted_off(self, defaults: bytes) -> bytes:
        settings = bytearray(defaults)
        for led in set(range(self._COUNT)) - set(self._fitted()):
            register, bit = switch(led)
            settings[register] &= ~(1 << bit)
        return bytes(settings)

    @property
    def output_enabled(self) -> "FieldArray[bool]":
        """The on/off bit for each LED, as a sequence. One that is not fitted stays False."""
        from ..basic._arrays import output_enabled
        from ._fitted_only import FittedOnly

        fitted_bits = self._DEFAULTS  # A reset turns on just those.
        return output_enabled(FittedOnly(self.register_accessor, fitted_bits), 144, switch)
