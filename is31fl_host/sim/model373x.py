"""Models of the IS31FL3733, 3733B, 3736 and 3737."""

from ._paged import PagedModel, Timing


class Model3733(PagedModel):
    """An IS31FL3733."""

    part = "IS31FL3733"
    height = 16
    _OFFSETS = tuple(range(16))


class Model3733B(Model3733):
    """An IS31FL3733B."""

    part = "IS31FL3733B"
    _TIMINGS = {
        0b000: Timing(0.21, 1.40e-3),
        0b001: Timing(0.42, 2.8e-3),
        0b010: Timing(0.07, 0.45e-3, needs_pause=True),
        0b011: Timing(0.84, 6.67e-3),
        0b100: Timing(1.68, 11.3e-3),
    }


class Model3736(PagedModel):
    """An IS31FL3736."""

    part = "IS31FL3736"
    height = 8
    _OFFSETS = (0, 2, 4, 6, 8, 10, 12, 14)


class Model3737(PagedModel):
    """An IS31FL3737. Its breathing and its fault scan are taken to be those of the IS31FL3733."""

    part = "IS31FL3737"
    height = 12
    _ADDRESSES = range(0x50, 0x60, 5)
    _OFFSETS = (0, 1, 2, 3, 4, 5, 8, 9, 10, 11, 12, 13)
