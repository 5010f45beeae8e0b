"""The fields that each LED has, with slices."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable, Iterable, Iterator, overload

    from ..basic._fields import FieldArray
    from ..basic._types import Sequential
    from .protocols import Index, T, Unchecked
else:  # Boards have no generic classes.
    Sequential, T = (object,), 0


class Sliced(Sequential[T]):
    """A ``FieldArray`` that is also read and set by slice, and sends a change in one burst.

    :param send: Sends the first to the last register that was set, if more than that is needed.
    """

    def __init__(
        self, array: "FieldArray[T]", send: "Callable[[int, int], None] | None" = None
    ) -> None:
        self._array: "Unchecked" = array
        self._send = send or self._flush

    def __len__(self) -> int:
        return len(self._array)

    def __iter__(self) -> "Iterator[T]":
        return iter(self[:])

    def __repr__(self) -> str:
        return repr(self[:])

    if TYPE_CHECKING:

        @overload
        def __getitem__(self, index: "Index") -> "T": ...
        @overload
        def __getitem__(self, index: slice) -> "list[T]": ...

    def __getitem__(self, index: "Index | slice") -> "T | list[T]":
        array = self._array
        if not isinstance(index, slice):
            return array[index]
        field, found = array.field(0), []
        for place in range(len(self))[index]:
            field.position = array.position(place)
            found.append(field.__get__(array.obj))
        return found

    if TYPE_CHECKING:

        @overload
        def __setitem__(self, index: "Index", value: "T") -> None: ...
        @overload
        def __setitem__(self, index: slice, value: "Iterable[T]") -> None: ...

    def __setitem__(self, index: "Index | slice", value: "Unchecked") -> None:
        places: "Unchecked" = [index]
        values = [value]
        if isinstance(index, slice):
            from .lenient import items

            places = range(len(self))[index]
            values = items("the slice's values", value, len(places))
        addresses: "list[int]" = []

        def stage() -> None:
            addresses[:] = [self._array.set(*each)[0][0] for each in zip(places, values)]

        if values:
            registers = self._array.obj.register_accessor
            registers.change(stage, lambda: self._send(min(addresses), max(addresses)))

    def _flush(self, start: int, end: int) -> None:
        self._array.obj.register_accessor.flush(start, end, self._array.latch)
