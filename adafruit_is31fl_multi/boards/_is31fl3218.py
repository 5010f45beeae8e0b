"""An IS31FL3218 whose LEDs have names."""

from micropython import const

from .._drawing import Board
from ..is31fl3218 import IS31FL3218

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Sequence, overload

    from .._core._types import Level
    from ..basic._types import Index, Unchecked
    from ..rgb import RGBPixels


def zone_names(zones: "Sequence[str]", firsts: "Iterable[int]", order: str) -> "dict[str, int]":
    """Name the three LEDs of each zone, whose colours run in ``order`` from its first index."""
    return {
        "%s_%s" % (zone, color): first + order.index(color[0].upper())
        for zone, first in zip(zones, firsts)
        for color in ("red", "green", "blue")
    }


class IS31FL3218Board(Board, IS31FL3218):
    """An IS31FL3218 that also takes names as indices: ``board["power"] = 64``."""

    names: "dict[str, int]"
    """The index of each LED, by name."""

    if TYPE_CHECKING:

        @overload
        def __getitem__(self, index: "Index | str") -> int: ...
        @overload
        def __getitem__(self, index: slice) -> "list[int]": ...

    def __getitem__(self, index: "Index | str | slice") -> "int | list[int]":
        """``board[name]`` or ``board[i]`` is an LED's level."""
        return super().__getitem__(self._resolve(index))

    if TYPE_CHECKING:

        @overload
        def __setitem__(self, index: "Index | str", level: "Level") -> None: ...
        @overload
        def __setitem__(self, index: slice, level: "Iterable[Level]") -> None: ...

    def __setitem__(self, index: "Index | str | slice", level: "Unchecked") -> None:
        """``board[name] = level`` or ``board[i] = level`` sets an LED to 0-255."""
        super().__setitem__(self._resolve(index), level)

    def _resolve(self, index: "Index | str | slice") -> "Index | slice":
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


class Backlit(IS31FL3218Board):
    """A board with RGB zones."""

    _ZONES: "Sequence[str]"
    _backlight: "RGBPixels | None" = None

    def rgb_channels(self) -> "list[list[int]]":
        colors = "_red", "_green", "_blue"
        return [[self.names[zone + color] for color in colors] for zone in self._ZONES]

    @property
    def backlight(self) -> "RGBPixels":
        """The zones from left to right as ``RGBPixels``, which start with the board's
        ``auto_write``. Its brightness dims no other LED of the board."""
        if self._backlight is None:
            from ..rgb import RGBPixels

            # A backlight that has all the LEDs shares the chip's brightness.
            own = 1.0 if 3 * len(self._ZONES) < len(self) else None
            self._backlight = RGBPixels(self, auto_write=self.auto_write, brightness=own)
        return self._backlight
