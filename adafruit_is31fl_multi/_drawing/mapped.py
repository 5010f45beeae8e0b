"""LEDs that are wired as a program says: a canvas's ``mapping``, and a strip's ``channels``."""

from micropython import const

from .._inputs.sequences import items
from ..basic import whole
from .led_map import LEDMap, by_channels

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from ..basic import Chip
    from ._types import Channels, Mapping


def flattened(channels: "Iterable[Iterable[int | None] | None]") -> "tuple[list[int | None], int]":
    """Return the LEDs of one pixel after another, and how many each pixel has."""
    name = "each of channels"
    pixels = [each if each is None else items(name, each) for each in items("channels", channels)]
    sizes = [len(pixel) for pixel in pixels if pixel]
    size = 4 if sizes and sizes[0] == 4 else 3  # The first pixel decides.
    flat: "list[int | None]" = []
    for pixel in pixels:
        flat += [None] * size if pixel is None else items(name, pixel, size)
    return flat, size


def channels_of(led_map: LEDMap, size: int) -> "tuple[Channels, ...]":
    """Return the ``channels`` that make a strip's map, whose pixels have ``size`` LEDs each."""
    firsts = [0]  # The first channel of each chip.
    for chip in led_map.chips:
        firsts.append(firsts[-1] + len(chip))
    flat = tuple(
        None if owner == led_map.empty else firsts[owner] + place
        for owner, place in zip(led_map.owners, led_map.places)
    )
    if size == 1:
        return flat
    pixels = [flat[first : first + size] for first in range(0, len(flat), size)]
    return tuple(None if pixel == (None,) * size else pixel for pixel in pixels)


def rows_of(mapping: "Mapping") -> "Mapping":
    """Return a mapping as lists, which fill a rectangle."""
    rows = [items("each row of mapping", row) for row in items("mapping", mapping)]
    if len({len(row) for row in rows}) != 1 or not rows[0]:
        raise ValueError("mapping must be rows of LED indices, all of one length")
    return rows


def mapped(chip: "Chip", mapping: "Mapping") -> LEDMap:
    """Return the map of one chip's picture."""
    leds = [led for row in mapping for led in row]
    for led in leds:
        whole("an index in mapping", 0 if led is None else led, 0, len(chip) - 1)
    return by_channels([chip], leds)
