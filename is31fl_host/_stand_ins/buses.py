"""The simulated buses of a script. Chips and multiplexers appear where the script expects them."""

from __future__ import annotations

import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from typing import Any, Callable, Protocol

from ..sim import Clock, Model, SimulatedBus

_MULTIPLEXERS = range(0x70, 0x78)
_PATIENCE = 100  # Fewer tries in a row are a script that asks, not one that waits.


class Stockroom(Protocol):
    """Decides what answers on a wire."""

    def spares(self) -> Sequence[Model]:
        """Return new models, which answer at their addresses while nothing else does."""

    def ordered(self, address: int) -> Model | None:
        """Return a new model for a driver that has just been made for this address."""

    def reached(self, address: int, device: object, place: str) -> None:
        """Note what a write to this address goes to."""


class Wire(SimulatedBus):
    """One bus, or one channel of a multiplexer."""

    def __init__(self, stockroom: Stockroom, clock: Clock, place: str) -> None:
        super().__init__(clock=clock, logging=False)
        self.place = place
        self.spares = {model.address: model for model in stockroom.spares()}
        self._stockroom = stockroom

    def reachable(self) -> Iterator[Wire]:
        """Yield this wire, and then the channels that its multiplexers have switched on."""
        yield self
        for device in self.chips:
            if isinstance(device, _Multiplexer):
                for channel in device.switched_on():
                    yield from channel.reachable()

    def _attached(self, address: int) -> tuple[Wire, Any]:
        """Return what is at an address and its wire, or else the furthest wire and None."""
        for wire in self.reachable():
            for device in wire.chips:
                if device.address == address:
                    return wire, device
        return wire, None

    def _find(self, address: int) -> Any:
        wire, device = self._attached(address)
        if device is None:  # A driver may probe for its chip before its first write.
            return wire.spares.get(address) or self._stockroom.ordered(address)
        return device

    def _transfer(self, address: int, data: bytes, count: int) -> bytes:
        wire, device = self._attached(address)
        if data and device is None:
            device = self._stockroom.ordered(address) or wire.spares.get(address)
            # A multiplexer's driver does not probe: it begins with the byte that picks a channel.
            if device is None and address in _MULTIPLEXERS and len(data) == 1 and not count:
                device = _Multiplexer(
                    address, lambda place: Wire(self._stockroom, self.clock, place)
                )
            if device is not None:
                wire.attach(device)
        if data:
            self._stockroom.reached(address, device, wire.place)
        return super()._transfer(address, data, count)


class _Multiplexer:
    """A TCA9548A."""

    part = "I2C multiplexer"

    def __init__(self, address: int, new_wire: Callable[[str], Wire]) -> None:
        self.address = address
        self._channels = [new_wire(f"channel {n}") for n in range(8)]
        self._control = 0

    def switched_on(self) -> list[Wire]:
        return [wire for n, wire in enumerate(self._channels) if self._control >> n & 1]

    def write(self, data: bytes) -> None:
        if data:
            self._control = data[-1]

    def read(self, count: int) -> bytes:
        return bytes([self._control]) * count


class Guarded:
    """A bus whose every call holds ``guard``, so that no frame is taken in the middle of one."""

    def __init__(self, bus: Any, guard: threading.RLock) -> None:
        self._bus, self._guard = bus, guard
        self._lock_is_waived = False
        self._holder: int | None = None  # The thread that has the bus's own lock.
        self._refusals = 0  # Of that thread, since it took the lock.
        self._first = self._last = 0.0  # Their times.

    def _guarding(self) -> AbstractContextManager[object]:
        # As Python exits, it halts daemon threads even if they hold the guard. A __del__ method
        # can still use the bus after that.
        return nullcontext() if sys.is_finalizing() else self._guard

    def try_lock(self) -> bool:
        with self._guarding():
            if self._lock_is_waived:
                return True
            if self._bus.try_lock():
                self._holder, self._refusals = threading.get_ident(), 0
                return True
            if self._holder == threading.get_ident():
                self._last = time.monotonic()
                self._first = self._first if self._refusals else self._last
                self._refusals += 1
            return False

    def unlock(self) -> None:
        with self._guarding():
            self._holder, self._refusals = None, 0
            self._bus.unlock()

    @property
    def is_locked(self) -> bool:
        return self._holder is not None

    def waive_lock(self) -> None:
        """From now on, let every caller in. Whoever has the bus's lock may never give it back."""
        self._lock_is_waived = True

    def transfer(self, method: str, *arguments: object, **keywords: object) -> Any:
        """Call one of the bus's methods without waiting for its lock, whoever has that."""
        with self._guarding():
            was_free = self._bus.try_lock()
            try:
                return getattr(self._bus, method)(*arguments, **keywords)
            finally:
                if was_free:
                    self._bus.unlock()

    def stuck(self, seconds: float) -> bool:
        """Return whether the thread that has the lock has been trying to get it for this long."""
        return self._refusals > _PATIENCE and self._last - self._first >= seconds

    def __getattr__(self, name: str) -> object:
        member = getattr(self._bus, name)
        if not callable(member):
            return member

        def guarded(*arguments: object, **keywords: object) -> object:
            with self._guarding():
                if self._lock_is_waived:
                    return self.transfer(name, *arguments, **keywords)
                return member(*arguments, **keywords)

        return guarded
