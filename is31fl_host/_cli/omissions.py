"""Calls that a script has left out, so that its LEDs stay dark or still."""

from __future__ import annotations

from typing import Callable

from adafruit_is31fl_multi.basic import Chip
from adafruit_is31fl_multi.basic._paged import PagedChip
from adafruit_is31fl_multi.basic.is31fl3196 import IS31FL3196


def is_set_to_breathe(driver: Chip) -> bool:
    """Return whether a script has turned any breathing on."""
    if isinstance(driver, PagedChip):
        return driver.breathing_enabled or any(driver.led_mode)
    if isinstance(driver, IS31FL3196):
        return any(driver.group(n).breathing for n in (1, 2))
    return getattr(driver, "breathing_enabled", False)


class Omissions:
    """Follows one driver's calls from its construction on. ``name`` is what a warning calls it."""

    def __init__(self, driver: Chip, name: str) -> None:
        self._driver = driver
        self._name = name
        self._was_drawn_on = self._has_ever_shown_light = self._last_showed_light = False
        self._has_started = False
        for method in "show", "store_frame":
            self._before(method, self._note_showing)
        for method in "update_times", "breathe":
            self._before(method, self._note_starting)

    def _before(self, method: str, note: Callable[[], None]) -> None:
        if not hasattr(self._driver, method):
            return
        original = getattr(self._driver, method)

        def watched(*arguments: object, **keywords: object) -> object:
            note()
            return original(*arguments, **keywords)

        vars(self._driver)[method] = watched

    def _note_showing(self) -> None:
        self._last_showed_light = any(self._driver.buffer)
        self._has_ever_shown_light |= self._last_showed_light

    def _note_starting(self) -> None:
        self._has_started = True

    def look(self) -> bool:
        """Note and return whether anything is drawn in the buffer just now."""
        is_drawn_on = any(getattr(self._driver, "buffer", b""))  # A new driver has none yet.
        self._was_drawn_on |= is_drawn_on
        return is_drawn_on

    def warnings(self, ran_to_its_end: bool) -> list[str]:
        """Return what there is to say as the script has ended."""
        found = []
        ends_dark = self.look() and ran_to_its_end and not self._last_showed_light
        if ends_dark or (self._was_drawn_on and not self._has_ever_shown_light):
            found.append(
                f"warning: something was drawn on {self._name}, but show() was never called after "
                "that. A canvas needs it, and so does anything whose auto_write is off"
            )
        needs_starting = hasattr(self._driver, "update_times") and not self._has_started
        if needs_starting and is_set_to_breathe(self._driver):
            found.append(
                f"warning: breathing was set up on {self._name}, but update_times() was never "
                "called. The chip needs that to take the times"
            )
        return found
