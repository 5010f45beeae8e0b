"""Why a run never lit an LED.

A program may be dark on purpose, as one that waits for a button is. So a cause is named only where
the script has tried to make light.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from adafruit_is31fl_multi._core.matrix import Matrix
from adafruit_is31fl_multi._drawing.colors import components
from adafruit_is31fl_multi._drawing.panel import Panel
from adafruit_is31fl_multi._drawing.scroller import Scroller
from adafruit_is31fl_multi._drawing.view import View
from adafruit_is31fl_multi._inputs import level_of
from adafruit_is31fl_multi._inputs.sequences import is_sequence
from adafruit_is31fl_multi.basic import Chip
from adafruit_is31fl_multi.basic._paged import PagedChip

from .._watching import after_each_call, calls_of, new_views
from ..sim import Model
from .clipping import Clipping
from .omissions import is_set_to_breathe

# A setting, and the value at which a chip stays dark. No part has them all.
_DARK_SETTINGS = (
    ("enabled", False),
    ("hardware_shutdown", True),
    ("global_current", 0),
    ("current", 0),
)
_PER_LED_SETTINGS = ("output_enabled", "scaling", "calibration")
_SMALLEST_LIKELY_LIMIT = 10  # In mA. A lower one was probably meant as amperes.


def _has_setting(owner: Chip | View, name: str) -> bool:
    """Return whether the library gives a driver or a view this setting.

    A script's subclass may use the name for something else, and that does not count.
    """
    defined_in = next((kind for kind in type(owner).__mro__ if name in vars(kind)), object)
    return defined_in.__module__.startswith("adafruit_is31fl_multi.") and hasattr(owner, name)


def _causes_in_chip(driver: Chip) -> Iterator[str]:
    """Yield each of a driver's settings that keeps what is in its buffer dark."""
    for name, dark_value in _DARK_SETTINGS:
        if _has_setting(driver, name) and getattr(driver, name) == dark_value:
            yield f"{name} is {dark_value}"
    drawn = [led for led, level in enumerate(driver.buffer) if level]
    for name in _PER_LED_SETTINGS:
        values = getattr(driver, name) if _has_setting(driver, name) else None
        if values is not None and not any(values[led] for led in drawn):
            yield f"{name} is {values[drawn[0]]} for every LED that was drawn"
    if getattr(driver, "audio_enabled", False):
        yield "audio_enabled makes the light follow a sound, and the simulator's input is silent"


def _causes_in_dimming(dimmer: Chip | View, highest_level: int) -> Iterator[str]:
    """Yield each way in which a driver or a view dims a picture to nothing."""
    brightness, gamma, limit = (
        getattr(dimmer, name) if _has_setting(dimmer, name) else None
        for name in ("brightness", "gamma", "current_limit")
    )
    if brightness is not None and round(highest_level * brightness) == 0:
        yield f"a brightness of {brightness:g} dims every level to 0. Full brightness is 1"
    if gamma is not None and gamma[highest_level] == 0:
        yield f"gamma turns a level as low as {highest_level} into 0"
    if limit is not None and limit < _SMALLEST_LIKELY_LIMIT:
        yield f"current_limit is only {limit:g} mA. It counts milliamperes, not amperes"


def _low_sdb(models: Sequence[Model]) -> str | None:
    for model in models:
        if not model.sdb.value:
            return f"On the {model.part} at 0x{model.address:02X}, SDB is low. Drive that pin high"
    return None


def _breathes_up_to_its_levels(driver: Chip) -> bool:
    # A paged chip's breath reaches the full current, whatever the LED's level.
    return is_set_to_breathe(driver) and not isinstance(driver, PagedChip)


class Darkness:
    """Gathers evidence until any model has light."""

    def __init__(self) -> None:
        self._was_lit = False
        self._drivers: dict[Chip, str] = {}  # With what a warning calls each.
        self._views: list[View] = []
        self._has_shown_levels = False
        self._dark_setting: str | None = None
        self._highest_level_given = 0.0  # Before the library has cut its fraction off.
        self._has_scroller = self._has_scrolled = False
        self._clipping = Clipping()

    def look_at(self, model: Model) -> None:
        """Note whether a model has light just now."""
        if not self._was_lit and any(model.brightness):
            self._was_lit = True

    def follow(self, driver: Chip, name: str) -> None:
        """Watch what a new driver shows."""
        self._drivers[driver] = name
        for method in "show", "store_frame":
            after_each_call(driver, method, lambda: self._note_frame(driver))
        if isinstance(driver, Matrix):
            self._clipping.follow(driver, name)

    def add_view(self, view: View) -> None:
        """Note a strip, a canvas or a row of digits, which can dim its chips."""
        if not self._was_lit:
            self._views.append(view)
            if isinstance(view, Panel):
                self._clipping.follow(view, "the canvas")

    def _note_frame(self, driver: Chip) -> None:
        # The settings are read now, since a "with" block changes them as it ends.
        if self._was_lit or not any(driver.buffer):
            return
        self._has_shown_levels = True
        highest_level = max(driver.buffer)
        causes = [*_causes_in_dimming(driver, highest_level), *_causes_in_chip(driver)]
        for view in self._views:
            if driver in view.led_map.chips:
                causes += _causes_in_dimming(view, highest_level)
        if causes:
            self._dark_setting = f"On {self._drivers[driver]}, {causes[0]}"

    def _note_level(self, value: float, name: str = "level") -> None:
        if "gamma" not in name:  # The items of that table are not drawn.
            self._highest_level_given = max(self._highest_level_given, float(value))

    def _note_color(self, color: Iterable[float]) -> None:
        if is_sequence(color):  # Otherwise it is 0xRRGGBB, which has no fraction.
            for component in color:
                self._note_level(component)

    def _note_scroller(self, scroller: Scroller) -> None:
        self._has_scroller = True
        after_each_call(scroller, "step", self._note_step)  # update() calls this too.

    def _note_step(self) -> None:
        self._has_scrolled = True

    @contextmanager
    def watching(self) -> Iterator[None]:
        """Meanwhile, the script's levels, colours and scrollers are noted."""
        with (
            calls_of(level_of, self._note_level),
            calls_of(components, self._note_color),
            new_views(Scroller, self._note_scroller),
        ):
            yield

    def _cause(self, models: Sequence[Model]) -> str | None:
        if self._has_shown_levels:
            return self._dark_setting or _low_sdb(models)
        if self._has_scroller and not self._has_scrolled:
            return "A scroller was made, but its update() was never called. Call that in a loop"
        if 0 < self._highest_level_given < 1:
            return (
                f"The highest level was {self._highest_level_given:g}, which counts as 0. Levels "
                "and the parts of a colour run from 0 to 255, not from 0 to 1"
            )
        for driver, name in self._drivers.items():
            if _breathes_up_to_its_levels(driver):
                return (
                    f"On {name}, an LED breathes up to its level, and every level is 0. Set the "
                    "levels too, such as with fill(255)"
                )
        return self._clipping.cause

    def warnings(self, models: Sequence[Model]) -> list[str]:
        """Return the likely cause if none of the run's models has ever had light, or nothing."""
        for model in models:
            self.look_at(model)
        cause = None if self._was_lit else self._cause(models)
        return [f"warning: no LED was ever lit. {cause}"] if cause else []
