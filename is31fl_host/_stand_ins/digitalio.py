"""CircuitPython's ``digitalio``."""

from __future__ import annotations

from types import ModuleType

from .common import missing, module
from .header import Header
from .rules import PinOwner, Rules


class _Name(str):
    """A constant of this module. A script's own string does as well here, but not on firmware."""


class Direction:
    INPUT, OUTPUT = _Name("INPUT"), _Name("OUTPUT")


class Pull:
    UP, DOWN = _Name("UP"), _Name("DOWN")


class DriveMode:
    PUSH_PULL, OPEN_DRAIN = _Name("PUSH_PULL"), _Name("OPEN_DRAIN")


class _DigitalInOut(PinOwner):
    """A subclass gives it its ``header``."""

    header: Header

    def __init__(self, pin: object) -> None:
        self.rules.claim(self, pin, "pin")
        self._line = self.header.line(pin)
        self._drive_mode: str = DriveMode.PUSH_PULL
        self._pull: str | None = None
        self.switch_to_input()

    def switch_to_input(self, pull: str | None = None) -> None:
        self._line.set_output(False)
        self.pull = pull

    def switch_to_output(self, value: bool = False, drive_mode: str = DriveMode.PUSH_PULL) -> None:
        self._check_in_use()
        self._drive_mode = drive_mode
        self._line.set_output_level(bool(value))
        self._line.set_output(True)

    def deinit(self) -> None:
        if not self._is_deinitialized:
            self.switch_to_input()
        super().deinit()

    def _need_output(self, message: str) -> None:
        self._check_in_use()
        if not self._line.is_output:
            self.rules.would_raise(AttributeError(message), "Call switch_to_output() first")

    def _need_input(self, message: str) -> None:
        self._check_in_use()
        if self._line.is_output:
            self.rules.would_raise(AttributeError(message), "Call switch_to_input() first")

    @property
    def direction(self) -> str:
        self._check_in_use()
        return Direction.OUTPUT if self._line.is_output else Direction.INPUT

    @direction.setter
    def direction(self, direction: str) -> None:
        if direction is not Direction.INPUT and direction is not Direction.OUTPUT:
            advice = "Give Direction.INPUT or Direction.OUTPUT"
            self.rules.would_raise(ValueError("Invalid direction"), advice)
        if direction == Direction.OUTPUT:
            self.switch_to_output()
        else:
            self.switch_to_input()

    @property
    def value(self) -> bool:
        self._check_in_use()
        return self._line.read()

    @value.setter
    def value(self, value: bool) -> None:
        self._need_output("Cannot set value when direction is input.")
        self._line.set_output_level(bool(value))

    @property
    def pull(self) -> str | None:
        self._need_input("Pull not used when direction is output.")
        return self._pull

    @pull.setter
    def pull(self, pull: str | None) -> None:
        self._need_input("Pull not used when direction is output.")
        if not (pull is None or pull is Pull.UP or pull is Pull.DOWN):
            error = TypeError(f"pull must be of type Pull or None, not {type(pull).__name__}")
            self.rules.would_raise(error, "Give Pull.UP or Pull.DOWN")
        self._pull = pull
        self._line.set_pull_up(pull == Pull.UP)

    @property
    def drive_mode(self) -> str:
        self._need_output("Drive mode not used when direction is input.")
        return self._drive_mode

    @drive_mode.setter
    def drive_mode(self, drive_mode: str) -> None:
        self._need_output("Drive mode not used when direction is input.")
        self._drive_mode = drive_mode


def digitalio(header: Header, rules: Rules) -> ModuleType:
    """Return the module."""
    return module(
        "digitalio",
        DigitalInOut=type("DigitalInOut", (_DigitalInOut,), {"header": header, "rules": rules}),
        Direction=Direction,
        Pull=Pull,
        DriveMode=DriveMode,
        Pin=missing("digitalio.Pin"),
    )
