"""What a script sends over USB, in words. The numbers are those of the HID and MIDI standards."""

from __future__ import annotations

import re
import struct

_MODIFIERS = ("Ctrl", "Shift", "Alt", "GUI", "RightCtrl", "RightShift", "RightAlt", "RightGUI")
_KEYS = {
    **dict(enumerate("ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890", 0x04)),
    **dict(enumerate(["Enter", "Escape", "Backspace", "Tab", "Space", *"-=[]\\#;'`,./"], 0x28)),
    0x39: "CapsLock",
    **{0x39 + number: f"F{number}" for number in range(1, 13)},
    **dict(enumerate(["PrintScreen", "ScrollLock", "Pause", "Insert", "Home", "PageUp"], 0x46)),
    **dict(enumerate(["Delete", "End", "PageDown", "Right", "Left", "Down", "Up"], 0x4C)),
    **{0x59 + place: f"Keypad{sign}" for place, sign in enumerate("1234567890.")},
    **{0x68 + number - 13: f"F{number}" for number in range(13, 25)},
}
_MOUSE_BUTTONS = ("left", "right", "middle", "back", "forward")
_CONTROLS = {
    0x00: "released",
    0x6F: "brightness up",
    0x70: "brightness down",
    0xB5: "next track",
    0xB6: "previous track",
    0xB7: "stop",
    0xCD: "play or pause",
    0xE2: "mute",
    0xE9: "volume up",
    0xEA: "volume down",
}
# By the high half of the status byte, and the number of data bytes.
_MIDI_MESSAGES = {
    (0x8, 2): "note {} off, velocity {}",
    (0x9, 2): "note {} on, velocity {}",
    (0xB, 2): "control {} set to {}",
    (0xC, 1): "program {}",
}
_STATUS_AND_DATA = re.compile(rb"\xf0[\x00-\x7f]*\xf7|.[\x00-\x7f]*", re.DOTALL)


def _named_bits(byte: int, names: tuple[str, ...]) -> list[str]:
    return [name for bit, name in enumerate(names) if byte >> bit & 1]


def keyboard(report: bytes) -> str:
    """Return the keys that are down, by their names on a US keyboard."""
    modifiers, _reserved, *codes = report
    keys = [_KEYS.get(code, f"0x{code:02X}") for code in codes if code]
    return "+".join(_named_bits(modifiers, _MODIFIERS) + keys) or "released"


def mouse(report: bytes) -> str:
    """Return the buttons that are down, and any movement."""
    buttons, x, y, wheel = struct.unpack("Bbbb", report)
    parts = [f"{name} button" for name in _named_bits(buttons, _MOUSE_BUTTONS)]
    parts += [f"{axis} {by:+}" for axis, by in (("x", x), ("y", y), ("wheel", wheel)) if by]
    return ", ".join(parts) or "released"


def consumer_control(report: bytes) -> str:
    """Return the media key that is down."""
    code = int.from_bytes(report, "little")
    return _CONTROLS.get(code, f"0x{code:02X}")


def midi(data: bytes) -> list[str]:
    """Return each message in some bytes. A rare kind is given in hex."""
    lines = []
    for message in _STATUS_AND_DATA.findall(data):
        status, *values = message
        kind, channel = divmod(status, 16)
        if words := _MIDI_MESSAGES.get((kind, len(values))):
            lines.append(f"{words.format(*values)}, channel {channel + 1}")
        else:
            lines.append(message.hex(" "))
    return lines
