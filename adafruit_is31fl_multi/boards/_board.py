"""An IS31FL3218 whose LEDs have names."""

from ..is31fl3218 import IS31FL3218

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def zone_names(zones: "Any", order: str) -> "dict[str, int]":
    """Name the three LEDs of each ``(name, first index)``, whose colours run in ``order``."""
    return {
        "%s_%s" % (zone, color): first + order.index(color[0].upper())
        for zone, first in zones
        for color in ("red", "green", "blue")
    }


class Board(IS31FL3218):
    """An IS31FL3218 that also takes names as indices: ``board["power"] = 64``."""

    names: "dict[str, int]"
    """The index of each LED, by name."""

    def __getitem__(self, index: "Any") -> "Any":
        return super().__getitem__(self._resolve(index))

    def __setitem__(self, index: "Any", level: "Any") -> None:
        super().__setitem__(self._resolve(index), level)

    def _resolve(self, index: "Any") -> "Any":
        if not isinstance(index, str):
            return index
        if index not in self.names:
            raise ValueError("No LED is named %r: use %s" % (index, ", ".join(sorted(self.names))))
        return self.names[index]

    def _set(self, levels: "dict[str, int]") -> None:
        """Set several named LEDs, as one frame."""
        for name, level in levels.items():
            self.buffer[self.names[name]] = level
        if self.auto_write:
            self.show()


class Backlit(Board):
    """A board with RGB zones."""

    _ZONES: "Any"
    _backlight: "Any" = None

    @property
    def backlight(self) -> "Any":
        """The zones from left to right as ``RGBPixels``, which start with the board's
        ``auto_write``."""
        if self._backlight is None:
            from ..rgb import RGBPixels

            channels = [
                [self.names[zone + color] for color in ("_red", "_green", "_blue")]
                for zone, _ in self._ZONES
            ]
            self._backlight = RGBPixels(self, channels, auto_write=self.auto_write)
        return self._backlight
