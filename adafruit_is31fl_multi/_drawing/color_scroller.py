"""Text that moves across a colour canvas."""

from micropython import const

from .scroller import PanelScroller
from .strip import led_levels

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._types import Color


class ColorScroller(PanelScroller):
    """Text that moves across a colour canvas. ``RGBCanvas.scroll_text`` makes one."""

    @property
    def color(self) -> "Color":
        """The colour of the text from the next step on. It reads as it was given."""
        return self._color

    @color.setter
    def color(self, value: "Color") -> None:
        self._levels = led_levels(value, len(self._panel.tile.planes))
        self._color = value

    @property
    def background(self) -> "Color":
        """The colour around the text from the next step on. It reads as it was given."""
        return self._background

    @background.setter
    def background(self, value: "Color") -> None:
        self._background_levels = led_levels(value, len(self._panel.tile.planes))
        self._background = value
