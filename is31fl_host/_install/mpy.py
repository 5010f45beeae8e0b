"""Telling whether a compiled module is whole, without the compiler that made it.

A file of format 6 has no length and no checksum. But it is a header, a table of names, a table of
constants and a tree of functions, and each of those says how long it is.
"""

from __future__ import annotations

_HEADERS = (b"C\x06\x00", b"M\x06\x00")  # The firmware, the format, and "no machine code".
_HEADER_SIZE = 4
# The kinds of constant that have more than their first byte.
_STR, _BYTES, _INT, _FLOAT, _COMPLEX, _TUPLE = range(5, 11)


def ends_early(data: bytes) -> bool:
    """Return whether an ``.mpy`` file is sure to be cut off. Other formats are not judged."""
    if not any(header.startswith(data[: len(header)]) for header in _HEADERS):
        return False
    try:
        _Reader(data).skip_module()
    except EOFError:
        return True
    return False


class _Reader:
    def __init__(self, data: bytes) -> None:
        self._data = data
        self._position = 0

    def skip_module(self) -> None:
        self._skip(_HEADER_SIZE)
        names, constants = self._number(), self._number()
        for _ in range(names):
            self._skip_name()
        for _ in range(constants):
            self._skip_constant()
        self._skip_function()

    def _skip_name(self) -> None:
        length, is_built_in = divmod(self._number(), 2)
        if not is_built_in:
            self._skip(length + 1)  # A zero ends it.

    def _skip_constant(self) -> None:
        kind = self._byte()
        if kind in (_STR, _BYTES):
            self._skip(self._number() + 1)  # A zero ends it.
        elif kind in (_INT, _FLOAT, _COMPLEX):
            self._skip(self._number())
        elif kind == _TUPLE:
            for _ in range(self._number()):
                self._skip_constant()

    def _skip_function(self) -> None:
        length, flags = divmod(self._number(), 8)
        has_inner_functions = flags & 0b100
        self._skip(length)
        if has_inner_functions:
            for _ in range(self._number()):
                self._skip_function()

    def _number(self) -> int:
        """Read seven bits from each byte, up to the first whose top bit is clear."""
        number, more = 0, 1
        while more:
            more, bits = divmod(self._byte(), 128)
            number = number * 128 + bits
        return number

    def _byte(self) -> int:
        self._skip(1)
        return self._data[self._position - 1]

    def _skip(self, count: int) -> None:
        self._position += count
        if self._position > len(self._data):
            raise EOFError
