"""Scenarios that run on both interpreters. Each returns what it saw, and both must see the same."""

from array import array

import fake_machine

from adafruit_is31fl_multi import gamma
from adafruit_is31fl_multi.boards.automation_hat import AutomationHAT
from adafruit_is31fl_multi.boards.display_o_tron_3000 import DisplayOTron3000
from adafruit_is31fl_multi.boards.display_o_tron_hat import DisplayOTronHAT
from adafruit_is31fl_multi.boards.gfx_hat import GFXHAT
from adafruit_is31fl_multi.boards.piglow import PiGlow
from adafruit_is31fl_multi.boards.scroll_phat_hd import ScrollPhatHD
from adafruit_is31fl_multi.canvas import Canvas
from adafruit_is31fl_multi.is31fl3196 import IS31FL3196
from adafruit_is31fl_multi.is31fl3218 import IS31FL3218
from adafruit_is31fl_multi.is31fl3236 import IS31FL3236, IS31FL3236A
from adafruit_is31fl_multi.is31fl3716 import IS31FL3716
from adafruit_is31fl_multi.is31fl3731 import IS31FL3731
from adafruit_is31fl_multi.is31fl3733 import IS31FL3733, IS31FL3733B
from adafruit_is31fl_multi.is31fl3736 import IS31FL3736
from adafruit_is31fl_multi.is31fl3736a import IS31FL3736A
from adafruit_is31fl_multi.is31fl3737 import IS31FL3737
from adafruit_is31fl_multi.is31fl3741 import IS31FL3741, IS31FL3741A
from adafruit_is31fl_multi.machine_i2c import MachineI2C
from adafruit_is31fl_multi.rgb import MonoPixels, RGBPixels
from adafruit_is31fl_multi.rgb_canvas import RGBCanvas
from adafruit_is31fl_multi.segments import Segments
from is31fl_host import sim


def plain(value):
    """Return a value in a form that JSON carries alike from both interpreters."""
    if isinstance(value, float):
        return round(value * 1000)
    if isinstance(value, dict):
        return [plain(item) for item in sorted(value.items())]
    if isinstance(value, (tuple, list, bytes, bytearray)):
        return [plain(item) for item in value]
    return value


def driver_of(part):
    """Return a part's basic driver."""
    full = globals()["IS31FL" + part].__module__.split(".")
    return getattr(
        __import__(full[0] + ".basic." + full[1], None, None, ["__name__"]), "IS31FL" + part
    )


def play(part, lines, through_machine):
    """Run lines of code. Return each one's result or error, its traffic and the levels after it."""
    driver = globals()["IS31FL" + part]
    model = getattr(sim, "Model" + part)()
    i2c = bus = sim.SimulatedBus(model)
    if through_machine:
        fake_machine.I2C.bus = bus
        i2c = MachineI2C(fake_machine.I2C(0))
    names = dict(globals())
    names.update(bus=bus, model=model, driver=driver, basic=driver_of(part), pin=model.sdb)
    names["chip"] = driver(i2c, shutdown_pin=model.sdb)
    seen = []
    for line in lines:
        names["result"] = None
        try:
            exec(line, names)
        except (ValueError, TypeError, IndexError, OSError, KeyboardInterrupt) as error:
            names["result"] = "raised " + type(error).__name__
        seen.append([line, plain(names["result"]), plain(bus.log), model.levels])
        bus.log.clear()
    return seen


__all__ = [
    "AutomationHAT",
    "Canvas",
    "DisplayOTron3000",
    "DisplayOTronHAT",
    "GFXHAT",
    "IS31FL3196",
    "IS31FL3218",
    "IS31FL3236",
    "IS31FL3236A",
    "IS31FL3716",
    "IS31FL3731",
    "IS31FL3733",
    "IS31FL3733B",
    "IS31FL3736",
    "IS31FL3736A",
    "IS31FL3737",
    "IS31FL3741",
    "IS31FL3741A",
    "MonoPixels",
    "ScrollPhatHD",
    "Segments",
    "PiGlow",
    "RGBCanvas",
    "RGBPixels",
    "array",
    "gamma",
    "play",
]
