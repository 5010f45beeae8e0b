"""A model of the IS31FL3736A."""

from ._paged import PagedModel, Timing


class Model3736A(PagedModel):
    """An IS31FL3736A."""

    part = "IS31FL3736A"
    height = 8
    _OFFSETS = (0, 2, 4, 6, 8, 10, 12, 14)
    _TIMINGS = {0b000: Timing(0.21, 12 * 136e-6), 0b010: Timing(0.07, 12 * 40.3e-6)}
