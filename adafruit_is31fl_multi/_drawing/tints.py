"""A strip's own brightness and white balance, which become factors of its LEDs on their chips."""

from micropython import const

from .._core.correction import Correction
from .._core.factors import factors_of
from .._inputs.sequences import items

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Sequence

    from .led_map import LEDMap


def balance_of(factors: "Iterable[float]", colors: int) -> "tuple[float, ...]":
    """Return a checked white balance. On a strip with white, a fourth factor is optional."""
    found = items("white_balance", factors)
    return factors_of("white_balance", found, 4 if len(found) == colors == 4 else 3)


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
