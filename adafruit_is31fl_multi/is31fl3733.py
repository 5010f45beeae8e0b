"""Drivers for the IS31FL3733 and IS31FL3733B: 12x16 matrices with 8-bit PWM and breathing."""

from ._core.chip import unsupported
from ._parts.paged_chip import PagedChip
from .basic import is31fl3733 as basic


class IS31FL3733(PagedChip, basic.IS31FL3733):
    """An IS31FL3733, 12 LEDs wide and 16 high, at an address from 0x50 to 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""

    pwm_frequency = unsupported("This part has no pwm_frequency. The 3733B and 3736A have one")


class IS31FL3733B(PagedChip, basic.IS31FL3733B):
    """An IS31FL3733B, which is an IS31FL3733 with a choice of frequencies and other resistors."""

    def _scan_time(self) -> float:
        slowness = {4200: 2, 2100: 4, 1050: 8}.get(self.pwm_frequency, 1)
        return slowness * super()._scan_time()
