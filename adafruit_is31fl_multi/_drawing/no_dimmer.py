"""What a view has in place of a ``Dimmer`` if any of its drivers is a basic one."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import NoReturn, Sequence

    from .._core.chip import Chip as FullChip
    from ..basic import Chip
    from ._types import Show
    from .dimmer import Dimmer
    from .led_map import LEDMap


class NoDimmer:
    """Takes only the values that dim nothing. ``Dimmer`` describes the methods.

    :param full: Those of the chips that are full drivers.
    """

    _full_dimmer: "Dimmer | None" = None

    def __init__(self, chips: "Sequence[Chip]", full: "Sequence[FullChip]") -> None:
        self._basic = [chip for chip in chips if chip not in full][0]  # Errors name this one.
        if full:
            from .dimmer import Dimmer

            self._full_dimmer = Dimmer(full)

    def announce(self) -> None:
        if self._full_dimmer:
            self._full_dimmer.announce()

    def dim(self, brightness: float, show: "Show") -> None:
        if brightness != 1:
            self._refuse("A brightness below 1.0")
        if self._full_dimmer:
            self._full_dimmer.dim(brightness, show)
        elif show:
            show()

    def tint(self, led_map: "LEDMap", factors: "Sequence[float]", show: "Show") -> None:
        if min(factors) != 1:
            self._refuse("A brightness below 1.0 or a white balance")
        if show:
            show()

    def new_limit(self) -> "NoReturn":
        self._refuse("A current limit")

    def _refuse(self, feature: str) -> "NoReturn":
        from .advice import full_import

        message = "%s needs the full driver, not the basic one: %s"
        raise ValueError(message % (feature, full_import(self._basic.part_number)))
