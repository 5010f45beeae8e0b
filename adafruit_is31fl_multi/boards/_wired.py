"""What the boards with rows of LEDs share, whatever their chip."""

from micropython import const

from .._core.inputs import choice

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import NoReturn

    from .._core.matrix import Matrix as Driver  # What the mixin will be mixed with.
else:  # Boards search bases depth first, so a Matrix here would hide the chip's own members.
    Driver = object

USE_CANVAS = "Draw on the board's .canvas instead, and then call .canvas.show()"


class WiredBoard(Driver):
    """A mixin for a matrix driver whose LEDs do not lie in the chip's own rows and columns.

    A board's bases are its kind and then its chip: ``Keybow2040(ColorBoard, IS31FL3731Board)``.
    """

    if TYPE_CHECKING:

        def _fitted(self) -> "list[int]":
            """Return the indices of the LEDs that are fitted."""

    def _set_rotation(self, rotation: int) -> None:
        self._rotation = 90 * choice("rotation", rotation, (0, 90, 180, 270))

    def _canvas_only(self, *args: object, **options: object) -> "NoReturn":
        raise AttributeError("A board has no such method. " + USE_CANVAS)

    text = scroll_text = image = clear = fill_rect = scroll = _canvas_only
