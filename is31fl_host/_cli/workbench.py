"""The surroundings of a script under ``is31fl run``: its buses, and what it builds on them."""

from __future__ import annotations

import argparse
import threading
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from adafruit_is31fl_multi._drawing.panel import Panel as AnyCanvas
from adafruit_is31fl_multi._drawing.strip import Strip
from adafruit_is31fl_multi._drawing.view import View
from adafruit_is31fl_multi.basic import Chip
from adafruit_is31fl_multi.segments import Segments

from .._appearance import Panel
from .._appearance.build import Build
from .._stand_ins import circuitpython, micropython, smbus, usb
from .._stand_ins.buses import Guarded, Wire
from .._stand_ins.buttons import Buttons
from .._stand_ins.common import replaced
from .._stand_ins.digitalio import digitalio
from .._stand_ins.header import Header
from .._stand_ins.keypad import keypad
from .._stand_ins.rules import Rules
from .._stand_ins.timers import Scheduler
from .._watching import new_drivers, new_views
from ..sim import Clock, Model
from .darkness import Darkness
from .devices import load_devices
from .mistakes import Mistakes
from .mixed_firmwares import check_for_micropython
from .omissions import Omissions
from .options import CommandError
from .other_drivers import OtherDriver, calling_smbus, new_adafruit_drivers
from .parts import PARTS, USUAL, part_of
from .target import Target


