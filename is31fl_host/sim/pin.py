"""A pin between the program and a model."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Callable


class SimulatedPin:
    """Stands in for a ``DigitalInOut`` that drives an input of a chip."""

    def __init__(
        self, value: bool = False, on_edge: "Callable[[bool], None] | None" = None
    ) -> None:
        self._value = value
        self._on_edge = on_edge

    @property
    def value(self) -> bool:
        """The level on the wire."""
        return self._value

    @value.setter
    def value(self, value: bool) -> None:
        if bool(value) != self._value:
            self._value = bool(value)
            if self._on_edge:
                self._on_edge(self._value)

    def switch_to_output(self, value: bool = False, drive_mode: object = None) -> None:
        """Drive the wire."""
        self.value = value
