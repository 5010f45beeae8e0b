"""What every view has: one ``show()``, one brightness and one current limit for its chips."""

from micropython import const

from .._inputs import limit_of

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing_extensions import TypeGuard

    from .._core.chip import Chip as FullChip
    from .._power.limit import Limit
    from ..basic import Chip
    from ..basic._types import Self
    from .dimmer import Dimmer
    from .led_map import LEDMap
    from .no_dimmer import NoDimmer


def _is_full(chip: "Chip") -> "TypeGuard[FullChip]":
    return hasattr(chip, "average_current")  # isinstance() would have to load the full tier.


class View:
    """A view of the LEDs in ``led_map``."""

    _dimmer: "Dimmer | NoDimmer | None" = None
    _limit: "Limit | None" = None
    _announces = False  # Whether a limiter may have to hear that several chips are shown together.

    def __init__(self, led_map: "LEDMap") -> None:
        self.led_map = led_map
        self._chips = led_map.chips
        if len(self._chips) > 1 and any(map(_is_full, self._chips)):
            self._announces = True

    def _get_dimmer(self) -> "Dimmer | NoDimmer":
        """Return what dims the chips, which loads when it is first needed."""
        if not self._dimmer:
            full = [chip for chip in self._chips if _is_full(chip)]
            if len(full) == len(self._chips):
                from .dimmer import Dimmer

                self._dimmer = Dimmer(full)
            else:
                from .no_dimmer import NoDimmer

                self._dimmer = NoDimmer(self._chips, full)
        return self._dimmer

    def show(self) -> None:
        """Send the picture. A full driver whose part has not changed sends nothing.

        A chip that fails does not hold up the others: the first error is raised at the end.
        """
        if self._announces:
            self._get_dimmer().announce()
        failure = None
        for chip in self._chips:
            try:
                chip.show()
            except (OSError, RuntimeError) as error:  # Some buses raise the latter.
                if "pystack" in str(error) or "recursion" in str(error):
                    raise  # The stack is full, which is no failure of this chip.
                failure = failure or error
        if failure:
            raise failure

    @property
    def current_limit(self) -> "float | None":
        """The most that the chips' LEDs may draw together, in mA, or None. It takes effect at once.

        A frame that would draw more is dimmed by one factor on all the chips. Every LED of those
        chips counts, also one that is not part of this picture. A limit needs full drivers.
        """
        return self._limit.value if self._limit else None

    @current_limit.setter
    def current_limit(self, value: "float | None") -> None:
        value = limit_of(value)
        if value is not None and not self._limit:
            self._limit = self._get_dimmer().new_limit()
        if self._limit:
            self._limit.set(value)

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
