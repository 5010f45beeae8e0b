"""Learning what a program does with the library, which has no room on a board for hooks."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Callable, TypeVar
from unittest import mock

from adafruit_bus_device.i2c_device import I2CDevice

from adafruit_is31fl_multi.basic import Chip

View = TypeVar("View")


@contextmanager
def new_views(kind: type[View], note: Callable[[View], object]) -> Iterator[None]:
    """Meanwhile, ``note`` gets each new view of this kind, once its constructor has returned."""
    original: Callable[..., None] = kind.__init__

    def watched(view: View, *arguments: object, **keywords: object) -> None:
        original(view, *arguments, **keywords)
        note(view)

    with mock.patch.object(kind, "__init__", watched):
        yield


@contextmanager
def new_drivers(note: Callable[[Chip, object, int], object]) -> Iterator[None]:
    """Meanwhile, ``note`` gets each new driver, its bus and its address before the first write."""

    def get_device(chip: Chip) -> object:
        return vars(chip)["i2c_device"]

    def set_device(chip: Chip, device: object) -> None:
        vars(chip)["i2c_device"] = device
        if isinstance(device, I2CDevice):
            note(chip, device.i2c, device.device_address)

    with mock.patch.object(Chip, "i2c_device", property(get_device, set_device), create=True):
        yield


def _rebind(name: str, old: object, new: object) -> None:
    """Replace a function in each of the library's modules that has imported it."""
    for module_name, module in list(sys.modules.items()):
        if module_name.startswith("adafruit_is31fl_multi.") and getattr(module, name, None) is old:
            setattr(module, name, new)


@contextmanager
def calls_of(function: Callable[..., object], note: Callable[..., object]) -> Iterator[None]:
    """Meanwhile, ``note`` gets the arguments of each successful call of a library's function."""

    def watched(*arguments: object, **keywords: object) -> object:
        result = function(*arguments, **keywords)
        note(*arguments, **keywords)
        return result

    _rebind(function.__name__, function, watched)
    try:
        yield
    finally:
        _rebind(function.__name__, watched, function)


def after_each_call(target: object, method: str, note: Callable[[], object]) -> None:
    """From now on, call ``note`` whenever this object's method has returned, if it has one."""
    if not hasattr(target, method):
        return
    original = getattr(target, method)

    def watched(*arguments: object, **keywords: object) -> object:
        result = original(*arguments, **keywords)
        note()
        return result

    vars(target)[method] = watched
