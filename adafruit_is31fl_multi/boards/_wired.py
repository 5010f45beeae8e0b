"""What the boards with rows of LEDs share, whatever their chip."""

from micropython import const

from .._drawing import Board
from .._inputs import choice

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.matrix import Matrix as Driver  # What the mixin will be mixed with.
else:  # Boards search bases depth first, so a Matrix here would hide the chip's own members.
    Driver = object

USE_CANVAS = "Draw on the board's .canvas instead, and then call .canvas.show()"


class WiredBoard(Board, Driver):
    """A mixin for a matrix driver whose LEDs do not lie in the chip's own rows and columns.

    A board's bases are its kind and then its chip: ``Keybow2040(ColorBoard, IS31FL3731Board)``.
    """

    if TYPE_CHECKING:

        def _fitted(self) -> "list[int]":
            """Return the indices of the LEDs that are fitted."""

    else:

        def __getattr__(self, name: str) -> object:
            """Explain a missing member. Methods that refuse would hide those of a user's mixin."""
            kind = type(self)
            if hasattr(kind, name):  # It is a property that has refused. Let it say why.
                return getattr(kind, name).fget(self)
            if name in ("text", "scroll_text", "image", "clear", "fill_rect", "scroll"):
                raise AttributeError("A board has no %s(). %s" % (name, USE_CANVAS))
            raise AttributeError("%r object has no attribute %r" % (kind.__name__, name))

    def _set_rotation(self, rotation: int) -> None:
        self._rotation = 90 * choice("rotation", rotation, (0, 90, 180, 270))
