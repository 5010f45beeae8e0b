"""What CircuitPython refuses, although Blinka or a stand-in lets it pass.

The script goes on, and gets a warning with the error that the firmware has for it.
"""

from __future__ import annotations

import sys
import traceback
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

DEINITIALIZED = "Object has been deinitialized and can no longer be used. Create a new object."
_Self = TypeVar("_Self", bound="PinOwner")


class Pin(str):
    """A pin of ``board``, which is its name."""


class _Claim(NamedTuple):
    owner: PinOwner
    place: str  # Where the script made that.


def _place_in_script() -> str:
    """Return the file and the line that the user's own code has reached."""
    for frame, line in traceback.walk_stack(sys._getframe()):  # noqa: SLF001
        path = Path(frame.f_code.co_filename)
        is_installed = any(part.endswith("-packages") for part in path.parts)
        is_library = frame.f_globals.get("__name__", "").startswith(("adafruit_", "is31fl_host"))
        if not (is_installed or is_library):
            return f"{path.name}, line {line}"
    return "a library"


class Rules:
    """Collects the errors that the firmware would have raised, and knows which pins are in use."""

    def __init__(self) -> None:
        self.warnings: dict[str, str] = {}
        """The first for each line of the script."""
        self._claims: dict[str, _Claim] = {}

    def would_raise(self, error: Exception, advice: str = "", place: str | None = None) -> None:
        """Note an error for a ``place``, which by default is the line that the script is at."""
        place = place or _place_in_script()
        warning = f'warning: {place}: CircuitPython would raise "{type(error).__name__}: {error}"'
        self.warnings.setdefault(place, f"{warning}. {advice}" if advice else warning)

    def check_surplus(
        self, arguments: Sequence[object], keywords: Sequence[str], advice: str
    ) -> None:
        """Note the arguments and the keywords that the firmware's own function does not take."""
        if arguments:
            self.would_raise(TypeError("extra positional arguments given"), advice)
        for keyword in keywords:
            self.would_raise(TypeError(f"unexpected keyword argument {keyword!r}"), advice)

    def claim(self, owner: PinOwner, pin: object, name: str) -> None:
        """Note that an object uses a pin, which the firmware's errors call by this ``name``."""
        if not isinstance(pin, Pin):
            error = TypeError(f"{name} must be of type Pin, not {type(pin).__name__}")
            self.would_raise(error, "Give a pin of the board module, such as board.GP2")
            return
        earlier = self._claims.get(pin)
        if earlier and earlier.owner is owner:
            return
        if earlier:
            advice = f"It was taken at {earlier.place}: use that object, or deinit() it first"
            self.would_raise(ValueError(f"{pin} in use"), advice)
        self._claims[pin] = _Claim(owner, _place_in_script())

    def release(self, owner: PinOwner) -> None:
        """Free an object's pins."""
        self._claims = {pin: each for pin, each in self._claims.items() if each.owner is not owner}

    def deinit_all(self) -> None:
        """Free every pin, as the firmware does between two runs of a program."""
        for claim in list(self._claims.values()):
            claim.owner.deinit()


class PinOwner:
    """An object that has pins until its ``deinit()``. A subclass gives it ``rules``."""

    rules: Rules
    _is_deinitialized = False

    def _check_in_use(self) -> None:
        if self._is_deinitialized:
            self.rules.would_raise(ValueError(DEINITIALIZED))

    def __setattr__(self, name: str, value: object) -> None:
        kind = type(self)
        is_script_s_subclass = not kind.__module__.startswith("is31fl_host")
        if not (name.startswith("_") or hasattr(kind, name) or is_script_s_subclass):
            error = AttributeError(f"can't set attribute {name!r}")
            self.rules.would_raise(error, f"{kind.__name__} has no such setting")
        super().__setattr__(name, value)

    def deinit(self) -> None:
        self._is_deinitialized = True
        self.rules.release(self)

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()
