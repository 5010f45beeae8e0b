"""The IICRST pin."""

import time

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.pins import Output
    from .._core.registers import Registers


def reset_i2c(registers: "Registers", pin: "Output | None") -> None:
    """See ``PagedChip.reset_i2c``."""
    if not pin:
        raise ValueError("reset_i2c() needs the constructor's i2c_reset_pin")

    def pulse() -> None:
        try:
            pin.drive(True)
            time.sleep(0.001)
        finally:
            pin.drive(False)

    registers.force(pulse)
    registers.page = None
