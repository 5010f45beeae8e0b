"""Average LED current, by the datasheets' formulas."""

from ._sequences import position

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def average_current(chip: "Any", index: "int | None") -> float:
    """Return the mA of one LED, or of all, for what the chip's buffer holds."""
    indices = range(len(chip)) if index is None else [position(index, len(chip))]
    if chip.hardware_shutdown or not chip.enabled:
        return 0.0
    values = chip._encode(chip.buffer, indices)
    if not hasattr(chip, "gamma"):
        # IS31FL3716, formulas (2) and (3): each row is driven for 5.29 us out of its 5.7.
        lit = sum(1 for led in indices if chip.buffer[led])
        return lit * chip._milliamps(values[-1]) * 5.29 / 5.7 / chip.height
    total = 0
    scanned = hasattr(chip, "pixel")
    # An IS31FL3736A breathes up to its full current, whatever an LED's PWM value.
    full = [led for leds in chip.breathing.values() for led in leds] if scanned else []
    outputs = chip.output_enabled
    for led in indices:
        if outputs[led]:
            total += 255 if led in full else values[led]
    return total / 256 * chip.current / (12.75 if scanned else 1)
