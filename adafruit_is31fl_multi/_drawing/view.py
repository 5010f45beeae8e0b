"""What every view has: one ``show()``, one brightness and one current limit for its chips."""

from micropython import const

from .._core.operations import recorrect
from .._core.registers import Registers
from .._inputs import limit_of, real

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._power.limit import Limit
    from ..basic._types import Self
    from .led_map import LEDMap


class View:
    """A view of the LEDs in ``led_map``."""

    _limit: "Limit | None" = None

    def __init__(self, led_map: "LEDMap") -> None:
        self.led_map = led_map
        self._chips = led_map.chips
        self._operations = [chip.register_accessor for chip in led_map.chips]

    def show(self) -> None:
        """Send the picture. Chips whose part has not changed get no traffic.

        A chip that fails does not hold up the others: the first error is raised at the end.
        """
        for operations in self._operations:
            if operations.limiter:  # Tell it of every chip first, so that it dims them as one.
                operations.limiter.want(operations)
        failure = None
        for chip in self._chips:
            try:
                chip.show()
            except (OSError, RuntimeError) as error:
                if not Registers.is_bus_error(error):
                    raise
                failure = failure or error
        if failure:
            raise failure

    @property
    def current_limit(self) -> "float | None":
        """The most that the chips' LEDs may draw together, in mA, or None. It takes effect at once.

        A frame that would draw more is dimmed by one factor on all the chips. Every LED of those
        chips counts, also one that is not part of this picture.
        """
        return self._limit.value if self._limit else None

    @current_limit.setter
    def current_limit(self, value: "float | None") -> None:
        if not self._limit:
            from .._power.limit import Limit

            self._limit = Limit(self._operations)
        self._limit.set(limit_of(value))

    def _dim(self, brightness: float, show: bool) -> None:
        """Set every chip's brightness, and show it or not whatever their ``auto_write`` says."""
        brightness = real("brightness", brightness, 0, 1)
        corrections = [chip.led_frame.correction.at(brightness) for chip in self._chips]
        recorrect(self._operations, corrections, self.show if show else None)

    def _darken(self) -> None:
        """Turn every LED of the map off in the buffers."""
        self.led_map.fill(0)

    def deinit(self) -> None:
        """Turn these LEDs off, and give up the current limit. The chips stay in use, and their
        other LEDs as they are."""
        self._darken()
        try:
            self.show()
        finally:
            if self._limit:
                self.current_limit = None

    def __enter__(self) -> "Self":
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()
