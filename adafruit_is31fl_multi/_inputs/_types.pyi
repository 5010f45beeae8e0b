# The types that annotations name. Only type checkers read this file: it is not copied to a board.

from typing import Protocol

class Level(Protocol):
    """A number of any type: Python's, NumPy's, a ``Decimal`` or a ``Fraction``."""

    def __int__(self) -> int: ...
    def __lt__(self, other: int, /) -> object: ...
    def __gt__(self, other: int, /) -> object: ...
