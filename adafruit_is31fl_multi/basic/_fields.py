"""Fields that each LED has, as sequences: ``output_enabled`` is one."""

from micropython import const

from . import Field, whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable, Iterator, Sequence

    from . import Chip
    from ._types import Runs, Sequential, T, Unchecked
else:  # Boards have no generic classes.
    Sequential, T = (object,), 0


class FieldArray(Sequential[T]):
    """One field of each of a chip's LEDs, read and set by index. A change is sent at once.

    :param position: Returns where an LED's field starts: 8 times its register, plus its lowest bit.
    :param latch: The register that makes a change take effect, if there is one.
    """

    def __init__(
        self,
        obj: "Chip",
        name: str,
        position: "Callable[[int], int]",
        values: "Sequence[T]",
        latch: int = 0,
    ) -> None:
        self.obj, self.name = obj, name
        self.position, self.values = position, values
        self.latch = latch
        self.kind: type = Field

    if TYPE_CHECKING:

        def __iter__(self) -> "Iterator[T]": ...

    def __len__(self) -> int:
        return len(self.obj)

    def field(self, index: int) -> "Unchecked":
        """Return an LED's field."""
        index = whole("index", index, -len(self), len(self) - 1) % len(self)
        field: "Unchecked" = self.kind(0, bit=self.position(index), values=self.values)
        field.name = self.name  # For errors.
        return field

    def __getitem__(self, index: int) -> "T":
        return self.field(index).__get__(self.obj)

    def __setitem__(self, index: int, value: "T") -> None:
        self.obj.register_accessor.update(self.set, index, value)

    def set(self, index: int, value: "T") -> "Runs":
        """Check an LED's value and put it in the cache. Return the registers to send."""
        runs = self.field(index).set(self.obj, value)
        return runs + [(self.latch, self.latch)] if self.latch else runs


def output_enabled(obj: "Unchecked") -> "FieldArray[bool]":
    """Return a chip's on/off bits."""
    return FieldArray(obj, "output_enabled", obj._switch, (False, True), obj._LATCH)
