"""CircuitPython's ``board``, ``busio`` and ``supervisor``."""

from __future__ import annotations

import functools
import importlib
import threading
from types import ModuleType, SimpleNamespace
from typing import Callable, NoReturn

from .common import BusFinder, missing, module, ticks
from .rules import DEINITIALIZED, Pin, PinOwner, Rules


class ReloadException(BaseException):
    """Ends the script, so that it can start again. The firmware's is no ``Exception`` either."""


def _reload() -> NoReturn:
    raise ReloadException


def _real(name: str) -> dict[str, object]:
    try:
        return {k: v for k, v in vars(importlib.import_module(name)).items() if k[0] != "_"}
    except (ImportError, RuntimeError):  # Blinka does not know this computer.
        return {}


@functools.cache
def _pin(name: str) -> Pin:
    if not name[0].isupper():
        raise AttributeError(f"module 'board' has no attribute {name!r}")
    return Pin(name)


class _I2C(PinOwner):
    """A ``busio.I2C``. A subclass gives it ``find_bus`` and ``script_runs``."""

    find_bus: BusFinder
    script_runs: threading.Event  # Afterwards every bus works, so that LEDs can be turned off.

    def __init__(
        self,
        scl: object = None,
        sda: object = None,
        *surplus: object,
        frequency: int = 100_000,
        timeout: int = 255,
        **unknown: object,
    ) -> None:
        usage = "Write it as busio.I2C(scl, sda, frequency=400_000)"
        self.rules.check_surplus(surplus, list(unknown), usage)
        for name, pin in ("scl", scl), ("sda", sda):
            if pin is None:
                self.rules.would_raise(TypeError(f"{name!r} argument required"), usage)
            self.rules.claim(self, pin, name)
        if scl == sda:
            self.rules.would_raise(ValueError("Invalid pins"), "SCL and SDA need a pin each")
        if isinstance(frequency, float):
            self.rules.would_raise(TypeError("can't convert float to int"), usage)
        scl, sda = "SCL" if scl is None else scl, "SDA" if sda is None else sda
        self._bus = type(self).find_bus(f"{scl}/{sda}")
        self._is_deinitialized = False

    def __getattr__(self, name: str) -> object:
        member = getattr(self._bus, name)
        if self._is_deinitialized and self.script_runs.is_set():
            return self._refuse
        return self._checking_data(member) if name.startswith("writeto") else member

    def _refuse(self, *arguments: object, **keywords: object) -> None:
        raise ValueError(DEINITIALIZED)

    def _checking_data(self, write: Callable[..., object]) -> Callable[..., object]:
        def checked(*arguments: object, **keywords: object) -> object:
            if any(isinstance(each, (list, tuple)) for each in (*arguments, *keywords.values())):
                error = TypeError("object with buffer protocol required")
                self.rules.would_raise(error, "Send bytes or a bytearray")
            return write(*arguments, **keywords)

        return checked


def _default_bus(kind: type[_I2C], scl: object, sda: object) -> Callable[[], _I2C]:
    """Return ``board.I2C``. As on a board, it gives one object, and makes that work again."""
    bus = kind.__new__(kind)

    def default_bus() -> _I2C:
        kind.__init__(bus, scl, sda)
        return bus

    return default_bus


def modules(
    find_bus: BusFinder, rules: Rules, simulated: bool, script_runs: threading.Event
) -> dict[str, ModuleType]:
    """Return the modules. On hardware, all of ``board`` and ``busio`` but their I2C is Blinka's."""
    i2c = type("I2C", (_I2C,), {"find_bus": find_bus, "rules": rules, "script_runs": script_runs})
    parity = type("Parity", (), {"ODD": "ODD", "EVEN": "EVEN"})
    ports = {"SPI": missing("busio.SPI"), "UART": missing("busio.UART", Parity=parity)}
    board, busio = ({}, {}) if simulated else (_real("board"), _real("busio"))
    pins = {"SCL": _pin("SCL"), "SDA": _pin("SDA")}
    board = {"board_id": "is31fl_simulator", **pins, **ports, **board}
    # On most boards that have both, the STEMMA QT socket is on the default bus.
    board["I2C"] = board["STEMMA_I2C"] = _default_bus(i2c, board["SCL"], board["SDA"])
    runtime = SimpleNamespace(
        serial_connected=True, usb_connected=True, serial_bytes_available=0, autoreload=False
    )
    return {
        "board": module("board", **board, __getattr__=_pin),
        "busio": module("busio", **{**ports, **busio, "I2C": i2c}),
        "supervisor": module(
            "supervisor", ticks_ms=lambda: ticks(1000), runtime=runtime, reload=_reload
        ),
    }
