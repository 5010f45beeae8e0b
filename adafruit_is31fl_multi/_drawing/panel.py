"""How the LEDs of tiled, turned and mirrored chips become the pixels of one picture."""

from micropython import const

from .._core.chip import Chip
from .._core.lenient import items
from .._core.matrix import Matrix
from ..basic import whole
from . import Group, LEDMap, by_channels, drivers

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from .._core.protocols import Mapping


class Panel(Group):
    """A picture whose pixel at ``x``, ``y`` is slot ``y * width + x`` of ``led_map``."""

    def __init__(self, led_map: LEDMap, width: int) -> None:
        super().__init__(led_map)
        self.width = width
        """The number of columns, after rotation."""
        self.height = len(led_map) // width
        """The number of rows, after rotation."""


def _tile(part: object, mapping: "Mapping | None") -> Panel:
    """Return a chip or a canvas as a panel."""
    if isinstance(part, Panel):
        return part
    if isinstance(part, Matrix) and mapping is None:
        return Panel(by_channels([part], range(len(part))), part.width)
    if isinstance(part, Chip) and mapping is not None:
        leds = [led for row in mapping for led in row]
        for led in leds:
            whole("an index in mapping", 0 if led is None else led, 0, len(part) - 1)
        return Panel(by_channels([part], leds), len(mapping[0]))
    wanted = (
        "A canvas needs matrix chips such as the IS31FL3716 or IS31FL3736A, other canvases, or any "
        "of this library's drivers with a mapping"
    )
    if isinstance(part, Chip):
        raise TypeError("%s, not %r" % (wanted, part))
    from .._errors import not_a_full_driver

    raise not_a_full_driver(part, wanted)


def tiles_of(parts: object, mapping: "Mapping | None") -> "list[list[Panel]]":
    """Return the ``chips`` of a canvas as rows of panels that fill a rectangle."""
    if mapping is not None:
        mapping = [items("each row of mapping", row) for row in items("mapping", mapping)]
        if len({len(row) for row in mapping}) != 1 or not mapping[0]:
            raise ValueError("mapping must be rows of LED indices, all of one length")
    given = parts if isinstance(parts, (list, tuple)) else [parts]
    grid = [row for row in given if isinstance(row, (list, tuple))]
    grid = grid if len(grid) == len(given) else [given]
    rows = [[_tile(part, mapping) for part in row] for row in grid]
    if any(len({tile.height for tile in row}) != 1 for row in rows):
        raise ValueError("Each row needs one or more chips, all of one height")
    if len({sum(tile.width for tile in row) for row in rows}) > 1:
        raise ValueError("The rows of chips must all have one width")
    return rows


class Layout:
    """Rows of tiles as one panel, which is turned clockwise by ``turns`` quarters."""

    def __init__(self, rows: "list[list[Panel]]", turns: int, flip_x: int, flip_y: int) -> None:
        self._rows, self._turns = rows, turns
        self._flip_x, self._flip_y = flip_x, flip_y
        chips: "list[Chip]" = []
        for tile in (tile for row in rows for tile in row):
            chips += [chip for chip in tile.led_map.chips if chip not in chips]
        self._chips = drivers(chips)
        self._across = sum(tile.width for tile in rows[0])
        self._down = sum(row[0].height for row in rows)
        self.width = self._down if turns & 1 else self._across
        self._height = self._across if turns & 1 else self._down

    def _slot(self, x: int, y: int) -> int:
        """Return the pixel that a place on the panel shows."""
        if self._turns & 2:
            x, y = self._across - 1 - x, self._down - 1 - y
        if self._turns & 1:
            x, y = y, self._across - 1 - x
        x = self.width - 1 - x if self._flip_x else x
        y = self._height - 1 - y if self._flip_y else y
        return y * self.width + x

    def led_map(self) -> LEDMap:
        """Return the LED of each pixel."""
        led_map = LEDMap(self._chips, self._across * self._down)
        used = [bytearray(len(chip)) for chip in self._chips]
        top = 0
        for row in self._rows:
            left = 0
            for tile in row:
                self._place(tile, left, top, led_map, used)
                left += tile.width
            top += row[0].height
        return led_map

    def _place(
        self, tile: Panel, left: int, top: int, into: LEDMap, used: "Sequence[bytearray]"
    ) -> None:
        source = tile.led_map
        numbers = [self._chips.index(chip) for chip in source.chips]
        for index, owner in enumerate(source.owners):
            if owner != source.empty:
                owner, place = numbers[owner], source.places[index]
                if used[owner][place]:
                    raise ValueError("Each chip, or each of its LEDs, can be given only once")
                used[owner][place] = 1
                slot = self._slot(left + index % tile.width, top + index // tile.width)
                into.owners[slot], into.places[slot] = owner, place
