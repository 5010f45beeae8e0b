"""Giving the IS31FL3196's groups their steady levels back."""

from micropython import const

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from .._core.protocols import Unchecked
    from . import IS31FL3196


def stop_breathing(chip: "IS31FL3196", number: "int | None") -> None:
    """See ``IS31FL3196.stop_breathing``."""
    groups: "Unchecked" = [chip.group(each) for each in ((1, 2) if number is None else (number,))]
    # Both bits are in one register, so the last field's run sends them.
    chip.register_accessor.update(
        lambda: [type(group).breathing.set(group, False) for group in groups][-1]
    )
