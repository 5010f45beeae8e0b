"""Small programs that Blinka may let pass, and what CircuitPython makes of them on a Pico.

The host's tests hold ``is31fl run`` to these errors, and the firmware's tests hold the errors to
the firmware.
"""

_PRELUDE = """\
import board, busio, keypad, supervisor, time, usb_cdc, usb_hid, usb_midi
from board import GP2, GP3, GP4, GP5
from digitalio import DigitalInOut, Direction, DriveMode, Pull
"""
_INPUT = "pin = DigitalInOut(GP2)\n"
_OUTPUT = _INPUT + "pin.direction = Direction.OUTPUT\n"
_BUS = "i2c = busio.I2C(GP5, GP4)\n"
_KEYS = "keys = keypad.Keys([GP2], value_when_pressed=False)\n"

# For each error, the programs that raise it in their last line.
_ERRORS = {
    "AttributeError: Cannot set value when direction is input.": [
        _INPUT + "pin.value = True",
        _OUTPUT + "pin.switch_to_input()\npin.value = False",
    ],
    "AttributeError: Pull not used when direction is output.": [
        _OUTPUT + "pin.pull = Pull.UP",
        _OUTPUT + "pin.pull",
    ],
    "AttributeError: Drive mode not used when direction is input.": [
        _INPUT + "pin.drive_mode = DriveMode.OPEN_DRAIN"
    ],
    "ValueError: Invalid direction": [
        _INPUT + "pin.direction = 'OUTPUT'",
        _INPUT + "pin.direction = Pull.UP",
    ],
    "TypeError: pull must be of type Pull or None, not bool": [
        _INPUT + "pin.pull = True",
        _INPUT + "pin.switch_to_input(True)",
    ],
    "AttributeError: can't set attribute 'Value'": [_OUTPUT + "pin.Value = True"],
    "AttributeError: can't set attribute 'frequency'": [_BUS + "i2c.frequency = 400_000"],
    "ValueError: Object has been deinitialized and can no longer be used. Create a new object.": [
        _INPUT + "pin.deinit()\npin.value",
        "with DigitalInOut(GP2) as pin: pass\npin.switch_to_output()",
        _KEYS + "keys.deinit()\nkeys.events.get()",
    ],
    "ValueError: GP2 in use": [
        _INPUT + _INPUT,
        _INPUT + _KEYS,
        _KEYS + _INPUT,
        _INPUT + "keypad.KeyMatrix([GP3], [GP2])",
        "for _ in range(2):\n    DigitalInOut(GP2)",
    ],
    "ValueError: GP4 in use": [_BUS + "DigitalInOut(GP4)", "DigitalInOut(GP4)\n" + _BUS],
    "ValueError: GP5 in use": [_BUS + _BUS],
    "ValueError: Invalid pins": ["busio.I2C(GP5, GP5)"],
    "TypeError: pin must be of type Pin, not int": ["DigitalInOut(2)"],
    "TypeError: pin must be of type Pin, not str": ["DigitalInOut('GP2')"],
    "TypeError: scl must be of type Pin, not int": ["busio.I2C(5, 4)"],
    "TypeError: object in row_pins must be of type Pin, not DigitalInOut": [
        _INPUT + "keypad.Keys([pin], value_when_pressed=False)"
    ],
    "TypeError: row_pins contains duplicate pins": [
        "keypad.Keys([GP2, GP2], value_when_pressed=False)"
    ],
    "TypeError: row_pins and column_pins contain duplicate pins": [
        "keypad.KeyMatrix([GP2], [GP2])"
    ],
    "TypeError: extra positional arguments given": [
        "busio.I2C(GP5, GP4, 400_000)",
        "keypad.KeyMatrix([GP2], [GP3], True)",
    ],
    "TypeError: unexpected keyword argument 'freq'": ["busio.I2C(GP5, GP4, freq=400_000)"],
    "TypeError: unexpected keyword argument 'pull_up'": [
        "keypad.Keys([GP2], value_when_pressed=False, pull_up=True)"
    ],
    "TypeError: unexpected keyword argument 'pull'": ["keypad.KeyMatrix([GP2], [GP3], pull=True)"],
    "TypeError: 'scl' argument required": ["busio.I2C()"],
    "TypeError: can't convert float to int": ["busio.I2C(GP5, GP4, frequency=400e3)"],
    "TypeError: object with buffer protocol required": [
        _BUS + "i2c.try_lock()\ni2c.writeto(0x54, [0, 1])"
    ],
    "RuntimeError: Cannot change USB devices now": [
        "usb_hid.enable((usb_hid.Device.KEYBOARD,))",
        "usb_hid.disable()",
        "usb_midi.enable()",
        "usb_cdc.enable(data=True)",
    ],
    "AttributeError: 'NoneType' object has no attribute 'write'": [
        "port = usb_cdc.data\nport.write(b'a')"
    ],
    "AttributeError: can't set attribute 'timeout'": ["usb_cdc.data.timeout = 0"],
    "AttributeError: 'module' object has no attribute 'sleep_ms'": ["time.sleep_ms(1)"],
    "ImportError: can't import name ticks_ms": ["from time import ticks_ms"],
    "ImportError: no module named 'machine'": ["from machine import Pin"],
    "ImportError: no module named 'utime'": ["import utime"],
}
_SOUND = [
    _OUTPUT + "pin.value = not pin.value\npin.drive_mode = DriveMode.OPEN_DRAIN",
    _OUTPUT + "pin.switch_to_input(pull=Pull.DOWN)\npin.pull = None",
    _INPUT + "pin.pull = Pull.UP\npin.direction = Direction.INPUT\nassert pin.pull is None",
    _INPUT + "pin.deinit()\npin.deinit()\n" + _KEYS + "keys.deinit()\n" + _INPUT,
    "with busio.I2C(GP5, GP4): pass\nDigitalInOut(GP4)",
    "board.STEMMA_I2C()\nboard.STEMMA_I2C()",
    "busio.I2C(sda=GP4, scl=GP5, frequency=400_000, timeout=255)",
    _BUS + "i2c.try_lock()\ni2c.writeto(0x54, bytes([0, 1]))",
    "keypad.Keys((GP2,), value_when_pressed=False, pull=True, interval=0.02, max_events=8)",
    "keypad.KeyMatrix([GP2], [GP3], columns_to_anodes=False, debounce_threshold=2)",
    "class LED(DigitalInOut): pass\nLED(GP2).name = 'red'",
    "usb_hid.set_interface_name('pad')\nusb_cdc.console.timeout = 0",
    "from supervisor import reload",
    "try:\n    import machine\nexcept ImportError:\n    pass",
]

REFUSED = [
    (_PRELUDE + program.rstrip(), error) for error, each in _ERRORS.items() for program in each
]
SOUND = [_PRELUDE + program for program in _SOUND]


def last_line(program):
    """Return the number of the line that raises."""
    return len(program.splitlines())


def name_of(value):
    """Return a test's id, which leaves out what every program has."""
    return value.removeprefix(_PRELUDE).replace("\n", "; ")
