"""Several chips that show one picture."""

from ._chip import Chip
from ._fields import checked

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Group:
    """What a strip and a canvas share: their chips, one brightness, and one ``show``."""

    def __init__(self, chips: "list[Any]") -> None:
        if not 0 < len(chips) < 255:
            raise ValueError("There must be from 1 to 254 chips, not %d" % len(chips))
        for chip in chips:
            if not isinstance(chip, Chip):
                raise TypeError("A chip must be one of this library's drivers, not %r" % (chip,))
            if chips.count(chip) > 1:
                raise ValueError("Each chip can be given only once")
        self._chips = chips

    def show(self) -> None:
        """Send the picture. Chips whose part has not changed get no traffic.

        A chip that fails does not hold up the others: the first error is raised at the end.
        """
        failure = None
        for chip in self._chips:
            try:
                chip.show()
            except (OSError, RuntimeError) as error:
                failure = failure or error
        if failure:
            raise failure

    def _dim(self, brightness: float, show: bool) -> None:
        """Set every chip's brightness, and show it or not whatever their ``auto_write`` says."""
        brightness = checked("brightness", brightness, 0, 1, True)
        old = [chip.brightness for chip in self._chips]
        try:
            for chip in self._chips:
                _dim_quietly(chip, brightness)
            if show:
                self.show()
        except BaseException:
            for chip, value in zip(self._chips, old):
                _dim_quietly(chip, value)
            raise


def _dim_quietly(chip: "Any", brightness: float) -> None:
    auto_write = chip.auto_write
    try:
        chip.auto_write = False
        chip.brightness = brightness
    finally:
        chip.auto_write = auto_write
