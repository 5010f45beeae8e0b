"""Driver for the IS31FL3737: a 12x12 matrix with 8-bit PWM and hardware breathing."""

from ._paged.layout import PagedFacts
from ._paged.plain import PlainChip


class IS31FL3737(PlainChip):
    """An IS31FL3737, 12 LEDs wide and 12 high, at 0x50, 0x55, 0x5A or 0x5F. It starts ready to
    light and all dark. x is SW-1, and y is CS-1."""

    _FACTS = PagedFacts(
        "IS31FL3737", (0, 1, 2, 3, 4, 5, 8, 9, 10, 11, 12, 13), range(0x50, 0x60, 5)
    )

    @staticmethod
    def address_for(addr: str = "GND") -> int:  # type: ignore[override]
        """Return the address of a chip whose one ADDR pin goes to "GND", "SCL", "SDA" or "VCC"."""
        from ._core.pins import pin_code

        return 0x50 + 5 * pin_code("addr", addr)
