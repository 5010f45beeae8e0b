"""A driver's calls work the first time from eight calls deep, although their modules load then."""

import pytest
from rigs import PARTS

from .twins import on_firmware

pytestmark = pytest.mark.circuitpython  # Only there is the stack this short.

EVERY_PART = [
    "chip.fill(200)",
    "chip[1] = 9.5",
    "chip[:2] = 9, 8",
    "chip.buffer = bytes(len(chip))",
    "chip.enabled = False; chip.enabled = True",
    "chip.average_current()",
    "chip.current_limit = 3",
    "chip.hardware_shutdown = True; chip.hardware_shutdown = False",
    "chip.restore()",
    "chip.reset()",
    "chip.deinit()",
    "chip.brightness = 0.5",
]
WITH_PWM = [
    "chip.gamma = range(256)",
    "chip.calibration = [0.5] * len(chip)",
    "chip.output_enabled[0] = False",
    "chip.output_enabled[:2] = False, False",
]
BREATHE = "chip.breathe(1, [0], rise=1, hold=0, fall=1, off=1, loops=2)"
PAGED = [
    *WITH_PWM,
    BREATHE,
    BREATHE + "; chip.stop_breathing()",
    "chip.breathing",
    "chip.mode(1).rise = 1",
    "chip.led_mode[0] = 1",
    "chip.breathing_enabled = True",
    "chip.current = 5",
    "chip.find_faults()",
    "chip.led_open[0]",
    "chip.read_interrupts()",
    "chip.pull_up = 4000",
    "chip.synchronize([])",
]
CALLS = {
    "3218": WITH_PWM,
    "3196": [
        *WITH_PWM,
        "chip.breathe(1, rise=1, hold=0, fall=1, off=(1, 2, 3))",
        "chip.stop_breathing()",
        "chip.group(1).rise = 1",
        "chip.off_time[0] = 1",
        "chip.current = 10",
    ],
    "3236A": [*WITH_PWM, "chip.current_divider[0] = 2", "chip.blanked = True"],
    "3716": ["chip.find_faults()", "chip.current = 5"],
    "3731": [
        *WITH_PWM,
        "chip.blink[0] = True",
        "chip.store_frame(1)",
        "chip.current_limit = None; chip.play(0, 2, delay=0.1); chip.stop()",
        "chip.fade_in = 0.1",
    ],
    "3736A": PAGED,
    "3733B": [*PAGED, "chip.pwm_frequency = 26700"],
    "3741A": [
        "chip.gamma = range(256)",
        "chip.calibration = [0.5] * len(chip)",
        "chip.scaling[0] = 9",
        "chip.scaling[:] = bytes(len(chip))",
        "chip.current = 5",
        "chip.find_faults()",
        "chip.fault_test = 'open'; chip.fault_test = 'short'",
        "chip.fault_result[0]",
        "chip.read_interrupts()",
        "chip.chip_id",
    ],
}

PRELUDE = """
import sys
from {module} import {name}
loaded, pin = list(sys.modules), new_pin()
def forget_late_modules():
    for name in sorted(sys.modules, reverse=True):
        if name not in loaded:
            del sys.modules[name]
            package, _, module = name.rpartition(".")
            if package and hasattr(sys.modules[package], module):
                delattr(sys.modules[package], module)
"""
FROM_DEEP = """
def descend(depth):
    global chip
    if depth > 1:
        return descend(depth - 1)
    {}
forget_late_modules()
descend(8)
"""


@pytest.mark.parametrize("options", ["", ", current_limit=900"])
@pytest.mark.parametrize("part", CALLS)
def test_every_call_works_from_eight_calls_deep(pico, part, options):
    driver, model = PARTS[part]
    new_chip = f"chip = {driver.__name__}(bus, shutdown_pin=pin{options})"
    script = PRELUDE.format(module=driver.__module__, name=driver.__name__)
    script += FROM_DEEP.format(new_chip)
    for call in EVERY_PART + CALLS[part]:
        script += f"{new_chip}; chip.fill(100)" + FROM_DEEP.format(call)
    assert on_firmware(pico, script + "print('done')", [model()], None) == "done\n"
