"""Several chips that show one picture."""

from .._core.checks import real
from .._core.light import Look, relight

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._core.limit import Limit
    from .led_map import LEDMap


class Group:
    """What every view has: the map of its LEDs, one ``show`` and one current limit."""

    _limit: "Limit | None" = None

    def __init__(self, led_map: "LEDMap") -> None:
        self.led_map = led_map
        self._chips = led_map.chips
        self._lights = [chip.light_path for chip in led_map.chips]

    def show(self) -> None:
        """Send the picture. Chips whose part has not changed get no traffic.

        A chip that fails does not hold up the others: the first error is raised at the end.
        """
        for light in self._lights:
            if light.regulator:  # Chips under one limit go as one frame, so it must know of all.
                light.regulator.wanted = True
        failure = None
        for chip in self._chips:
            try:
                chip.show()
            except (OSError, RuntimeError) as error:
                failure = failure or error
        if failure:
            raise failure

    @property
    def current_limit(self) -> "float | None":
        """The most that the chips' LEDs may draw together, in mA, or None. It takes effect at once.

        A frame that would draw more is dimmed by one factor on all the chips. Every LED of those
        chips counts, also one that is not part of this picture.
        """
        return self._limit.milliamps if self._limit else None

    @current_limit.setter
    def current_limit(self, value: "float | None") -> None:
        if not self._limit:
            from .._core.limit import Limit

            self._limit = Limit(self._lights)
        self._limit.set(value)

    def _dim(self, brightness: float, show: bool) -> None:
        """Set every chip's brightness, and show it or not whatever their ``auto_write`` says."""
        brightness = real("brightness", brightness, 0, 1)
        looks = [Look(brightness, light.look.gamma, light.look.factors) for light in self._lights]
        relight(self._lights, looks, self.show if show else None)
