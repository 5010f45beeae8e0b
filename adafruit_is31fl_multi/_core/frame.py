"""A chip as a sequence of levels, and the calls that show them."""

from builtins import int, type  # As globals, MicroPython finds them faster.
from struct import pack_into

from . import ON_BOARD
from .checks import level_of, levels_of, position, real
from .light import Look, relight

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable, Iterator, overload

    from .light import Light
    from .protocols import Index, Level, Unchecked


class Frame:
    """The picture that a program draws on one chip."""

    def __init__(self, light: "Light", auto_write: bool) -> None:
        self.light_path, self.register_accessor = light, light.registers
        self.auto_write = auto_write
        """Whether each call that changes the picture also shows it."""
        self._count, self._buffer = len(light.buffer), light.buffer
        if ON_BOARD:
            # Boards look in the instance before the class, but assign through the class. So with
            # this copy chip.buffer[i] costs no call, and an assignment still meets the property.
            guard, Frame.buffer = Frame.buffer, None  # type: ignore[assignment,method-assign]
            self.buffer = light.buffer
            Frame.buffer = guard  # type: ignore[method-assign]

    @property
    def buffer(self) -> bytearray:
        """One byte an LED, in index order. Writing to it and calling :meth:`show` is the fast path.
        Keep its length. What is assigned to it is copied in, so strips and canvases follow."""
        return self._buffer

    @buffer.setter
    def buffer(self, levels: "Iterable[Level]") -> None:
        self._buffer[:] = levels_of("buffer", levels, self._count)

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> "Iterator[int]":
        return iter(self._buffer)

    if TYPE_CHECKING:

        @overload
        def __getitem__(self, index: "Index") -> int: ...
        @overload
        def __getitem__(self, index: slice) -> "list[int]": ...

    def __getitem__(self, index: "Index | slice") -> "int | list[int]":
        if isinstance(index, slice):
            return list(self._buffer)[index]
        return self._buffer[position(index, self._count)]

    if TYPE_CHECKING:

        @overload
        def __setitem__(self, index: "Index", level: "Level") -> None: ...
        @overload
        def __setitem__(self, index: slice, level: "Iterable[Level]") -> None: ...

    def __setitem__(self, index: "Unchecked", level: "Unchecked") -> None:
        if not (type(index) is type(level) is int and 0 <= index < self._count and not level >> 8):
            if isinstance(index, slice):
                return self._assign(range(self._count)[index], level)
            level, index = level_of(level), position(index, self._count)
        self._buffer[index] = level
        if self.auto_write:
            self.light_path.touched[0] = index
            self.show()

    def _assign(self, places: range, levels: "Iterable[Level]") -> None:
        levels = levels_of("the slice's levels", levels, len(places))
        if len(places) == self._count and places[0] == 0:
            pack_into(self.light_path.format, self._buffer, 0, levels)
        else:
            for place, level in zip(places, bytes(levels)):
                self._buffer[place] = level
        if self.auto_write:
            self.show()

    def fill(self, level: "Level") -> None:
        """Set every LED to ``level``, 0-255."""
        level = level_of(level)
        buffer = self._buffer
        for index in range(len(buffer)):
            buffer[index] = level
        if self.auto_write:
            self.show()

    def show(self) -> None:
        """Send what differs from the last frame sent. After a failed transfer, send everything."""
        light, registers = self.light_path, self.register_accessor
        if light.regulator:
            light.regulator.show()
        elif registers.holder and registers.interrupted():
            registers.deferred = self.show
        elif registers.stale or light.look is not light.shown_look or light.buffer != light.shown:
            light.send()

    @property
    def brightness(self) -> float:
        """Scales the light linearly, 0.0-1.0. It is part of the picture: :meth:`show` sends it."""
        return self.light_path.look.brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        look = self.light_path.look
        self._relight(Look(real("brightness", value, 0, 1), look.gamma, look.factors))

    def _relight(self, look: Look) -> None:
        relight((self.light_path,), (look,), self.show if self.auto_write else None)
