"""How the LEDs of tiled, turned and mirrored parts become the pixels of one picture."""

from micropython import const

from . import Board
from .led_map import LEDMap, drivers

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable

    from ..basic import Chip


class Tile:
    """A picture with a *plane* of LEDs for grey, or one for each colour. The pixel at ``x``, ``y``
    is slot ``y * width + x`` of each plane."""

    def __init__(self, planes: "list[LEDMap]", width: int) -> None:
        self.planes = planes
        self.width = width
        self.height = len(planes[0]) // width


def canvas_or_itself(part: object) -> object:
    """Return the canvas of a ready-made board that has one, and any other part as it is."""
    return getattr(part, "canvas", part) if isinstance(part, Board) else part


def tiles_of(parts: object, tile_of: "Callable[[object], Tile]") -> "list[list[Tile]]":
    """Return one part, a row of them or rows as rows of tiles that fill a rectangle."""
    given = parts if isinstance(parts, (list, tuple)) else [parts]
    inner_rows = [row for row in given if isinstance(row, (list, tuple))]
    grid = inner_rows if len(inner_rows) == len(given) else [given]  # Otherwise it is one row.
    rows = [[tile_of(part) for part in row] for row in grid]
    if any(len({tile.height for tile in row}) != 1 for row in rows):
        raise ValueError("Each row needs one or more chips or canvases, all of one height")
    if len({sum(tile.width for tile in row) for row in rows}) > 1:
        raise ValueError("The rows of chips or canvases must all have one width")
    return rows


def arrange(rows: "list[list[Tile]]", turns: int, flip_x: int, flip_y: int) -> Tile:
    """Return rows of tiles as one, mirrored and then turned clockwise by ``turns`` quarters."""
    chips: "list[Chip]" = []
    for row in rows:
        for tile in row:
            chips += [chip for chip in tile.planes[0].chips if chip not in chips]
    chips = drivers(chips)
    across, down = sum(tile.width for tile in rows[0]), sum(row[0].height for row in rows)
    width, height = (down, across) if turns & 1 else (across, down)

    def slot_of(x: int, y: int) -> int:
        """From a place on the hardware to the picture: undo the turn, and then the mirrors."""
        if turns & 2:
            x, y = across - 1 - x, down - 1 - y
        if turns & 1:
            x, y = y, across - 1 - x
        if flip_x:
            x = width - 1 - x
        if flip_y:
            y = height - 1 - y
        return y * width + x

    planes = [LEDMap(chips, across * down) for _ in rows[0][0].planes]
    used = [bytearray(len(chip)) for chip in chips]
    top = 0
    for row in rows:
        left = 0
        for tile in row:
            for source, plane in zip(tile.planes, planes):
                for index, owner_in_tile in enumerate(source.owners):
                    if owner_in_tile == source.empty:
                        continue
                    owner, place = chips.index(source.chips[owner_in_tile]), source.places[index]
                    if used[owner][place]:
                        raise ValueError("Each chip, or each of its LEDs, can be given only once")
                    used[owner][place] = 1
                    slot = slot_of(left + index % tile.width, top + index // tile.width)
                    plane.connect(slot, owner, place)
            left += tile.width
        top += row[0].height
    return Tile(planes, width)
