"""MicroPython's ``machine``, and what a firmware adds to the standard modules."""

from __future__ import annotations

import asyncio
import builtins
import gc
import importlib
import time
from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType
from typing import Callable

from .buttons import Buttons
from .common import TICKS, BusFinder, missing, module, patched, ticks
from .port import Port
from .timers import Scheduler, Timer

_TIME: dict[str, Callable[..., object]] = {
    "sleep_ms": lambda count: time.sleep(max(count, 0) / 1e3),
    "sleep_us": lambda count: time.sleep(max(count, 0) / 1e6),
    "ticks_ms": lambda: ticks(1000),
    "ticks_us": lambda: ticks(1_000_000),
    "ticks_cpu": lambda: ticks(1_000_000),
    "ticks_add": lambda start, delta: (start + delta) % TICKS,
    "ticks_diff": lambda end, start: (end - start + TICKS // 2) % TICKS - TICKS // 2,
}
_ASYNCIO: dict[str, Callable[..., object]] = {
    "sleep_ms": lambda count: asyncio.sleep(count / 1e3),
    "wait_for_ms": lambda awaitable, count: asyncio.wait_for(awaitable, count / 1e3),
}
# These numbers are made up: a computer cannot tell what a script would take of a board's heap.
_GC: dict[str, Callable[..., object]] = {"mem_free": lambda: 150_000, "mem_alloc": lambda: 50_000}
_ALIASED = (
    "array asyncio binascii collections errno hashlib heapq io json os random re select struct sys "
    "time"
)


@contextmanager
def additions() -> Iterator[None]:
    """Meanwhile, the standard modules have what a board's have."""
    with (
        patched(time, _TIME),
        patched(asyncio, _ASYNCIO),
        patched(gc, _GC),
        patched(builtins, {"const": lambda value: value}),
    ):
        yield


class Pin:
    """As an input it reads its pull resistor, or the opposite while its button is pressed. A
    subclass gives it ``buttons`` and the class of its ``timer``."""

    IN, OUT, OPEN_DRAIN = 0, 1, 2
    PULL_UP, PULL_DOWN = 1, 2
    IRQ_FALLING, IRQ_RISING = 4, 8
    buttons: Buttons
    timer: type[Timer]

    def __init__(
        self, id: object, mode: int = -1, pull: int | None = -1, **settings: object
    ) -> None:
        self._id = id
        self._level, self._is_output = 0, False
        self._button = self.buttons.wire(id)
        self._edges: list[Timer] = []
        self.init(mode, pull, **settings)

    def init(self, mode: int = -1, pull: int | None = -1, **settings: object) -> None:
        if mode != -1:
            self._is_output = mode == Pin.OUT
        if settings.get("value") is not None:
            self.value(settings["value"])
        elif pull in (Pin.PULL_UP, Pin.PULL_DOWN):
            self.value(pull == Pin.PULL_UP)

    def value(self, level: object = None) -> int | None:
        if level is None:
            return self._level ^ (self._button.pressed and not self._is_output)
        self._level = int(bool(level))
        return None

    def on(self) -> None:
        self.value(1)

    def off(self) -> None:
        self.value(0)

    def toggle(self) -> None:
        self.value(not self._level)

    def irq(
        self,
        handler: Callable[[Pin], object] | None = None,
        trigger: int = IRQ_FALLING | IRQ_RISING,
        **settings: object,
    ) -> None:
        for edge in self._edges:
            edge.deinit()
        self._edges = [
            self.timer(
                mode=Timer.ONE_SHOT,
                period=(at - time.monotonic()) * 1e3,
                callback=lambda _: handler and handler(self),
            )
            for at, down in self._button.edges()
            if trigger & (Pin.IRQ_RISING if self._level ^ down else Pin.IRQ_FALLING)
        ]

    def __repr__(self) -> str:
        return str(self._id)

    __call__, high, low = value, on, off


def modules(find_bus: BusFinder, buttons: Buttons, scheduler: Scheduler) -> dict[str, ModuleType]:
    """Return the modules."""

    class I2C(Port):
        def __init__(
            self, id: object = 0, scl: object = None, sda: object = None, **settings: object
        ) -> None:
            super().__init__(find_bus(f"I2C({id})" if scl is None else f"pins {scl}/{sda}"))

    class SoftI2C(I2C):
        def __init__(self, scl: object, sda: object, **settings: object) -> None:
            super().__init__(scl=scl, sda=sda)

    def mask(masked: bool) -> bool:
        masked, scheduler.masked = scheduler.masked, masked
        return masked

    hertz = [125_000_000]

    def freq(new: int | None = None) -> int | None:
        hertz[0] = new or hertz[0]
        return None if new else hertz[0]

    timer = type("Timer", (Timer,), {"scheduler": scheduler})
    absent = "ADC", "PWM", "RTC", "SPI", "SoftSPI", "UART", "WDT"
    machine = module(
        "machine",
        I2C=I2C,
        SoftI2C=SoftI2C,
        Pin=type("Pin", (Pin,), {"buttons": buttons, "timer": timer}),
        Timer=timer,
        freq=freq,
        idle=lambda: time.sleep(0.001),
        lightsleep=_TIME["sleep_ms"],
        disable_irq=lambda: mask(True),
        enable_irq=mask,
        **{name: missing(f"machine.{name}") for name in absent},
    )
    micropython = module(
        "micropython",
        const=lambda value: value,
        native=lambda function: function,
        viper=lambda function: function,
        schedule=lambda function, argument: function(argument),
        alloc_emergency_exception_buf=lambda size: None,
    )
    aliases = {f"u{name}": importlib.import_module(name) for name in _ALIASED.split()}
    return {"machine": machine, "micropython": micropython, **aliases}
