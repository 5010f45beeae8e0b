"""MicroPython's ``machine``, and what it adds to ``time`` and ``micropython``."""

from __future__ import annotations

import time
from types import ModuleType
from typing import Callable

from .common import TICKS, BusFinder, missing, module, ticks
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


class Pin:
    """A pin that is wired to nothing. As an input, it reads its pull resistor."""

    IN, OUT, OPEN_DRAIN = 0, 1, 2
    PULL_UP, PULL_DOWN = 1, 2
    IRQ_FALLING, IRQ_RISING = 4, 8

    def __init__(
        self, id: object, mode: int = -1, pull: int | None = -1, **settings: object
    ) -> None:
        self._id = id
        self._level = 0
        self.init(mode, pull, **settings)

    def init(self, mode: int = -1, pull: int | None = -1, **settings: object) -> None:
        if settings.get("value") is not None:
            self.value(settings["value"])
        elif pull in (Pin.PULL_UP, Pin.PULL_DOWN):
            self.value(pull == Pin.PULL_UP)

    def value(self, level: object = None) -> int | None:
        if level is None:
            return self._level
        self._level = int(bool(level))
        return None

    def on(self) -> None:
        self.value(1)

    def off(self) -> None:
        self.value(0)

    def toggle(self) -> None:
        self.value(not self._level)

    def irq(self, *arguments: object, **settings: object) -> None:
        """Nothing drives the pin, so its handler is never called."""

    def __repr__(self) -> str:
        return str(self._id)

    __call__, high, low = value, on, off


def modules(find_bus: BusFinder, scheduler: Scheduler) -> dict[str, ModuleType]:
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

    absent = "ADC", "PWM", "RTC", "SPI", "SoftSPI", "UART", "WDT"
    machine = module(
        "machine",
        I2C=I2C,
        SoftI2C=SoftI2C,
        Pin=Pin,
        Timer=type("Timer", (Timer,), {"scheduler": scheduler}),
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
    return {"machine": machine, "micropython": micropython, "utime": time}
