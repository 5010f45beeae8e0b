"""What the views are built from. Here is what they all have: a map of LEDs on a group of chips."""

from micropython import const

from .._core import real
from .._core.chip import Chip
from .._core.frame import recorrect
from ..basic import whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from typing_extensions import Self

    from .._power.limit import Limit


class LEDMap:
    """A row of ``count`` slots, each of which is one LED or none. Indexing it reaches the levels.

    Slot ``n`` is LED ``places[n]`` of chip ``owners[n]``. An empty slot belongs to one more buffer
    than there are chips, which nothing shows, so that drawing needs no test for it. It reads as 0.
    """

    def __init__(self, chips: "Sequence[Chip]", count: int) -> None:
        self.chips = chips
        self.buffers = [chip.buffer for chip in chips] + [bytearray(1)]
        self.empty = len(chips)
        self.owners = bytearray(bytes((self.empty,)) * count)
        self.places = bytearray(count)

    def __len__(self) -> int:
        return len(self.owners)

    def __getitem__(self, slot: int) -> int:
        owner = self.owners[slot]
        return 0 if owner == self.empty else self.buffers[owner][self.places[slot]]

    def __setitem__(self, slot: int, level: int) -> None:
        self.buffers[self.owners[slot]][self.places[slot]] = level


def drivers(chips: "Chip | Sequence[Chip]") -> "list[Chip]":
    """Return one driver or several as a list."""
    found = list(chips) if isinstance(chips, (list, tuple)) else [chips]
    if not 0 < len(found) < 255:
        raise ValueError("There must be from 1 to 254 chips, not %d" % len(found))
    checked = []
    for chip in found:
        if not isinstance(chip, Chip):
            from .._errors import not_a_full_driver

            raise not_a_full_driver(chip, "A chip must be one of this library's drivers")
        if chip in checked:
            raise ValueError("Each chip can be given only once")
        checked.append(chip)
    return checked


def by_channels(chips: "list[Chip]", channels: "Sequence[int | None]") -> LEDMap:
    """Return the map of LED indices that run on from one chip to the next. None is no LED."""
    led_map = LEDMap(chips, len(channels))
    owners = b"".join(bytes((number,)) * len(chip) for number, chip in enumerate(chips))
    places = b"".join(bytes(range(len(chip))) for chip in chips)
    used = bytearray(len(owners))
    for slot, channel in enumerate(channels):
        if channel is not None:
            channel = whole("a channel", channel, 0, len(owners) - 1)
            if used[channel]:
                raise ValueError("Channel %d is given more than once" % channel)
            used[channel] = 1
            led_map.owners[slot], led_map.places[slot] = owners[channel], places[channel]
    return led_map


class Group:
    """What every view has: the map of its LEDs, one ``show`` and one current limit."""

    _limit: "Limit | None" = None

    def __init__(self, led_map: LEDMap) -> None:
        self.led_map = led_map
        self._chips = led_map.chips
        self._frames = [chip.led_frame for chip in led_map.chips]

    def show(self) -> None:
        """Send the picture. Chips whose part has not changed get no traffic.

        A chip that fails does not hold up the others: the first error is raised at the end.
        """
        for frame in self._frames:
            frame.wanted = True  # Chips under one limit go as one frame, so it must know of all.
        failure = None
        for chip in self._chips:
            try:
                chip.show()
            except (OSError, RuntimeError) as error:
                if not isinstance(error, OSError):
                    from ..basic._checks import is_bus_failure

                    if not is_bus_failure(error):
                        raise
                failure = failure or error
        if failure:
            raise failure

    @property
    def current_limit(self) -> "float | None":
        """The most that the chips' LEDs may draw together, in mA, or None. It takes effect at once.

        A frame that would draw more is dimmed by one factor on all the chips. Every LED of those
        chips counts, also one that is not part of this picture.
        """
        return self._limit.value if self._limit else None

    @current_limit.setter
    def current_limit(self, value: "float | None") -> None:
        if not self._limit:
            from .._power.limit import Limit

            self._limit = Limit(self._frames)
        self._limit.set(value)

    def _dim(self, brightness: float, show: bool) -> None:
        """Set every chip's brightness, and show it or not whatever their ``auto_write`` says."""
        brightness = real("brightness", brightness, 0, 1)
        corrections = [frame.correction.at(brightness) for frame in self._frames]
        recorrect(self._frames, corrections, self.show if show else None)

    def _darken(self) -> None:
        """Turn every LED of the map off in the buffers."""
        for slot in range(len(self.led_map)):
            self.led_map[slot] = 0

    def deinit(self) -> None:
        """Turn these LEDs off, and give up the current limit. The chips stay in use, and their
        other LEDs as they are."""
        self._darken()
        try:
            self.show()
        finally:
            if self._limit:
                self.current_limit = None

    def __enter__(self) -> "Self":
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()
