"""The presses that ``--press`` asks for, and the pins that they reach."""

from __future__ import annotations

import re
import time
from collections.abc import Sequence
from typing import NamedTuple


class Press(NamedTuple):
    """The name of a pin, the second at which its button goes down, and how long it is held."""

    pin: str
    at: float
    hold: float = 0.2


def is_name_of(name: str, pin: object) -> bool:
    """Return whether an option's name means a script's pin.

    MicroPython's pins are numbers, so there GP2, GPIO2 and D2 all mean 2.
    """
    if isinstance(pin, int):
        return re.sub(r"(?i)^(GPIO|GP|IO|D)", "", name) == str(pin)
    return name.upper() == str(pin).upper()


class Buttons:
    """The buttons of one run."""

    def __init__(self, presses: Sequence[Press]) -> None:
        self._presses = sorted(presses, key=lambda press: press.at)
        self._made: list[object] = []
        self._origin = time.monotonic()

    def start(self) -> None:
        """Count the times from now."""
        self._origin = time.monotonic()

    def wire(self, pin: object) -> Button:
        """Return the button on a pin that the script has made."""
        self._made.append(pin)
        spans: list[tuple[float, float]] = []
        for press in self._presses:
            if is_name_of(press.pin, pin):
                start, end = self._origin + press.at, self._origin + press.at + press.hold
                if spans and start <= spans[-1][1]:  # It joins the press before.
                    start, earlier_end = spans.pop()
                    end = max(end, earlier_end)
                spans.append((start, end))
        return Button(spans)

    def unused(self) -> list[str]:
        """Return the names that no pin of the script has."""
        names = dict.fromkeys(press.pin for press in self._presses)
        return [name for name in names if not any(is_name_of(name, pin) for pin in self._made)]


class Button:
    """:param spans: The start and the end of each press, by ``time.monotonic()``."""

    def __init__(self, spans: Sequence[tuple[float, float]]) -> None:
        self.spans = spans

    def __and__(self, other: Button) -> Button:
        """Return the key of a matrix, which is down while both its lines are pressed."""
        both = [(max(a, c), min(b, d)) for a, b in self.spans for c, d in other.spans]
        return Button([(start, end) for start, end in both if start < end])

    @property
    def pressed(self) -> bool:
        now = time.monotonic()
        return any(start <= now < end for start, end in self.spans)

    def edges(self) -> list[tuple[float, bool]]:
        """Return the time of each change that is yet to come, and whether it is a press."""
        now = time.monotonic()
        every = [edge for start, end in self.spans for edge in ((start, True), (end, False))]
        return [edge for edge in every if edge[0] > now]
