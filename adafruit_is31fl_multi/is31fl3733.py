"""Drivers for the IS31FL3733 and IS31FL3733B: 12x16 matrices with 8-bit PWM and breathing."""

from ._core.fields import Field
from ._paged.chip import PagedChip
from ._paged.layout import PagedFacts
from ._paged.plain import PlainChip
from ._paged.registers import CONFIG, PULL_DOWN, PULL_UP


class IS31FL3733(PlainChip):
    """An IS31FL3733, 12 LEDs wide and 16 high, at an address from 0x50 to 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""

    _FACTS = PagedFacts("IS31FL3733", range(16))


def _check_pauses(chip: "IS31FL3733B", frequency: int) -> None:
    if frequency == 26700:
        from ._paged.breathing import has_no_pause

        if any(has_no_pause(chip.register_accessor.shadow, mode) for mode in chip.breathing):
            raise ValueError("pwm_frequency cannot be 26700 while a mode breathes with off=0")


class IS31FL3733B(PagedChip):
    """An IS31FL3733B, which is an IS31FL3733 with a choice of frequencies and other resistors."""

    pwm_frequency = Field(
        CONFIG, bit=3, values=(8400, 4200, 26700, 2100, 1050), check=_check_pauses
    )
    """8400, 4200, 26700, 2100 or 1050 Hz (PFS). Set it before :meth:`breathe`: the shortest step of
    a breath is 0.21, 0.42, 0.07, 0.84 or 1.68 seconds. At 26700, ``off`` cannot be 0."""
    pull_up = Field(PULL_UP, bit=0, values=(None, 500, ..., 3000, 4000, 8000, 16000, 32000))
    """The de-ghosting resistor on each SW line: None, 500, 3000, 4000, 8000, 16000 or 32000 ohms
    (PUR)."""
    pull_down = Field(PULL_DOWN, bit=0, values=(None, 500, ..., 3000, 68000, 8000, 16000, 32000))
    """The de-ghosting resistor on each CS line: as :attr:`pull_up`, with 68000 ohms in place of
    4000 (PDR)."""

    _FACTS = PagedFacts("IS31FL3733B", range(16))
    _FACTS.needs_pause_at = 70
