"""A model of the IS31FL3218."""

from errno import EIO

from .model import Model


class Model3218(Model):
    """An IS31FL3218 or SN3218 with ``r_ext`` ohms on R_EXT."""

    part = "IS31FL3218"
    width = 18

    def __init__(self, address: int = 0x54, *, r_ext: float = 3300, strict: bool = True) -> None:
        self._r_ext = r_ext
        super().__init__(address, range(0b1010100, 0b1010101), strict)

    def power_cycle(self) -> None:
        self._active = bytearray(0x16)
        self._waiting = bytearray(0x16)

    @property
    def registers(self) -> "dict[int, int]":
        return dict(enumerate(self._active))

    @property
    def peak_current(self) -> float:
        return 58.5 * 1.3 / self._r_ext * 1000

    def _running(self) -> bool:
        return self._active[0x00] == 1

    def _drive(self) -> "list[int]":
        on = self._active[0x13] | self._active[0x14] << 6 | self._active[0x15] << 12
        return [self._active[0x01 + out] if on >> out & 1 else 0 for out in range(18)]

    def _store(self, register: int, value: int) -> None:
        # The SN3218 datasheet allows any value in 16h and 17h, and drivers in use write FFh.
        if register == 0x16:
            self._active[1:] = self._waiting[1:]
        elif register == 0x17:
            self.power_cycle()
        elif register == 0x00:
            self._active[0x00] = self._check(register, value, 0x01)
        else:
            bits = 0xFF if register < 0x13 else 0x3F if register < 0x16 else None
            self._waiting[register] = self._check(register, value, bits)

    def read(self, count: int) -> bytes:
        raise OSError(EIO, "IS31FL3218 is write-only: it does not acknowledge a read")
