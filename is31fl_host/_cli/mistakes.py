"""Mistakes that a board would let pass: misused objects, and errors outside the main program."""

from __future__ import annotations

import inspect
import logging
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from unittest import mock

from adafruit_is31fl_multi import basic, machine_i2c
from adafruit_is31fl_multi._drawing import scroller, view
from adafruit_is31fl_multi.basic import _arrays, _is31fl3196_breathing, _paged_breathing

from .._watching import after_each_call
from .stray_settings import warning_for

_OURS = ("adafruit_is31fl_multi", "is31fl_host")
_ROOTS = (
    basic.Chip,
    _arrays.FieldArray,
    _is31fl3196_breathing.Group,
    _paged_breathing.Mode,
    view.View,
    scroller.Scroller,
    machine_i2c.MachineI2C,
)


def _is_older_descriptor(member: object) -> bool:
    return any(
        base.__module__.startswith("adafruit_register.i2c_") for base in type(member).__mro__
    )


class Mistakes(logging.Handler):
    """Collects them while a script runs. As a handler, it hears of ``asyncio`` tasks that fail."""

    def __init__(self) -> None:
        super().__init__(logging.ERROR)
        self.warnings: dict[tuple[type, str], str] = {}
        self.raised = False

    def emit(self, record: logging.LogRecord) -> None:
        if record.exc_info and isinstance(record.exc_info[1], Exception):
            self.raised = True
            print(self.format(record), file=sys.stderr)

    def follow(self, driver: basic.Chip) -> None:
        """Look over a new driver's class, and watch a ready-made board's own ``pixel()``."""
        kind = type(driver)
        for name in dir(kind):
            if _is_older_descriptor(inspect.getattr_static(kind, name)):
                self.warnings[kind, name] = (
                    f"warning: {kind.__name__}.{name} comes from an i2c_ module of "
                    "adafruit_register, so it bypasses the driver and can reach the wrong "
                    "register. Use register_bit, register_bits or register_struct instead"
                )
        if hasattr(driver, "wiring"):
            after_each_call(driver, "pixel", lambda: self._note_board_pixel(driver))

    def _note_board_pixel(self, board: basic.Chip) -> None:
        kind = type(board)
        if inspect.getattr_static(kind, "pixel").__module__.startswith(_OURS):  # Not overridden.
            self.warnings[kind, "pixel"] = (
                f"warning: {kind.__name__}.pixel() goes by the chip's rows and columns, not the "
                "board's. Draw with .canvas.pixel() instead, and then call .canvas.show()"
            )

    def _check(self, target: object, name: str, value: object, setter: str) -> None:
        kind = type(target)
        if setter.startswith(_OURS) or not kind.__module__.startswith(_OURS):
            return  # A script's own subclass can have any attributes.
        if warning := warning_for(target, name, value):
            self.warnings.setdefault((kind, name), warning)

    @contextmanager
    def watching(self) -> Iterator[None]:
        """Meanwhile, they are collected."""
        report = threading.excepthook

        def set_attribute(target: object, name: str, value: object) -> None:
            setter = sys._getframe(1).f_globals.get("__name__", "")  # noqa: SLF001
            self._check(target, name, value, setter)
            object.__setattr__(target, name, value)

        def on_thread_error(details: threading.ExceptHookArgs) -> None:
            self.raised |= isinstance(details.exc_value, Exception)
            report(details)

        with ExitStack() as stack:
            for root in _ROOTS:
                stack.enter_context(mock.patch.object(root, "__setattr__", set_attribute))
            stack.enter_context(mock.patch.object(threading, "excepthook", on_thread_error))
            logging.getLogger("asyncio").addHandler(self)
            stack.callback(logging.getLogger("asyncio").removeHandler, self)
            yield
