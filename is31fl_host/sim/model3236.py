"""Models of the IS31FL3236 and IS31FL3236A."""

from errno import EIO

from .model import Model


class Model3236(Model):
    """An IS31FL3236 with ``r_ext`` ohms on R_EXT."""

    part = "IS31FL3236"
    width = 36
    _LAST = 0x4A  # Of the registers that hold a value.

    def __init__(self, address: int = 0x3C, *, r_ext: float = 3300, strict: bool = True) -> None:
        self._r_ext = r_ext
        super().__init__(address, range(0b0111100, 0b1000000), strict)

    def power_cycle(self) -> None:
        self._active = bytearray(self._LAST + 1)
        self._waiting = bytearray(0x4A)

    @property
    def registers(self) -> "dict[int, int]":
        return {number: value for number, value in enumerate(self._active) if number != 0x25}

    @property
    def peak_current(self) -> float:
        """The mA of an output whose divider is 1."""
        return 58.5 * 1.3 / self._r_ext * 1000

    def _shares(self) -> "list[float]":
        return [1 / ((control >> 1) + 1) for control in self._active[0x26:0x4A]]

    def _running(self) -> bool:
        return self._active[0x00] == 1

    def _drive(self) -> "list[int]":
        shown = not self._active[0x4A]
        return [self._active[0x01 + i] * (self._active[0x26 + i] & shown) for i in range(36)]

    def _store(self, register: int, value: int) -> None:
        if register == 0x25:
            self._check_zero(register, value)
            self._active[0x01:0x4A] = self._waiting[0x01:]
        elif register == 0x4F:
            self._check_zero(register, value)
            self.power_cycle()
        elif 0x01 <= register <= 0x49:
            self._waiting[register] = self._check(
                register, value, 0xFF if register < 0x25 else 0x07
            )
        else:
            bits = 0x01 if register <= self._LAST else None
            self._active[register] = self._check(register, value, bits)

    def read(self, count: int) -> bytes:
        raise OSError(EIO, "%s is write-only: it does not acknowledge a read" % self.part)


class Model3236A(Model3236):
    """An IS31FL3236A, which also has the frequency register."""

    part = "IS31FL3236A"
    _LAST = 0x4B
