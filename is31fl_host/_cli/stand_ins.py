"""The ``board``, ``busio`` and ``digitalio`` that a script finds under ``is31fl run``."""

from __future__ import annotations

import importlib
from types import ModuleType, SimpleNamespace
from typing import Any

from ..sim import SimulatedPin


class _DigitalInOut(SimulatedPin):
    """A pin that is wired to nothing. As an input, it reads its pull resistor."""

    def __init__(self, pin: object) -> None:
        super().__init__()
        self.direction = "INPUT"
        self._pull: str | None = None

    @property
    def pull(self) -> str | None:
        return self._pull

    @pull.setter
    def pull(self, pull: str | None) -> None:
        self._pull = pull
        self.value = pull == "UP"

    def switch_to_input(self, pull: str | None = None) -> None:
        self.pull = pull

    def deinit(self) -> None:
        pass

    def __enter__(self) -> _DigitalInOut:
        return self

    def __exit__(self, *_: object) -> None:
        pass


def _module(name: str, **members: Any) -> ModuleType:
    module = ModuleType(name)
    module.__dict__.update(members)
    return module


def _names(*names: str) -> SimpleNamespace:
    return SimpleNamespace(**{name: name for name in names})


def _real(name: str) -> dict[str, Any]:
    try:
        return {k: v for k, v in vars(importlib.import_module(name)).items() if k[0] != "_"}
    except (ImportError, RuntimeError):  # Blinka does not know this computer.
        return {}


def _pin(name: str) -> str:
    if not name[0].isupper():
        raise AttributeError(f"module 'board' has no attribute {name!r}")
    return name


def modules(bus: Any, lock: Any, simulated: bool) -> dict[str, ModuleType]:
    """Return modules in which every I2C is ``bus``, used under ``lock``.

    On hardware, their other members are Blinka's.
    """

    class I2C:
        def __init__(self, *pins: object, **settings: object) -> None:
            pass

        def __getattr__(self, name: str) -> Any:
            method = getattr(bus, name)
            if not callable(method):
                return method

            def locked(*arguments: Any, **keywords: Any) -> Any:
                with lock:
                    return method(*arguments, **keywords)

            return locked

        def deinit(self) -> None:
            """The bus outlives the script, so that the LEDs can be turned off."""

        def __enter__(self) -> I2C:
            return self

        def __exit__(self, *_: object) -> None:
            pass

    board, busio = ({}, {}) if simulated else (_real("board"), _real("busio"))
    board = {"SCL": "SCL", "SDA": "SDA", **board, "I2C": I2C, "STEMMA_I2C": I2C}
    found = {
        "board": _module("board", **board, __getattr__=_pin),
        "busio": _module("busio", **{**busio, "I2C": I2C}),
    }
    if simulated:
        found["digitalio"] = _module(
            "digitalio",
            DigitalInOut=_DigitalInOut,
            Direction=_names("INPUT", "OUTPUT"),
            Pull=_names("UP", "DOWN"),
            DriveMode=_names("PUSH_PULL", "OPEN_DRAIN"),
        )
    return found
