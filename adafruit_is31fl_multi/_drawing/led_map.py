"""Which LED of which chip lies behind each place of a view."""

from array import array

from micropython import const

from ..basic import Chip, whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence


class LEDMap:
    """A row of ``count`` slots, each of which is one LED or none. Indexing it reaches the levels.

    Slot ``n`` is LED ``places[n]`` of chip ``owners[n]``. An empty slot points at a spare buffer
    that is never sent, so that drawing needs no test for it. It reads as 0.
    """

    def __init__(self, chips: "Sequence[Chip]", count: int) -> None:
        self.chips = chips
        self.buffers = [chip.buffer for chip in chips] + [bytearray(1)]
        self.empty = len(chips)
        self.owners = bytearray(bytes((self.empty,)) * count)
        self.places = array("H", [0] * count)  # A chip can have more than 256 LEDs.

    def __len__(self) -> int:
        return len(self.owners)

    def __getitem__(self, slot: int) -> int:
        owner = self.owners[slot]
        return 0 if owner == self.empty else self.buffers[owner][self.places[slot]]

    def __setitem__(self, slot: int, level: int) -> None:
        self.buffers[self.owners[slot]][self.places[slot]] = level

    def connect(self, slot: int, owner: int, place: int) -> None:
        """Give a slot its LED."""
        self.owners[slot], self.places[slot] = owner, place

    def fill(self, level: int, first: int = 0, end: "int | None" = None) -> None:
        """Give one level to every slot, or to those from ``first`` up to ``end``."""
        buffers, owners = self.buffers, self.owners
        places = self.places
        for slot in range(first, len(owners) if end is None else end):
            buffers[owners[slot]][places[slot]] = level


def drivers(chips: "Chip | Sequence[Chip]") -> "list[Chip]":
    """Return one driver or several as a list."""
    found = list(chips) if isinstance(chips, (list, tuple)) else [chips]
    if not 0 < len(found) < 255:
        raise ValueError("There must be from 1 to 254 chips, not %d" % len(found))
    checked = []
    for chip in found:
        if not isinstance(chip, Chip):
            raise TypeError("A chip must be one of this library's drivers, not %r" % (chip,))
        if chip in checked:
            raise ValueError("Each chip can be given only once")
        checked.append(chip)
    return checked


def by_channels(chips: "list[Chip]", channels: "Sequence[int | None]") -> LEDMap:
    """Return the map of LED indices that run on from one chip to the next. None is no LED."""
    led_map = LEDMap(chips, len(channels))
    owners, firsts = b"", []  # The chip of each channel, and the first channel of each chip.
    for number, chip in enumerate(chips):
        firsts.append(len(owners))
        owners += bytes((number,)) * len(chip)
    used = bytearray(len(owners))
    for slot, channel in enumerate(channels):
        if channel is not None:
            channel = whole("a channel", channel, 0, len(owners) - 1)
            if used[channel]:
                raise ValueError("Channel %d is given more than once" % channel)
            used[channel] = 1
            owner = owners[channel]
            led_map.connect(slot, owner, channel - firsts[owner])
    return led_map
