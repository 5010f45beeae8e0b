"""MicroPython's ``machine``, and what a firmware adds to the standard modules."""

from __future__ import annotations

import asyncio
import builtins
import gc
import importlib
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from types import ModuleType
from typing import Callable

from .common import TICKS, BusFinder, missing, module, patched, ticks
from .header import Header
from .port import Port
from .timers import Scheduler, Timer

TIME_FUNCTIONS: dict[str, Callable[..., object]] = {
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
ALIASES = {f"u{name}": name for name in _ALIASED.split()}


@contextmanager
def additions() -> Iterator[None]:
    """Meanwhile, the standard modules have what a board's have."""
    with (
        patched(time, TIME_FUNCTIONS),
        patched(asyncio, _ASYNCIO),
        patched(gc, _GC),
        patched(builtins, {"const": lambda value: value}),
    ):
        yield


class Pin:
    """A ``machine.Pin``. A subclass gives it its ``header`` and the class of its ``timer``."""

    IN, OUT, OPEN_DRAIN = 0, 1, 2
    PULL_UP, PULL_DOWN = 1, 2
    IRQ_FALLING, IRQ_RISING = 4, 8
    header: Header
    timer: type[Timer]

    def __init__(
        self, id: object, mode: int = -1, pull: int | None = -1, **settings: object
    ) -> None:
        self._id = id
        self._line = self.header.line(id)
        self._irq_timers: list[Timer] = []
        self.init(mode, pull, **settings)

    def init(self, mode: int = -1, pull: int | None = -1, **settings: object) -> None:
        if settings.get("value") is not None:
            self.value(settings["value"])
        if pull != -1:
            self._line.set_pull_up(pull == Pin.PULL_UP)
        if mode != -1:
            self._line.set_output(mode in (Pin.OUT, Pin.OPEN_DRAIN))

    def value(self, level: object = None) -> int | None:
        if level is None:
            return int(self._line.read())
        self._line.set_output_level(bool(level))
        return None

    def on(self) -> None:
        self.value(1)

    def off(self) -> None:
        self.value(0)

    def toggle(self) -> None:
        self.value(not self._line.own_level)

    def irq(
        self,
        handler: Callable[[Pin], object] | None = None,
        trigger: int = IRQ_FALLING | IRQ_RISING,
        **settings: object,
    ) -> None:
        def on_edge(level: bool) -> None:
            if handler and trigger & (Pin.IRQ_RISING if level else Pin.IRQ_FALLING):
                handler(self)

        for timer in self._irq_timers:
            timer.deinit()
        if self._line.is_driven_by_chips:
            self._irq_timers = [self._poll(on_edge)]
        else:
            self._irq_timers = [
                self._call_at(at, partial(on_edge, self._line.own_level != down))
                for at, down in self._line.button.edges()
            ]

    def _call_at(self, at: float, function: Callable[[], None]) -> Timer:
        period = (at - time.monotonic()) * 1e3
        return self.timer(mode=Timer.ONE_SHOT, period=period, callback=lambda _: function())

    def _poll(self, on_edge: Callable[[bool], None]) -> Timer:
        """A model works out its pins only when it is asked, so ask every millisecond."""
        level = self._line.read()

        def look(timer: Timer) -> None:
            nonlocal level
            if self._line.read() != level:
                level = not level
                on_edge(level)

        return self.timer(period=1, callback=look)

    def __repr__(self) -> str:
        return str(self._id)

    __call__, high, low = value, on, off


def modules(find_bus: BusFinder, header: Header, scheduler: Scheduler) -> dict[str, ModuleType]:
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
        Pin=type("Pin", (Pin,), {"header": header, "timer": timer}),
        Timer=timer,
        freq=freq,
        idle=lambda: time.sleep(0.001),
        lightsleep=TIME_FUNCTIONS["sleep_ms"],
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
    aliases = {alias: importlib.import_module(name) for alias, name in ALIASES.items()}
    return {"machine": machine, "micropython": micropython, **aliases}
