"""A model of the IS31FL3716."""

from .model import Model

_ROWS = (7, 6, 5, 4, 3, 2, 1, 7)
_HERTZ = (25000, 25000, 12500, 4000, 2000, 1000, 500, 250)


class Model3716(Model):
    """An IS31FL3716 on ``vcc`` volts. Its LEDs are wired as its SWS field says."""

    part = "IS31FL3716"

    def __init__(self, address: int = 0x5A, *, vcc: float = 5.0, strict: bool = True) -> None:
        self._vcc = vcc
        super().__init__(address, range(0b1011010, 0b1011011), strict)

    def power_cycle(self) -> None:
        self._values = bytearray([0x01] + [0] * 10 + [0x7F, 0x01, 0x00])
        self._testing_since: "float | None" = None

    @property
    def height(self) -> int:
        """The number of SW lines in use."""
        return _ROWS[self._values[0x00] >> 4 & 7]

    @property
    def width(self) -> int:
        """The number of CS lines in use."""
        return min(15 - self.height, 10)

    @property
    def registers(self) -> "dict[int, int]":
        return dict(enumerate(self._values))

    @property
    def peak_current(self) -> float:
        gcc = self._values[0x0B]
        return (120 if gcc & 0x80 else 40) * (gcc & 0x7F) / 127

    def _rated(self) -> float:
        return 40

    def _milliamps(self, level: int) -> float:
        return self.peak_current * (5.3 - 0.01) / (5.3 + 0.4) / self.height if level else 0.0

    def _running(self) -> bool:
        return bool(self._values[0x00] & 1)

    def _drive(self) -> "list[int]":
        columns = self._values[0x01 : 0x01 + self.width]
        return [255 * (column >> sw & 1) for sw in range(self.height) for column in columns]

    def _store(self, register: int, value: int) -> None:
        if register == 0x0E:
            raise self._error("register 0Eh is read-only", "read-only")
        bits = 0xFD if register == 0 else 0x7F if register <= 0x0A else 0xFF
        value = self._check(register, value, bits if register <= 0x0D else None)
        if register == 0x0B:
            self._check_current(value)
        if register == 0x0D and value:
            if value & 15 not in (5, 6) or not 1 <= value >> 4 <= 10:
                raise self._error("%02Xh in register 0Dh selects no test" % value)
            if self._values[0x0D]:
                self._tolerate(self._error("register 0Dh must be 00h before another test", "test"))
        self._values[register] = value
        # A test counts only from when it is chosen at 0Fh, and until anything else is written.
        ready = register == 0x0D and value and self._values[0x0B] == 0x0F and self.awake
        self._testing_since = self.clock.stopwatch if ready else None

    def _check_current(self, value: int) -> None:
        if value > 0xCA:
            message = "%02Xh in register 0Bh is forbidden: it is over 70 mA" % value
            self._tolerate(self._error(message, "current"))
        if value & 0x80 and self._vcc < 4.0:
            message = "MAX in register 0Bh needs VCC of 4 V, not %g V" % self._vcc
            self._tolerate(self._error(message, "supply"))
        if 0x80 <= value < 0xAB:
            self._warn("80h-AAh in register 0Bh is not recommended")

    def _load(self, register: int) -> int:
        if register == 0x0D:
            return super()._load(register)
        if register != 0x0E:
            self._check(register, 0, 0xFF if register < 0x0D else None)
            return self._values[register]
        cs = self._values[0x0D] >> 4
        if self._testing_since is None or not self.awake or cs > self.width:
            return 0
        if self.clock.stopwatch - self._testing_since < 2 / _HERTZ[self._values[0x0C] & 7]:
            return 0
        wanted = "open" if self._values[0x0D] & 15 == 5 else "short"
        rows = [
            sw for sw in range(self.height) if self._faults.get(sw * self.width + cs - 1) == wanted
        ]
        return sum(1 << sw for sw in rows) & self._values[cs]

    def _sdb_edge(self, high: bool) -> None:
        if high:
            self._pointer = 0
        elif not self._values[0x0C] & 0x08:
            self._warn("de-ghosting should be off during hardware shutdown")
        super()._sdb_edge(high)
