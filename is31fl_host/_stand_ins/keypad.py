"""CircuitPython's ``keypad``."""

from __future__ import annotations

import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from types import ModuleType

from .buttons import Button, Buttons
from .common import missing, module, ticks
from .rules import PinOwner, Rules


@dataclass(unsafe_hash=True)
class Event:
    """A key goes down or comes up."""

    key_number: int = 0
    pressed: bool = True
    timestamp: int = field(default_factory=lambda: ticks(1000), compare=False)

    @property
    def released(self) -> bool:
        return not self.pressed

    def __repr__(self) -> str:
        return f"<Event: key_number {self.key_number} {'pressed' if self.pressed else 'released'}>"


class EventQueue:
    """Every event is known from the start, and comes out once its time has come."""

    overflowed = False

    def __init__(self, keys: Sequence[Button]) -> None:
        now = time.monotonic()
        events = [(now, number, True) for number, key in enumerate(keys) if key.pressed]
        events += [
            (at, number, down) for number, key in enumerate(keys) for at, down in key.edges()
        ]
        self._events = sorted(events)

    def __len__(self) -> int:
        now = time.monotonic()
        return sum(at <= now for at, *_ in self._events)

    def get(self) -> Event | None:
        if not self:
            return None
        at, number, pressed = self._events.pop(0)
        return Event(number, pressed, ticks(1000, at))

    def get_into(self, event: Event) -> bool:
        found = self.get()
        vars(event).update(vars(found or event))
        return found is not None

    def clear(self) -> None:
        del self._events[: len(self)]


class _Scanner(PinOwner):
    _OWN_KEYWORDS: tuple[str, ...]  # Besides those that every scanner takes.

    def __init__(self, keys: Sequence[Button]) -> None:
        self._key_count = len(keys)
        self._events = EventQueue(keys)

    def _claim(self, pins: Sequence[object], if_repeated: str) -> None:
        for pin in pins:  # The firmware's errors speak of row_pins, even for Keys.
            self.rules.claim(self, pin, "object in row_pins")
        if len(set(pins)) < len(pins):
            self.rules.would_raise(TypeError(if_repeated), "Give each pin once")

    def _check_surplus(self, arguments: Sequence[object], keywords: dict[str, object]) -> None:
        allowed = (*self._OWN_KEYWORDS, "interval", "max_events", "debounce_threshold")
        unknown = [keyword for keyword in keywords if keyword not in allowed]
        self.rules.check_surplus(arguments, unknown, f"Its keywords are {', '.join(allowed)}")

    @property
    def key_count(self) -> int:
        self._check_in_use()
        return self._key_count

    @property
    def events(self) -> EventQueue:
        self._check_in_use()
        return self._events

    def reset(self) -> None:
        """A board would report the keys that are down once more."""
        self._check_in_use()


def keypad(buttons: Buttons, rules: Rules) -> ModuleType:
    """Return the module."""

    class Keys(_Scanner):
        _OWN_KEYWORDS = ("value_when_pressed", "pull")

        def __init__(
            self, pins: Sequence[object], *, value_when_pressed: bool, **settings: object
        ) -> None:
            pins = list(pins)
            self._check_surplus((), settings)
            self._claim(pins, if_repeated="row_pins contains duplicate pins")
            super().__init__([buttons.wire(pin) for pin in pins])

    class KeyMatrix(_Scanner):
        _OWN_KEYWORDS = ("columns_to_anodes",)

        def __init__(
            self,
            row_pins: Sequence[object],
            column_pins: Sequence[object],
            *surplus: object,
            **settings: object,
        ) -> None:
            self._check_surplus(surplus, settings)
            self._claim(
                [*row_pins, *column_pins],
                if_repeated="row_pins and column_pins contain duplicate pins",
            )
            self._columns = len(column_pins)
            super().__init__(
                [buttons.wire(row) & buttons.wire(pin) for row in row_pins for pin in column_pins]
            )

        def key_number_to_row_column(self, key_number: int) -> tuple[int, int]:
            return divmod(key_number, self._columns)

        def row_column_to_key_number(self, row: int, column: int) -> int:
            return row * self._columns + column

    Keys.rules = KeyMatrix.rules = rules
    return module(
        "keypad",
        Event=Event,
        EventQueue=EventQueue,
        Keys=Keys,
        KeyMatrix=KeyMatrix,
        ShiftRegisterKeys=missing("keypad.ShiftRegisterKeys"),
    )
