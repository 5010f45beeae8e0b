# The types that annotations name. Only type checkers read this file: it is not copied to a board.

import sys
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Generic, NamedTuple, Protocol, SupportsIndex, TypeVar, overload

from adafruit_register.register_bits import RWBits
from typing_extensions import Self as Self
from typing_extensions import TypeAlias

from . import Registers

if sys.version_info >= (3, 10):
    from types import EllipsisType as EllipsisType
else:
    from builtins import ellipsis

    EllipsisType: TypeAlias = ellipsis

T = TypeVar("T")

class Bits(RWBits, Generic[T]):
    @overload
    def __get__(self, obj: None, objtype: object = None) -> Self: ...
    @overload
    def __get__(self, obj: Owner, objtype: object = None) -> T: ...

class Sequential(Generic[T]): ...

Values: TypeAlias = Sequence[T | EllipsisType]
Runs: TypeAlias = list[tuple[int, int]]  # The first and the last register of each burst.
Stage: TypeAlias = Callable[..., Iterable[tuple[int, int]]]
Index: TypeAlias = SupportsIndex
Table: TypeAlias = bytes | bytearray | Sequence[int]
Step: TypeAlias = Callable[[], object] | None  # A part of an operation, if it has that part.
Name: TypeAlias = str | tuple[object, object]  # For an error: a name, or a field and its owner.

# An object of another library or of the user, whose kind is found out as the code runs.
Unchecked: TypeAlias = Any

class Owner(Protocol):
    """What has fields."""

    @property
    def register_accessor(self) -> Registers: ...

class Interrupts(NamedTuple):
    open: bool
    short: bool
    finished: tuple[int, ...]

class Bus(Protocol):
    """A ``busio.I2C``, ``MachineI2C``, ``SimulatedBus`` or channel of a multiplexer."""

    def try_lock(self) -> bool: ...
    def unlock(self) -> object: ...
    def writeto(self, address: int, buffer: bytearray, /, *, start: int, end: int) -> object: ...
    def writeto_then_readfrom(
        self,
        address: int,
        out_buffer: bytearray,
        in_buffer: bytearray,
        /,
        *,
        out_start: int,
        out_end: int,
        in_start: int,
        in_end: int,
    ) -> object: ...
