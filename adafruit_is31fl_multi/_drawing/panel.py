"""How the LEDs of tiled, turned and mirrored chips become the pixels of one picture."""

from micropython import const

from .._core.chip import Chip
from .._core.matrix import Matrix
from . import Group, LEDMap, by_channels, drivers

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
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
        from .mapped import mapped

        return Panel(*mapped(part, mapping))
    from .._errors import not_a_tile

    raise not_a_tile(part)


def tiles_of(parts: object, mapping: "Mapping | None") -> "list[list[Panel]]":
    """Return the ``chips`` of a canvas as rows of panels that fill a rectangle."""
    if mapping is not None:
        from .mapped import rows_of

        mapping = rows_of(mapping)
    given = parts if isinstance(parts, (list, tuple)) else [parts]
    grid = [row for row in given if isinstance(row, (list, tuple))]
    grid = grid if len(grid) == len(given) else [given]
    rows = [[_tile(part, mapping) for part in row] for row in grid]
    if any(len({tile.height for tile in row}) != 1 for row in rows):
        raise ValueError("Each row needs one or more chips, all of one height")
    if len({sum(tile.width for tile in row) for row in rows}) > 1:
        raise ValueError("The rows of chips must all have one width")
    return rows


def arrange(
    rows: "list[list[Panel]]", turns: int, flip_x: int, flip_y: int
) -> "tuple[LEDMap, int]":
    """Return the map and the width of rows of tiles, turned clockwise by ``turns`` quarters."""
    chips: "list[Chip]" = []
    for row in rows:
        for tile in row:
            chips += [chip for chip in tile.led_map.chips if chip not in chips]
    chips = drivers(chips)
    across, down = sum(tile.width for tile in rows[0]), sum(row[0].height for row in rows)
    width, height = (down, across) if turns & 1 else (across, down)
    led_map = LEDMap(chips, across * down)
    used = [bytearray(len(chip)) for chip in chips]
    top = 0
    for row in rows:
        left = 0
        for tile in row:
            source = tile.led_map
            for index, owner in enumerate(source.owners):
                if owner == source.empty:
                    continue
                owner, place = chips.index(source.chips[owner]), source.places[index]
                if used[owner][place]:
                    raise ValueError("Each chip, or each of its LEDs, can be given only once")
                used[owner][place] = 1
                x, y = left + index % tile.width, top + index // tile.width
                if turns & 2:
                    x, y = across - 1 - x, down - 1 - y
                if turns & 1:
                    x, y = y, across - 1 - x
                slot = (height - 1 - y if flip_y else y) * width + (width - 1 - x if flip_x else x)
                led_map.owners[slot], led_map.places[slot] = owner, place
            left += tile.width
        top += row[0].height
    return led_map, width
