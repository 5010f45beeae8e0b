"""The lights of Pimoroni's Automation HAT."""

from ._is31fl3218 import IS31FL3218Board

_NAMES = (
    "adc1 adc2 adc3 output1 output2 output3 relay1_no relay1_nc relay2_no relay2_nc "
    "relay3_no relay3_nc input3 input2 input1 warn comms power"
)


class AutomationHAT(IS31FL3218Board):
    """The arguments are those of ``IS31FL3218``.

    LEDs are named ``adc1``, ``output1``, ``input1``, ``relay1_no`` and ``relay1_nc``, each up to 3,
    and ``warn``, ``comms`` and ``power``.
    """

    names = {name: index for index, name in enumerate(_NAMES.split())}