class Workbench:
    """Without ``--chip``, each simulated bus has the four usual chips at their default addresses,
    and each driver that the script makes gets a model. Only models that it writes to are shown."""

    def __init__(self, options: argparse.Namespace) -> None:
        self._options = options
        self._lock = threading.RLock()  # Held for each transfer, and while a frame is taken.
        self._build = Build()
        self._buses: dict[str, Guarded] = {}
        self._scheduler = Scheduler()
        self._header = Header(Buttons(options.press), options.wire, self._lock)
        self._rules = Rules()
        self._mistakes = Mistakes()
        self._omissions: dict[Chip, Omissions] = {}
        self._darkness = Darkness()
        self._warnings: list[str] = []
        self._stuck = False
        # Drivers that have yet to write, by address.
        self._newcomers: dict[int, Chip | OtherDriver] = {}
        self._devices: list[Any] = []
        self._clock = Clock(realtime=True)
        self.target = Target(options, None if options.hardware else Wire(self, self._clock, ""))
        if options.devices:
            load_devices(options.devices, self.target.bus)
            self._devices = list(self.target.bus.chips)
        if options.chip:
            self.target.open(options.chip)
            self.check_wires(all_chips_are_known=True)

    def spares(self) -> Sequence[Model]:
        options, strict = self._options, not self._options.lenient
        if not options.chip:
            return [PARTS[name].model(strict=strict) for name in USUAL]
        where = {} if options.address is None else {"address": options.address}
        try:
            return [PARTS[options.chip].model(strict=strict, **where)]
        except ValueError:
            return []  # The driver refuses the address too, and says more.

    def ordered(self, address: int) -> Model | None:
        if self._options.chip or address not in self._newcomers:
            return None
        part = part_of(self._newcomers[address].part_number)
        return part.model(address, strict=not self._options.lenient)

    def reached(self, address: int, device: object, place: str) -> None:
        driver = self._newcomers.pop(address, None)
        if isinstance(device, Model):
            self._build.places[device] = place
            # This transfer may put out what no frame has seen.
            self._build.look_at(device)
            self._darkness.look_at(device)
            self._header.add_chip(device)
            if device not in self.target.models:
                self.target.models.append(device)
            if isinstance(driver, Chip):
                self._build.connect(driver, device)
            elif driver:
                device.strict = device.strict and not driver.lenient
                self._build.add_board(driver.boards, device)

    def _find_bus(self, pins: str) -> Guarded:
        """Return the bus on some pins. The first is the target's, and on hardware all are."""
        if self._options.hardware:
            return self._buses.setdefault("", Guarded(self.target.bus, self._lock))
        if pins not in self._buses:
            wire: Any = self.target.bus
            if self._buses:
                wire = Wire(self, self._clock, pins)
                wire.chips += self._devices
                self.target.other_buses.append(wire)
            wire.place = pins
            self._buses[pins] = Guarded(wire, self._lock)
        return self._buses[pins]

    def _note_driver(self, driver: Chip, bus: object, address: int) -> None:
        name = f"the {driver.part_number} at 0x{address:02X}"
        with self._lock:
            self.target.drivers.append(driver)
            self._mistakes.follow(driver)
            self._omissions[driver] = Omissions(driver, name)
            self._darkness.follow(driver, name)
            self._expect(driver, address)

    def _expect(self, driver: Chip | OtherDriver | None, address: int) -> None:
        if driver is not None and not self._options.hardware:
            self._newcomers[address] = driver

    def _note_view(self, view: View) -> None:
        with self._lock:
            self._build.add_view(view)
            self._darkness.add_view(view)
            models = [self._build.model_of(chip) for chip in view.led_map.chips]
            for model in models:
                if model is not None and models.count(model) > 1:
                    self._warnings.append(
                        f"warning: two drivers in one strip or canvas have address "
                        f"0x{model.address:02X} on the same bus, so they draw on one chip"
                    )

    def snapshot(self) -> tuple[Panel, ...]:
        """Return what the build shows just now."""
        with self._lock:
            for omissions in self._omissions.values():
                omissions.look()
            for model in self.target.models:
                self._darkness.look_at(model)
            return self._build.snapshot(self.target.models)

    def check_locks(self, seconds: float) -> bool:
        """Note and return whether the script has waited this long for a lock that it holds itself.

        Call it before the script is interrupted, since that too can leave a lock taken.
        """
        self._stuck = any(bus.stuck(seconds) for bus in list(self._buses.values()))
        return self._stuck

    def check_wires(self, all_chips_are_known: bool) -> None:
        """Refuse a ``--wire`` to a pin that its chip does not have."""
        with self._lock:
            if misfit := self._header.misfit(all_chips_are_known):
                raise CommandError(misfit)

    def prepare_reload(self) -> None:
        """Free the pins and the buses for the script's next start. The chips go on as they are."""
        self._rules.deinit_all()
        for bus in self._buses.values():
            if bus.is_locked:
                bus.unlock()

    def waive_locks(self) -> None:
        """Let whatever tidies up after the script use the buses, also one that is left locked."""
        for bus in list(self._buses.values()):
            bus.waive_lock()

    def darken(self) -> Exception | None:
        """Do ``Target.darken``, and keep the script's threads off the buses meanwhile."""
        with self._lock:
            self._header.disconnect()
            return self.target.darken()

    def failed(self) -> bool:
        """Return whether something went wrong that did not end the script with an error."""
        return self._stuck or self._scheduler.raised or self._mistakes.raised

    def _reasons_for_missing_light(self, cut_short: bool) -> list[str]:
        omitted = [line for each in self._omissions.values() for line in each.warnings(cut_short)]
        if omitted or not self.target.models:  # Hardware has no models, so its light is unknown.
            return omitted
        return self._darkness.warnings(self.target.models)

    def notices(self, cut_short: bool, raised: bool) -> list[str]:
        """Return what there is to say after a run. A ``cut_short`` one ended with its script. A
        script that has ``raised`` may only have failed to get as far as a missing call."""
        found = [*self._mistakes.warnings.values(), *dict.fromkeys(self._warnings)]
        if not self._options.hardware:  # A real bus is a computer's, where Blinka's rules hold.
            found += self._rules.warnings.values()
        if not raised:
            found += self._reasons_for_missing_light(cut_short)
            found += self._header.unused()
        for model in self.target.models if self._options.lenient else ():
            found += [f"warning: {warning}" for warning in model.warnings]
        for state, verb in ("breathing", "breathes"), ("playing", "plays"):
            if cut_short and any(getattr(model, state, None) for model in self.target.models):
                found.append(
                    f"the script has ended, but a chip still {verb}: add --seconds 5 to watch"
                )
        if self._stuck:
            found.append(
                "the script waits for the I2C bus, which it has locked itself, and a board would "
                "hang here: call unlock() after try_lock() and scan()"
            )
        return found

    @contextmanager
    def installed(self) -> Iterator[None]:
        """Meanwhile, a board's modules lead here, and what the script makes is noted."""
        simulated, script_runs = not self._options.hardware, threading.Event()
        script = Path(self._options.script)
        modules = circuitpython.modules(self._find_bus, self._rules, simulated, script_runs)
        modules.update(smbus.modules(self._find_bus, lambda at: self._expect(calling_smbus(), at)))
        modules.update(micropython.modules(self._find_bus, self._header, self._scheduler))
        if simulated:
            modules["digitalio"] = digitalio(self._header, self._rules)
            modules["keypad"] = keypad(self._header.buttons, self._rules)
            modules.update(usb.modules(script, self._rules))
        check_for_micropython(script, self._rules)
        with (
            replaced(modules),
            micropython.additions(),
            new_drivers(self._note_driver),
            new_adafruit_drivers(self._expect),
            new_views(Strip, self._note_view),
            new_views(AnyCanvas, self._note_view),
            new_views(Segments, self._note_view),
            self._mistakes.watching(),
            self._darkness.watching(),
            closing(self._scheduler),
        ):
            self._header.buttons.start()
            script_runs.set()
            try:
                yield
            finally:
                script_runs.clear()
                self.waive_locks()
