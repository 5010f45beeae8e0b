# The types that annotations name. Only type checkers read this file: it is not copied to a board.

from typing_extensions import TypeAlias

from .._core._types import BoardOptions

Pixel: TypeAlias = tuple[int, int, int]  # The indices of its red, green and blue LED.

class IS31FL3741Options(BoardOptions, total=False):
    current: float | None
    dimming: str
