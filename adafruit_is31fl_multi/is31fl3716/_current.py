"""The values of the IS31FL3716's register 0Bh, and their currents in steps of 40/127 mA."""

STEPS = bytes(range(0x80)) + bytes(range(0, 3 * (0xCB - 0x80), 3))
"""The current of each value. With MAX set a count is three steps, and above 0xCA is forbidden."""


def code_for(steps: int) -> int:
    """Return the highest recommended value that gives no more than ``steps``."""
    return min(steps, 0x7F) if steps < 129 else 0x80 + steps // 3


def dimmed(code: int, fraction: int) -> int:
    """Return the value for no more than a 16-bit fraction of another's current."""
    return code_for(STEPS[code] * fraction >> 16)
