"""Gamma correction: the datasheets' steps, and 256-entry tables for a chip's ``gamma``."""

from micropython import const

from ._inputs import real
from ._inputs.sequences import items, levels_of
from .basic import whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from ._inputs._types import Level

STEPS_32 = (
    b"\x00\x01\x02\x04\x06\x0a\x0d\x12\x16\x1c\x21\x27\x2e\x35\x3d\x45"
    b"\x4e\x56\x60\x6a\x74\x7e\x8a\x95\xa1\xad\xba\xc7\xd4\xe2\xf0\xff"
)
"""32 PWM values that look evenly spaced, which the datasheets suggest for a one-second fade."""

STEPS_64 = (
    b"\x00\x01\x02\x03\x04\x05\x06\x07\x08\x0a\x0c\x0e\x10\x12\x14\x16"
    b"\x18\x1a\x1d\x20\x23\x26\x29\x2c\x2f\x32\x35\x39\x3d\x41\x45\x49"
    b"\x4d\x51\x55\x59\x5e\x63\x68\x6d\x72\x77\x7c\x81\x86\x8c\x92\x98"
    b"\x9e\xa4\xaa\xb0\xb6\xbc\xc3\xca\xd1\xd8\xdf\xe6\xed\xf4\xfb\xff"
)
"""64 such values, for a two-second fade."""


def table(exponent: float = 2.2) -> bytes:
    """Return the 256-entry table of a power law. ``exponent`` is 0.1-10."""
    exponent = real("exponent", exponent, 0.1, 10)
    return bytes(int(255 * (level / 255) ** exponent + 0.5) for level in range(256))


def table_from_steps(steps: "Iterable[Level]") -> bytes:
    """Return a 256-entry table that joins 2-256 evenly spaced PWM values with straight lines."""
    given = items("steps", steps)
    last = whole("the number of steps", len(given), 2, 256) - 1
    values = bytes(levels_of("steps", given, last + 1)) + b"\0"
    result = bytearray(256)
    for level in range(256):
        step, part = divmod(level * last, 255)
        result[level] = (values[step] * (255 - part) + values[step + 1] * part + 127) // 255
    return bytes(result)
