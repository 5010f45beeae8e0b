"""CircuitPython's ``usb_hid``, ``usb_midi`` and ``usb_cdc``.

What a script sends is printed, and goes nowhere else. Nothing ever arrives.
"""

from __future__ import annotations

import ast
import time
from pathlib import Path
from types import ModuleType
from typing import Callable

from . import usb_messages
from .common import module, syntax_tree
from .rules import Rules


def _do_nothing(*arguments: object, **keywords: object) -> None:
    """Stands in for naming a device, and for emptying what is empty."""


class Device:
    """A ``usb_hid.Device`` of the script's own, whose reports are printed in hex."""

    KEYBOARD: Device
    MOUSE: Device
    CONSUMER_CONTROL: Device

    def __init__(self, *, usage_page: int, usage: int, **layout: object) -> None:
        self.usage_page, self.usage = usage_page, usage

    def send_report(self, report: bytes, report_id: int | None = None) -> None:
        print(f"USB HID: {bytes(report).hex(' ')}")

    def get_last_received_report(self, report_id: int | None = None) -> None:
        return None


class _StandardDevice(Device):
    """One that the firmware has, whose reports of ``length`` bytes are printed in ``words``."""

    def __init__(
        self, name: str, words: Callable[[bytes], str], *, usage_page: int, usage: int, length: int
    ) -> None:
        super().__init__(usage_page=usage_page, usage=usage)
        self._name, self._words, self._length = name, words, length

    def send_report(self, report: bytes, report_id: int | None = None) -> None:
        if len(report) != self._length:
            raise ValueError(f"report length must be {self._length}")
        print(f"USB {self._name}: {self._words(bytes(report))}")


Device.KEYBOARD = _StandardDevice(
    "keyboard", usb_messages.keyboard, usage_page=0x01, usage=0x06, length=8
)
Device.MOUSE = _StandardDevice("mouse", usb_messages.mouse, usage_page=0x01, usage=0x02, length=4)
Device.CONSUMER_CONTROL = _StandardDevice(
    "media key", usb_messages.consumer_control, usage_page=0x0C, usage=0x01, length=2
)


class PortIn:
    """A ``usb_midi.PortIn``."""

    def read(self, nbytes: int | None = None) -> bytes:
        return b""

    def readinto(self, buf: bytearray, nbytes: int | None = None) -> int:
        return 0


class PortOut:
    """A ``usb_midi.PortOut``."""

    def write(self, buf: bytes, length: int | None = None) -> int:
        data = bytes(buf)[:length]
        for line in usb_messages.midi(data):
            print(f"USB MIDI: {line}")
        return len(data)


class Serial:
    """A ``usb_cdc.Serial``. As on a board, a read waits for ``timeout`` seconds, or for ever."""

    connected = True
    in_waiting = out_waiting = 0
    timeout: float | None = None
    write_timeout: float | None = None
    flush = reset_input_buffer = reset_output_buffer = _do_nothing

    def __init__(self, name: str) -> None:
        self._name = name

    def write(self, buf: bytes | str) -> int:
        data = buf.encode() if isinstance(buf, str) else bytes(buf)
        print(f"USB serial {self._name}: {data!r}")
        return len(data)

    def read(self, size: int = -1) -> bytes:
        if size != 0:
            while self.timeout is None:
                time.sleep(0.1)
            time.sleep(self.timeout)
        return b""

    readline = read

    def readinto(self, buf: bytearray) -> int:
        return len(self.read(len(buf)))

    def readlines(self) -> list[bytes]:
        return list(iter(self.readline, b""))


class _DisabledSerial:
    """``usb_cdc.data`` where the firmware's is None. It works, but each use gets a warning."""

    _rules: Rules
    _port: Serial

    def __init__(self, rules: Rules) -> None:
        vars(self).update(_rules=rules, _port=Serial("data"))

    def _warn(self, message: str) -> None:
        advice = "usb_cdc.data is None unless boot.py calls usb_cdc.enable(data=True)"
        self._rules.would_raise(AttributeError(message), advice)

    def __getattr__(self, name: str) -> object:
        member = getattr(self._port, name)
        self._warn(f"'NoneType' object has no attribute {name!r}")
        return member

    def __setattr__(self, name: str, value: object) -> None:
        self._warn(f"can't set attribute {name!r}")
        setattr(self._port, name, value)


def _enables_data_port(boot: Path) -> bool:
    """Return whether a ``boot.py`` has a call such as ``enable(data=True)``. It is not run."""
    return any(
        keyword.arg == "data" and ast.unparse(keyword.value) != "False"
        for call in ast.walk(syntax_tree(boot))
        if isinstance(call, ast.Call) and ast.unparse(call.func).endswith("enable")
        for keyword in call.keywords
    )


def modules(script: Path, rules: Rules) -> dict[str, ModuleType]:
    """Return the modules for a script. Every device works, whatever ``boot.py`` has enabled."""

    def switch(*arguments: object, **keywords: object) -> None:
        if script.name != "boot.py":
            error = RuntimeError("Cannot change USB devices now")
            rules.would_raise(error, "Move this call to boot.py")

    switches = {"enable": switch, "disable": switch}
    has_data_port = _enables_data_port(script.with_name("boot.py"))
    data = Serial("data") if has_data_port else _DisabledSerial(rules)
    return {
        "usb_hid": module(
            "usb_hid",
            Device=Device,
            devices=(Device.KEYBOARD, Device.MOUSE, Device.CONSUMER_CONTROL),
            get_boot_device=lambda: 0,
            set_interface_name=_do_nothing,
            **switches,
        ),
        "usb_midi": module(
            "usb_midi",
            PortIn=PortIn,
            PortOut=PortOut,
            ports=(PortIn(), PortOut()),
            set_names=_do_nothing,
            **switches,
        ),
        "usb_cdc": module(
            "usb_cdc", Serial=Serial, console=Serial("console"), data=data, **switches
        ),
    }
