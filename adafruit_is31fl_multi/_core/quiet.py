"""``clear=False``: a start that leaves an earlier program's picture on the chip."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .chip import Chip


def start(chip: "Chip", clear: bool) -> None:
    """Find the chip, and give the cache the constructor's state without sending it."""
    if clear not in (False, True):
        raise ValueError("clear must be one of False, True, not %r" % (clear,))
    if clear:
        return chip.reset()
    registers = chip.register_accessor
    chip._forget()
    chip.led_frame.stage()
    registers.keep()
    registers.dirty = registers.must_clear = False
    registers.inherited = True
    if chip._pin:
        chip._pin.rise()
    registers.write(b"\0", 0, 1)  # Naming a register changes nothing.
