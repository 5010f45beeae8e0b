"""Adafruit's EyeLights LED Glasses."""

from micropython import const

from .._inputs import OFF_ON, choice
from ..is31fl3741 import IS31FL3741
from ._is31fl3741 import IS31FL3741Board, in_order

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from typing_extensions import Unpack

    from .._core._types import Faults
    from ..basic._types import Bus
    from ..rgb import RGBPixels
    from ._types import IS31FL3741Options, Pixel

# The chip's 39 columns make 13 groups of a red, a green and a blue one.
_GROUPS = {
    "a": (6, 5, 7),
    "b": (9, 8, 10),
    "c": (12, 11, 13),
    "d": (15, 14, 16),
    "e": (3, 2, 4),
    "f": (34, 35, 33),
    "g": (31, 32, 30),
    "h": (28, 29, 27),
    "i": (24, 25, 23),
    "j": (37, 22, 36),
    "k": (1, 0, 38),
    "l": (18, 17, 19),
    "m": (21, 26, 20),
}
# A pixel is named by its group and its row of the chip. "--" is a hole.
_GRID = (
    "-- a7 a6 a1 a2 a3 a4 a5 a8 f8 f7 f6 f5 f4 f3 f2 f1 --",
    "b0 b7 b6 b1 b2 b3 b4 b5 b8 g8 g7 g6 g5 g4 g3 g2 g1 g0",
    "c0 c7 c6 c1 c2 c3 c4 c5 c8 h8 h7 h6 h5 h4 h3 h2 h1 h0",
    "d0 d7 d6 d1 d2 d3 d4 d5 d8 i8 i7 i6 i5 i4 i3 i2 i1 i0",
    "e0 e7 e6 e1 e2 e3 e4 e8 -- -- j8 j6 j5 j4 j3 j2 j1 j0",
)
_LEFT_RING = "k7 k6 k5 a4 e5 c5 d5 e8 l8 l5 l4 l3 l2 l1 l6 l7 l0 e0 d0 c0 b0 a7 a0 k8"
_RIGHT_RING = "k1 k0 f0 f1 g0 h0 i0 j0 m0 m1 m2 m3 m4 m5 m6 m7 m8 j8 i7 h7 j7 f6 k3 k2"


def _pixel(name: str) -> "Pixel | None":
    if name == "--":
        return None
    red, green, blue = _GROUPS[name[0]]
    first = 39 * int(name[1])
    return first + red, first + green, first + blue


def _pixels(names: str) -> "list[Pixel | None]":
    return [_pixel(name) for name in names.split()]


class LEDGlasses(IS31FL3741Board):
    """An 18x5 grid of RGB LEDs with four holes, and two rings of 24, at 0x30.

    Each ring shares nine of its pixels with the grid, and those show what was drawn last.

    :param separate_rings: Whether the shared pixels belong to the rings alone. If so, ``canvas``
        and ``pixels`` have holes there, and each ring's ``brightness`` dims only that ring. The
        other arguments are as for ``RGBMatrixQT``.
    """

    wiring = [_pixels(row) for row in _GRID]
    ring_wiring: "Sequence[Sequence[Pixel | None]]" = _pixels(_LEFT_RING), _pixels(_RIGHT_RING)
    """The red, green and blue LED of each pixel of the left ring, and those of the right one."""
    _left_ring: "RGBPixels | None" = None
    _right_ring: "RGBPixels | None" = None

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = 0x30,
        *,
        rotation: int = 0,
        order: str = "BGR",
        separate_rings: bool = False,
        **options: "Unpack[IS31FL3741Options]",
    ) -> None:
        self._separate_rings = choice("separate_rings", separate_rings, OFF_ON)
        # These two lines are the base's constructor. Calling it would take more of a board's stack.
        self._prepare(rotation, order, options)
        IS31FL3741.__init__(self, i2c, address, **options)

    def rgb_channels(self) -> "list[Pixel | None]":
        grid = super().rgb_channels()
        if not self._separate_rings:
            return grid
        left, right = self.ring_wiring
        return [None if pixel in left or pixel in right else pixel for pixel in grid]

    def _set_order(self, order: str) -> None:
        super()._set_order(order)
        self.ring_wiring = in_order(self.ring_wiring, order)

    def _fitted(self) -> "list[int]":
        rows = list(self.wiring) + list(self.ring_wiring)
        return [led for row in rows for pixel in row if pixel for led in pixel]

    @property
    def left_ring(self) -> "RGBPixels":
        """The ring at the left end of the unturned canvas, as 24 ``RGBPixels`` that run clockwise
        from the top. They start with the board's ``auto_write``."""
        if self._left_ring is None:
            self._left_ring = self._make_ring(0)
        return self._left_ring

    @property
    def right_ring(self) -> "RGBPixels":
        """The other ring, which also runs clockwise from the top."""
        if self._right_ring is None:
            self._right_ring = self._make_ring(1)
        return self._right_ring

    def _make_ring(self, side: int) -> "RGBPixels":
        from ..rgb import RGBPixels

        # Any number gives the ring a brightness of its own. With None it shares the chip's.
        own = 1.0 if self._separate_rings else None
        return RGBPixels(self, self.ring_wiring[side], auto_write=self.auto_write, brightness=own)

    def find_faults(self) -> "Faults":
        """Return the indices of the open LEDs and of the shorted ones, as the driver does. The
        three outputs that have no LED are left out."""
        opens, shorts = super().find_faults()
        fitted = self._fitted()
        return [led for led in opens if led in fitted], [led for led in shorts if led in fitted]
