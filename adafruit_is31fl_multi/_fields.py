"""Checked values, and the descriptor that declares a datasheet field."""

from adafruit_register.register_bits import RWBits

TYPE_CHECKING = False  # Boards have no typing module.
if TYPE_CHECKING:
    from typing import Any


def checked(name: str, value: "Any", low: float, high: float, real: bool = False) -> "Any":
    """Return ``value`` as an int, or as a float if ``real``. Raise with the range allowed."""
    kind: "Any" = ValueError
    try:
        # Of all numbers, only the whole ones have "|".
        if low <= (value if real else value | 0) <= high:
            return float(value) if real else int(value)
    except TypeError:
        kind = TypeError
    from ._errors import out_of_range

    raise kind(out_of_range(name, value, low, high, real))


class Field(RWBits):
    """``bits`` bits of register ``address``, from ``bit`` up.

    ``values[code]`` is what a code means, and ``...`` there marks one that is never written.
    """

    def __init__(self, name: str, address: int, bit: int, bits: int, values: "Any") -> None:
        # RWBits.__init__ waits for the field's first use: its attributes double a field's heap.
        self.facts = name, address, bit, bits, values

    def __get__(self, obj: "Any", objtype: object = None) -> "Any":
        from ._shadow import Shadow

        return self if obj is None else Shadow(obj).get(self)

    def __set__(self, obj: "Any", value: "Any") -> None:
        from ._shadow import Shadow

        Shadow(obj).set(self, value)
