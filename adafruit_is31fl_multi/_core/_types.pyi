# The types that annotations name. Only type checkers read this file: it is not copied to a board.

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, Protocol

from typing_extensions import TypeAlias, TypedDict

from .._inputs._types import Level as Level
from ..basic._types import Buffer

Faults: TypeAlias = tuple[list[int], list[int]]
Writes: TypeAlias = Sequence[tuple[int, bytes]]  # The first register and the values of each.
Send: TypeAlias = Callable[[bytearray], None]  # It is given the settings that it is to make.

class Showable(Protocol):
    def show(self) -> None: ...

class MachineBus(Protocol):
    """A ``machine.I2C`` or ``machine.SoftI2C``."""

    def scan(self) -> list[int]: ...
    def writeto(self, address: int, buffer: Buffer, stop: bool = ..., /) -> int | None: ...
    def readfrom_into(self, address: int, buffer: memoryview, /) -> None: ...
    def readfrom_mem_into(
        self, address: int, register: int, buffer: memoryview, /, *, addrsize: int = ...
    ) -> None: ...

class Pin(Protocol):
    """A ``DigitalInOut``, whose ``value`` is a property, or a ``machine.Pin``: a method."""

    @property
    def value(self) -> int | Callable[..., object]: ...

class BoardOptions(TypedDict, total=False):
    auto_write: bool
    brightness: float
    shutdown_pin: Pin | None
    gamma: Iterable[Level] | None
    r_ext: float
    current_limit: float | None
    clear: bool

class Times(NamedTuple):
    rise: float
    hold: float
    fall: float
    off: float

class GroupTimes(NamedTuple):
    rise: float
    hold: float
    fall: float
    off: float | tuple[float, ...]
    delay: float | tuple[float, ...]
