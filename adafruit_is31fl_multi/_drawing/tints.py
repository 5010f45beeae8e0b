"""A strip's own brightness and white balance, which become factors of its LEDs on their chips."""

from micropython import const

from .._inputs import real
from .._inputs.sequences import items

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Sequence

    from ..basic import Chip
    from .led_map import LEDMap


def balance_of(factors: "Iterable[float]", colors: int) -> "tuple[float, ...]":
    """Return a checked white balance. On a strip with white, a fourth factor is optional."""
    found = items("white_balance", factors)
    found = items("white_balance", found, 4 if len(found) == colors == 4 else 3)
    return tuple(real("each item of white_balance", factor, 0, 1) for factor in found)


def led_factors(
    chip: "Chip", old: "Sequence[float] | None", led_map: "LEDMap", factors: "Sequence[float]"
) -> "list[float] | None":
    """Return the factor of each of a chip's LEDs once a strip's pixels have ``factors``.

    None, here and as ``old``, stands for a factor of 1 throughout.
    """
    tint, owner = list(old or [1.0] * len(chip)), led_map.chips.index(chip)
    for slot, place in enumerate(led_map.places):
        if led_map.owners[slot] == owner:
            tint[place] = factors[slot % len(factors)]
    if not getattr(chip, "dimmable", True) and min(tint) != max(tint):
        raise ValueError(
            "The LEDs of an IS31FL3716 share one current, so it has no white balance, and only "
            "a strip of all its LEDs can have a brightness. Set the chip's brightness instead"
        )
    return tint if min(tint) < 1 else None
