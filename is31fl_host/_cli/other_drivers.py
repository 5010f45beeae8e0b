"""Other people's libraries for our chips, whose programs ``run`` shows too."""

from __future__ import annotations

import inspect
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Callable
from unittest import mock

from adafruit_bus_device.i2c_device import I2CDevice

if TYPE_CHECKING:
    from busio import I2C


@dataclass(frozen=True)
class OtherDriver:
    """What is known of another library's driver."""

    part_number: str
    boards: tuple[str, ...] = ()  # The names in lower case that its board may have.

    @property
    def lenient(self) -> bool:
        """Whether it needs a lenient model. Adafruit's IS31FL3741 driver counts on the page
        outlasting a reset, which the datasheet does not promise."""
        return self.part_number == "IS31FL3741"


# Pimoroni's, by module. Those for the IS31FL3731 are named for their boards.
_ON_SMBUS = {
    "sn3218": OtherDriver("IS31FL3218"),
    **{
        name: OtherDriver("IS31FL3731", (name,))
        for name in ("scrollphathd", "matrix11x7", "rgbmatrix5x5", "ledshim")
    },
}
_ADAFRUIT_PARTS = {"adafruit_is31fl3731": "IS31FL3731", "adafruit_is31fl3741": "IS31FL3741"}


def calling_smbus() -> OtherDriver | None:
    """Return the library that is using an SMBus just now, if it is a known one."""
    packages = (each.frame.f_globals.get("__name__", "").split(".")[0] for each in inspect.stack(0))
    return next((_ON_SMBUS[name] for name in packages if name in _ON_SMBUS), None)


@contextmanager
def new_adafruit_drivers(note: Callable[[OtherDriver, int], object]) -> Iterator[None]:
    """Meanwhile, ``note`` hears of each new driver of Adafruit's libraries, before that looks
    for its chip. They are not imported here: a script may bring its own copies."""
    original = I2CDevice.__init__

    def watched(device: I2CDevice, i2c: I2C, device_address: int, probe: bool = True) -> None:
        caller = inspect.stack(0)[1].frame  # The driver's constructor, if this is for one.
        if part_number := _ADAFRUIT_PARTS.get(caller.f_globals.get("__name__", "")):
            classes = type(caller.f_locals["self"]).__mro__
            boards = tuple(each.__name__.lower() for each in classes)
            note(OtherDriver(part_number, boards), device_address)
        original(device, i2c, device_address, probe)

    with mock.patch.object(I2CDevice, "__init__", watched):
        yield
