"""A strip's own brightness and white balance, which become factors of its LEDs on their chips."""

from micropython import const

from .._core import real
from .._core.frame import Correction
from .._core.lenient import items

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Sequence

    from . import LEDMap


def balance_of(factors: "Iterable[float]", colors: int) -> "tuple[float, ...]":
    """Return a checked white balance. On a strip with white, a fourth factor is optional."""
    found = items("white_balance", factors)
    found = items("white_balance", found, 4 if len(found) == colors == 4 else 3)
    return tuple(real("each item of white_balance", factor, 0, 1) for factor in found)


def balanced(led_map: "LEDMap", factors: "Sequence[float]") -> "list[Correction]":
    """Return a new correction for each chip of a strip whose pixels' LEDs have these factors."""
    olds = [chip.led_frame.correction for chip in led_map.chips]
    tints = [list(old.balance or [1.0] * len(chip)) for old, chip in zip(olds, led_map.chips)]
    for slot, owner in enumerate(led_map.owners):
        if owner != led_map.empty:
            tints[owner][led_map.places[slot]] = factors[slot % len(factors)]
    for chip, tint in zip(led_map.chips, tints):
        if not chip.led_frame.dimmable and min(tint) != max(tint):
            raise ValueError(
                "The LEDs of an IS31FL3716 share one current, so it has no white balance, and only "
                "a strip of all its LEDs can have a brightness. Set the chip's brightness instead"
            )
    return [
        Correction(old.brightness, old.gamma, old.calibration, tint if min(tint) < 1 else None)
        for old, tint in zip(olds, tints)
    ]
