"""What a script has built. Its views say where each LED is; the light comes from the models."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from weakref import WeakKeyDictionary

from adafruit_is31fl_multi._drawing.led_map import LEDMap
from adafruit_is31fl_multi._drawing.panel import Panel as AnyCanvas
from adafruit_is31fl_multi._drawing.strip import Strip
from adafruit_is31fl_multi._drawing.view import View
from adafruit_is31fl_multi.basic import Chip
from adafruit_is31fl_multi.segments import Segments

from ..sim import Model
from . import figures
from .boards import board_figure, wired_figure
from .figures import LED, Figure
from .panels import Panel, chip_panel


class Build:
    """The figures that are worth drawing, and the model behind each driver."""

    def __init__(self) -> None:
        self.places: dict[Model, str] = {}
        """The bus of each model, to tell apart two that have one address."""
        self._models: WeakKeyDictionary[Chip, Model] = WeakKeyDictionary()
        self._figures: list[Figure] = []
        self._claimed: dict[Model, set[int]] = {}  # The outputs that belong to a figure.
        self._spares_were_lit: set[Model] = set()

    def connect(self, driver: Chip, model: Model) -> None:
        """Note which model a driver talks to."""
        self._models[driver] = model
        if figure := board_figure(driver, model):
            self._add(figure)

    def model_of(self, driver: Chip) -> Model | None:
        """Return the model that a driver talks to."""
        return self._models.get(driver)

    def add_board(self, names: Sequence[str], model: Model) -> None:
        """Note the board that another library drives, if we know it by any of these names."""
        if figure := wired_figure(names, model):
            self._add(figure)

    def add_view(self, view: View) -> None:
        """Note a strip, a canvas or a row of digits."""
        if not all(chip in self._models for chip in view.led_map.chips):
            return
        if isinstance(view, Strip):
            self._add(figures.strip(self._slots(view.led_map), len(view)))
        elif isinstance(view, AnyCanvas):
            planes = [self._slots(plane) for plane in view.tile.planes]
            self._add(figures.canvas(planes, view.width))
        elif isinstance(view, Segments):
            self._add(figures.digits(self._slots(view.led_map), len(view), view.encoder.bits))

    def _slots(self, leds: LEDMap) -> figures.Slots:
        return [
            None if owner == leds.empty else LED(self._models[leds.chips[owner]], place)
            for owner, place in zip(leds.owners, leds.places)
        ]

    def _add(self, figure: Figure) -> None:
        """Add a figure, and drop those whose LEDs all belong to higher or newer ones."""
        candidates = [*self._figures, figure]
        claimed: set[LED] = set()
        kept = set()
        for n in sorted(range(len(candidates)), key=lambda n: (-candidates[n].rank, -n)):
            leds = candidates[n].leds()
            if leds - claimed:
                kept.add(n)
                claimed |= leds
        self._figures = [each for n, each in enumerate(candidates) if n in kept]
        for model, output in figure.leds():
            outputs = range(len(model)) if figure.whole_chip else [output]
            self._claimed.setdefault(model, set()).update(outputs)

    def look_at(self, model: Model) -> None:
        """Note whether a model has light just now in LEDs that the figures leave spare."""
        if model not in self._claimed or model in self._spares_were_lit:
            return
        spares = set(range(len(model))) - self._claimed[model]
        if spares:  # This runs at every transfer, and a model's light takes time to work out.
            light = model.brightness
            if any(light[led] for led in spares):
                self._spares_were_lit.add(model)

    def snapshot(self, models: Sequence[Model]) -> tuple[Panel, ...]:
        """Return the figures, the models that have none, and spare LEDs that have been lit."""
        light = {model: model.brightness for model in self._claimed}
        panels = [figure.panel(light) for figure in self._figures]
        alike = Counter(model.address for model in models)
        for model in models:
            self.look_at(model)
            if model not in self._claimed or model in self._spares_were_lit:
                note = f", {self.places[model]}" if alike[model.address] > 1 else ""
                panels.append(chip_panel(model, without=self._claimed.get(model, ()), note=note))
        return tuple(panel for panel in panels if panel.dots)
