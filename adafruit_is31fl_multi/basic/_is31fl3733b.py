"""Basic driver for the IS31FL3733B. Programs import it from ``is31fl3733``."""

from micropython import const

from . import Field
from ._is31fl3733 import IS31FL3733

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._types import Setting

_FASTEST = const(26700)  # At this frequency, an IS31FL3733B cannot breathe with off=0.


class _ChecksPauses(Field):
    """Either of the two fields whose change can make the chip breathe at ``_FASTEST``."""

    def __set__(self, chip: "IS31FL3733B", value: object) -> None:
        frequency = value if self.name == "pwm_frequency" else chip.pwm_frequency
        breathes = value if self.name == "breathing_enabled" else chip.breathing_enabled
        if breathes and frequency == _FASTEST and value != self.__get__(chip):
            from ._paged_breathing import check_pauses

            check_pauses(chip.register_accessor, chip.led_mode)
        super().__set__(chip, value)


class IS31FL3733B(IS31FL3733):
    """An IS31FL3733B, which is an IS31FL3733 with a choice of frequencies and other resistors."""

    pwm_frequency: "Setting[int]" = _ChecksPauses(
        3, 0x00, 3, (8400, 4200, _FASTEST, 2100, 1050), "pwm_frequency"
    )
    """8400, 4200, 26700, 2100 or 1050 Hz (PFS). Set it before any breathing times: their shortest
    step is 0.21, 0.42, 0.07, 0.84 or 1.68 seconds. At 26700, ``off`` cannot be 0."""
    breathing_enabled: "Setting[bool]" = _ChecksPauses(
        1, 0x00, 1, (False, True), "breathing_enabled"
    )
    """Whether the LEDs that have a :attr:`led_mode` breathe (B_EN)."""
    pull_up: "Setting[int | None]" = Field(
        3, 0x0F, 0, (None, 500, ..., 3000, 4000, 8000, 16000, 32000), "pull_up"
    )
    """The de-ghosting resistor on each SW line: None, 500, 3000, 4000, 8000, 16000 or 32000 ohms
    (PUR)."""
    pull_down: "Setting[int | None]" = Field(
        3, 0x10, 0, (None, 500, ..., 3000, 68000, 8000, 16000, 32000), "pull_down"
    )
    """The de-ghosting resistor on each CS line: as :attr:`pull_up`, with 68000 ohms in place of
    4000 (PDR)."""

    part_number = "IS31FL3733B"
    _PAUSE_STEP = 70  # The step at _FASTEST.
