"""The fields of the IS31FL3716's open and short detection."""

from micropython import const

from . import whole
from .is31fl3716 import DETECT

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterator

    from .is31fl3716 import IS31FL3716

RESULT = const(0x0E)
# 0Dh is 0 in the cache, so that no burst starts a test. The test has the place of 0Eh instead.
TEST = const(0x0E)
_KINDS = ("open", "short")  # Their codes are 5 and 6.


def fault_test(chip: "IS31FL3716") -> "tuple[str, int] | None":
    """See ``IS31FL3716.fault_test``."""
    code = chip.register_accessor.cache[TEST]
    return (_KINDS[(code & 15) - 5], (code >> 4) - 1) if code else None


def code_of(test: "tuple[str, int] | None", width: int) -> int:
    """Return the value of 0Dh for a test."""
    if test is None:
        return 0
    if not (isinstance(test, (tuple, list)) and len(test) == 2 and test[0] in _KINDS):
        raise ValueError("fault_test must be None, ('open', x) or ('short', x), not %r" % (test,))
    return whole("fault_test's x", test[1], 0, width - 1) + 1 << 4 | 5 + _KINDS.index(test[0])


def select(chip: "IS31FL3716", test: "tuple[str, int] | None") -> "Iterator[tuple[int, int]]":
    """Put a test in the cache, and return the writes that start it."""
    cache = chip.register_accessor.cache
    cache[TEST] = code_of(test, chip.width)
    return _writes(cache)


def _writes(cache: bytearray) -> "Iterator[tuple[int, int]]":
    # There must be a 0 between two tests, and after a failure any test may be on.
    yield DETECT, DETECT
    if cache[TEST]:
        cache[DETECT] = cache[TEST]
        yield DETECT, DETECT
        cache[DETECT] = 0


def fault_result(chip: "IS31FL3716") -> int:
    """See ``IS31FL3716.fault_result``."""
    result = bytearray(1)
    with chip.i2c_device as i2c:
        i2c.write_then_readinto(bytes((RESULT,)), result)
    return result[0]
