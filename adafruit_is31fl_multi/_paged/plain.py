"""What the IS31FL3733, 3736 and 3737 have in common, apart from their later sisters."""

from .._core.absent import absent
from .._core.fields import Field
from .chip import PagedChip
from .registers import PULL_DOWN, PULL_UP

_OHMS = (None, 500, 1000, 2000, 4000, 8000, 16000, 32000)


class PlainChip(PagedChip):
    """A paged chip with one PWM frequency, and one table for both pull resistors."""

    pull_up = Field(PULL_UP, bit=0, values=_OHMS)
    """The de-ghosting resistor on each SW line: None, 500, 1000, 2000, 4000, 8000, 16000 or 32000
    ohms (PUR)."""
    pull_down = Field(PULL_DOWN, bit=0, values=_OHMS)
    """The de-ghosting resistor on each CS line, from the same values as :attr:`pull_up` (PDR)."""
    pwm_frequency = absent(
        "This part has no pwm_frequency setting. The IS31FL3733B and IS31FL3736A have one"
    )
