"""The microcontroller's pins, and what ``--press`` and ``--wire`` put on them."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..sim import Model
from .buttons import Button, Buttons, is_name_of

# The chips' pins by their datasheets' names, each with the attribute that a model has for it.
_CHIP_INPUTS = {"SDB": "sdb", "IICRST": "iicrst"}
_CHIP_OUTPUTS = {"INTB": "intb", "V_BM": "breathing_mark"}
CHIP_PINS = {**_CHIP_INPUTS, **_CHIP_OUTPUTS}


class Jumper(NamedTuple):
    """One ``--wire``. With no ``address``, it goes to every chip that has ``chip_pin``."""

    pin: str
    chip_pin: str
    address: int | None = None

    def __str__(self) -> str:
        where = "" if self.address is None else f"@0x{self.address:02X}"
        return f"--wire {self.pin}={self.chip_pin}{where}"

    def addressed(self, chips: Sequence[Model]) -> list[Model]:
        """Return the chips that it is meant for, whether or not they have its pin."""
        return [chip for chip in chips if self.address in (None, chip.address)]

    def joined(self, chips: Sequence[Model]) -> list[Model]:
        """Return the chips that it is joined to."""
        return [chip for chip in self.addressed(chips) if hasattr(chip, CHIP_PINS[self.chip_pin])]


class Line:
    """One pin that the script has made, with its button and its jumpers.

    :param chips: The run's models, which come one by one as the script writes to them.
    :param guard: Held while a model is used, so that no frame is taken meanwhile.
    """

    def __init__(
        self,
        button: Button,
        jumpers: Sequence[Jumper],
        chips: Sequence[Model],
        guard: threading.RLock,
    ) -> None:
        self.button, self.jumpers = button, jumpers
        self.is_output = self.was_read = False
        self._chips, self._guard = chips, guard
        self._output_level = self._is_pulled_up = False

    def set_output(self, is_output: bool) -> None:
        self.is_output = is_output
        self.drive_chips()

    def set_output_level(self, level: bool) -> None:
        self._output_level = level
        self.drive_chips()

    def set_pull_up(self, is_pulled_up: bool) -> None:
        self._is_pulled_up = is_pulled_up
        self.drive_chips()

    @property
    def own_level(self) -> bool:
        """The level that the microcontroller gives it. A pin that floats counts as low."""
        return self._output_level if self.is_output else self._is_pulled_up

    @property
    def is_driven_by_chips(self) -> bool:
        return any(jumper.chip_pin in _CHIP_OUTPUTS for jumper in self.jumpers)

    def read(self) -> bool:
        """Return the level on the pin. A pressed button turns an input's own level round."""
        self.was_read = True
        if self.is_output:
            return self.own_level
        if not self.is_driven_by_chips:
            return self.own_level != self.button.pressed
        with self._guard:  # The line has a pull-up resistor, and any chip can pull it low.
            return False not in [getattr(chip, name) for chip, name in self._ends(_CHIP_OUTPUTS)]

    def drive_chips(self) -> None:
        """Give the line's level to the chips' inputs that it is joined to."""
        with self._guard:
            for chip, name in self._ends(_CHIP_INPUTS):
                getattr(chip, name).value = self.own_level

    def _ends(self, chip_pins: dict[str, str]) -> Iterator[tuple[Model, str]]:
        """Yield each chip that is joined by one of these pins, with that pin's attribute."""
        for jumper in self.jumpers:
            if jumper.chip_pin in chip_pins:
                for chip in jumper.joined(self._chips):
                    yield chip, chip_pins[jumper.chip_pin]


class Header:
    """The pins of one run. A jumper has no effect until the script has made its pin."""

    def __init__(self, buttons: Buttons, jumpers: Sequence[Jumper], guard: threading.RLock) -> None:
        self.buttons = buttons
        self._jumpers, self._guard = jumpers, guard
        self._lines: dict[str, Line] = {}
        self._chips: list[Model] = []
        self._is_connected = True

    def line(self, pin: object) -> Line:
        """Return a pin's line, which every object that the script makes for that pin shares."""
        with self._guard:
            if str(pin) not in self._lines:
                jumpers = [jumper for jumper in self._jumpers if is_name_of(jumper.pin, pin)]
                line = Line(self.buttons.wire(pin), jumpers, self._chips, self._guard)
                self._lines[str(pin)] = line
            return self._lines[str(pin)]

    def add_chip(self, chip: Model) -> None:
        """Join a model to its jumpers, unless that is done."""
        if self._is_connected and chip not in self._chips:
            self._chips.append(chip)
            for line in self._lines.values():
                line.drive_chips()

    def disconnect(self) -> None:
        """Take the jumpers off, so that every chip listens to the bus again."""
        for chip in self._chips:
            chip.sdb.value = True
            if iicrst := getattr(chip, "iicrst", None):
                iicrst.value = False
        self._chips.clear()
        self._is_connected = False

    def misfit(self, all_chips_are_known: bool) -> str | None:
        """Return what is wrong, if a jumper's chips all lack its pin.

        Another chip may be yet to come, so until then only a pin that has been read is judged.
        """
        read = [jumper for line in self._lines.values() if line.was_read for jumper in line.jumpers]
        for jumper in self._jumpers if all_chips_are_known else read:
            chips = jumper.addressed(self._chips)
            if chips and not jumper.joined(chips):
                pins = ", ".join(pin for pin, name in CHIP_PINS.items() if hasattr(chips[0], name))
                return f"{jumper}: an {chips[0].part} has no {jumper.chip_pin} pin, only {pins}"
        return None

    def unused(self) -> Iterator[str]:
        """Yield a line for each press and each jumper that has done nothing."""
        for pin in self.buttons.unused():
            yield f"--press {pin} did nothing: the script made no such pin"
        made = [jumper for line in self._lines.values() for jumper in line.jumpers]
        for jumper in self._jumpers:
            if jumper not in made:
                yield f"{jumper} did nothing: the script made no such DigitalInOut or machine.Pin"
            elif not jumper.addressed(self._chips):
                yield f"{jumper} did nothing: the script used no such chip"
