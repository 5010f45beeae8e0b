"""is31fl run prints what a script sends over USB."""

import runpy
from pathlib import Path

import pytest
from commands import finished, script
from scripts import workbench

from is31fl_host._cli import main
from tools.interpreter import ROOT

pytestmark = pytest.mark.usefixtures("elsewhere")


def printed(code, capsys):
    assert main(["run", script(code)]) == 0
    out, err = capsys.readouterr()
    assert err == ""
    return out.splitlines()


def test_a_keyboard(capsys):
    code = """
import usb_hid
from adafruit_hid.keyboard import Keyboard
from adafruit_hid.keyboard_layout_us import KeyboardLayoutUS
from adafruit_hid.keycode import Keycode as K
keyboard = Keyboard(usb_hid.devices)
assert not keyboard.led_on(Keyboard.LED_CAPS_LOCK)
keyboard.send(K.CONTROL, K.RIGHT_ALT, K.Z, K.ZERO, K.SPACE, K.FORWARD_SLASH, K.F1, K.F12)
keyboard.send(K.PAGE_UP, K.UP_ARROW, K.KEYPAD_ZERO, K.F13, K.F24, K.POWER)
KeyboardLayoutUS(keyboard).write("H")
"""
    assert [line.removeprefix("USB keyboard: ") for line in printed(code, capsys)] == [
        *["Ctrl+RightAlt+Z+0+Space+/+F1+F12", "released"],
        *["PageUp+Up+Keypad0+F13+F24+0x66", "released"],
        *["Shift", "Shift+H", "released"],
    ]


def test_a_mouse_media_keys_and_a_device_of_one_s_own(capsys):
    code = """
import usb_hid
from adafruit_hid.consumer_control import ConsumerControl
from adafruit_hid.consumer_control_code import ConsumerControlCode
from adafruit_hid.mouse import Mouse
Mouse(usb_hid.devices).click(Mouse.RIGHT_BUTTON)
Mouse(usb_hid.devices).move(5, -3)
ConsumerControl(usb_hid.devices).press(ConsumerControlCode.VOLUME_INCREMENT)
usb_hid.Device(report_descriptor=b"", usage_page=1, usage=5).send_report(b"\\1\\xff")
"""
    assert printed(code, capsys) == [
        "USB mouse: right button",
        "USB mouse: released",
        "USB mouse: x +5, y -3",
        "USB media key: volume up",
        "USB HID: 01 ff",
    ]


def test_a_report_of_the_wrong_length_is_refused(capsys):
    assert main(["run", script("import usb_hid; usb_hid.devices[0].send_report(b'a')")]) == 1
    assert "length must be 8" in capsys.readouterr().err


def test_midi(capsys):
    code = """
import adafruit_midi, usb_midi
from adafruit_midi.control_change import ControlChange
from adafruit_midi.note_off import NoteOff
from adafruit_midi.note_on import NoteOn
from adafruit_midi.system_exclusive import SystemExclusive
midi = adafruit_midi.MIDI(midi_in=usb_midi.ports[0], midi_out=usb_midi.ports[1], out_channel=9)
assert midi.receive() is None
midi.send([NoteOn(60, 100), SystemExclusive([1], [2]), NoteOff(60, 0), ControlChange(7, 10)])
"""
    assert printed(code, capsys) == [
        "USB MIDI: note 60 on, velocity 100, channel 10",
        "USB MIDI: f0 01 02 f7",
        "USB MIDI: note 60 off, velocity 0, channel 10",
        "USB MIDI: control 7 set to 10, channel 10",
    ]


def test_serial(capsys):
    Path("boot.py").write_text("import usb_cdc; usb_cdc.enable(console=True, data=True)")
    code = """
import usb_cdc
port = usb_cdc.data
assert port.write(b"key 3\\n") == 6 and port.read(port.in_waiting) == b""
port.timeout = 0
assert (port.readline(), port.readlines(), port.readinto(bytearray(2))) == (b"", [], 0)
"""
    assert printed(code, capsys) == [r"USB serial data: b'key 3\n'"]


def test_a_read_with_no_timeout_waits_until_the_time_is_up():
    code = "import usb_cdc; usb_cdc.console.readline(); print('read')"
    assert finished(script(code), "--seconds", "0.2") == (0, "", "")


def test_the_macro_pad_lights_the_key_that_it_types(capsys):
    """The red LED of the key that its maker numbers 3 is 120."""
    with workbench("--press", "SW3@0+900") as (bench, _):
        runpy.run_path(str(ROOT / "examples/is31fl3731_keybow2040_macro_pad.py"))
    (model,) = bench.target.models
    assert [led for led, level in enumerate(model.levels) if level == 255] == [120]
    assert capsys.readouterr().out == "USB keyboard: D\n"
