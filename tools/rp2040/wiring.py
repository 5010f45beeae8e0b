"""What is wired to the emulated RP2040."""

from __future__ import annotations

from collections.abc import Mapping

from is31fl_host.sim import Clock, Model, SimulatedBus, SimulatedPin


class EmulatedClock(Clock):
    """A clock whose real time is the processor's, so that a wait that is too short shows."""

    processor = 0.0

    @property
    def stopwatch(self) -> float:
        return self._advanced + self.processor


class Wiring:
    """A simulated bus on both I2C ports, and models' pins on any of GP2, GP3, GP6 and GP7."""

    def __init__(
        self, bus: SimulatedBus | None = None, pins: Mapping[int, SimulatedPin] | None = None
    ) -> None:
        self.bus = bus or SimulatedBus()
        self._pins = pins or {}

    def answer(self, kind: str, seconds: float, *details: object) -> object:
        """Take a message from the emulator, and return the reply."""
        if isinstance(self.bus.clock, EmulatedClock):
            self.bus.clock.processor = seconds
        self.bus.try_lock()
        try:
            return getattr(self, "_" + kind)(*details)
        finally:
            self.bus.unlock()

    def _pin(self, number: int, high: bool) -> None:
        if number in self._pins:
            self._pins[number].value = high

    def _connect(self, address: int) -> bool:
        return self.bus.probe(address)

    def _write(self, address: int, data: list[int]) -> bool:
        try:
            self.bus.writeto(address, bytes(data))
        except (OSError, KeyboardInterrupt):  # A wire has one way to fail.
            return False
        return True

    def _read(self, address: int, place: int) -> int:
        # A read's length is not known. A model goes on where it was, and others begin again.
        device = next(chip for chip in self.bus.chips if chip.address == address)
        return device.read(1 if isinstance(device, Model) else place + 1)[-1]
