# The types that annotations name. Only type checkers read this file: it is not copied to a board.

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Literal, Protocol, SupportsFloat, SupportsIndex

from typing_extensions import TypeAlias

from .._inputs._types import Level
from ..basic._types import Buffer

Text: TypeAlias = str | Buffer | SupportsFloat

class Components(Protocol):
    """A tuple, list, bytes, array or NumPy row of numbers."""

    def __len__(self) -> int: ...
    def __iter__(self) -> Iterator[SupportsFloat]: ...

Color: TypeAlias = SupportsIndex | Components
Colors: TypeAlias = SupportsIndex | Iterable[Color | SupportsFloat]

class PillowImage(Protocol):
    @property
    def mode(self) -> str: ...
    @property
    def size(self) -> tuple[int, int]: ...
    def getbands(self) -> tuple[str, ...]: ...

class FrameBuffer(Protocol):
    def pixel(self, x: int, y: int, color: int = ..., /) -> int | None: ...

class Bitmap(Protocol):
    """A ``displayio.Bitmap`` or ``OnDiskBitmap``."""

    @property
    def width(self) -> int: ...
    @property
    def height(self) -> int: ...

class OnDiskGif(Protocol):
    @property
    def bitmap(self) -> Bitmap: ...
    def next_frame(self) -> float: ...

class Array(Protocol):
    @property
    def shape(self) -> tuple[int, ...]: ...

class ColorTable(Protocol):
    """A ``displayio.Palette``, or a list of colours."""

    def __len__(self) -> int: ...
    def __getitem__(self, index: int, /) -> Color | None: ...

class ColorConverter(Protocol):
    def convert(self, color: int, /) -> int: ...

Palette: TypeAlias = ColorTable | ColorConverter
Rows: TypeAlias = Sequence[Sequence[Level | Components]]
Image: TypeAlias = (
    PillowImage | FrameBuffer | Bitmap | OnDiskGif | Array | Rows | tuple[Bitmap, Palette | None]
)

Show: TypeAlias = Callable[[], None] | None  # A view's show(), if a change is to be shown at once.
Channels: TypeAlias = tuple[int | None, ...] | int | None  # Of one pixel of a strip.
Mapping: TypeAlias = Sequence[Sequence[int | None]]
Stored: TypeAlias = Callable[[int, int], int]  # The number that a picture holds at x and y.
Shade: TypeAlias = Callable[[int], int]  # A canvas's value for 0xRRGGBB: a level, or that colour.
Pixel: TypeAlias = int | tuple[int, int]  # An opaque value, or a value and an opacity below 255.
Pixels: TypeAlias = Callable[[int, int], Pixel]  # The pixel at x and y.

class Reader(Protocol):
    """A picture as the canvas reads it. The two ranges are the part that will be asked for."""

    def width_within(self, most: int) -> int: ...
    def height_within(self, most: int) -> int: ...
    def pixels(self, columns: range, rows: range, shade: Shade) -> Pixels: ...

class Dots(Protocol):
    def __getitem__(self, place: tuple[int, int], /) -> int: ...

class Glyph(Protocol):
    @property
    def bitmap(self) -> Dots: ...
    @property
    def tile_index(self) -> int: ...
    @property
    def width(self) -> int: ...
    @property
    def height(self) -> int: ...
    @property
    def dx(self) -> int: ...
    @property
    def dy(self) -> int: ...
    @property
    def shift_x(self) -> int: ...

class LoadedFont(Protocol):
    """What ``adafruit_bitmap_font`` loads."""

    def get_bounding_box(self) -> tuple[int, ...]: ...
    def get_glyph(self, code: int, /) -> Glyph | None: ...

FontChoice: TypeAlias = Literal[5, 7] | LoadedFont | None

class Font(Protocol):
    """A font as the text code uses it. A column is an integer with the top row in bit 0."""

    @property
    def rows(self) -> int: ...
    gap: int  # The blank columns that end each character.
    lead: int  # How far to the left of its place a character can begin.
    @property
    def source(self) -> object: ...  # The argument that asked for it.
    def prepare(self, text: str) -> str: ...
    def place(self, character: str, columns: list[int], x: int) -> int: ...
