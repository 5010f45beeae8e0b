"""Real buses, through Blinka."""

from __future__ import annotations

import threading
from typing import Any

from .options import CommandError


def _denied(device: str) -> CommandError:
    return CommandError(
        f"no permission to use {device}: run 'sudo usermod -aG i2c $USER' and log in again"
    )


def linux_bus(number: int) -> Any:
    """Return a ``busio.I2C`` on /dev/i2c-``number``."""
    device = f"/dev/i2c-{number}"
    try:
        import busio
        from adafruit_blinka.microcontroller.generic_linux.i2c import I2C
    except ImportError as error:
        raise CommandError(f"--bus needs Linux and Blinka ({error}): try --board") from error

    class NumberedI2C(busio.I2C):
        # Blinka's own constructor finds a bus by its pins, and only on boards that it knows.
        def __init__(self) -> None:
            self._i2c = I2C(number)
            self._lock = threading.RLock()

    try:
        return NumberedI2C()
    except PermissionError as error:
        raise _denied(device) from error
    except (OSError, RuntimeError) as error:
        raise CommandError(
            f"cannot open {device}: enable I2C, and pick a bus from 'ls /dev/i2c-*'"
        ) from error


def board_bus() -> Any:
    """Return Blinka's ``board.I2C()``."""
    try:
        import board

        return board.I2C()
    except PermissionError as error:
        raise _denied(error.filename or "the I2C bus") from error
    except (AttributeError, ImportError, OSError, RuntimeError, ValueError) as error:
        raise CommandError(
            f"Blinka has no board.I2C() here ({type(error).__name__}): enable I2C, set a USB "
            "bridge's variable such as BLINKA_MCP2221=1, or use --bus N"
        ) from error
