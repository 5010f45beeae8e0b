"""Basic drivers for the IS31FL3733 and IS31FL3733B: 12x16 matrices with PWM and breathing."""

import sys

from micropython import const

from ._is31fl3733 import IS31FL3733 as IS31FL3733

TYPE_CHECKING = const(False)
if TYPE_CHECKING or sys.platform != "Atmel SAMD21":
    from ._is31fl3733b import IS31FL3733B as IS31FL3733B
else:

    def __getattr__(name: str) -> type:
        """Load the IS31FL3733B only if it is asked for, since a SAMD21 has little room."""
        if name != "IS31FL3733B":
            raise AttributeError(name)
        from ._is31fl3733b import IS31FL3733B

        return IS31FL3733B
