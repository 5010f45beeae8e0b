"""A model of the IS31FL3196."""

from .model import Model

_TAU = 0.26

# The bits that exist in each register. 10h, 26h and FFh take only zero.
_BITS = {0x00: 0x01, 0x01: 0x77, 0x03: 0x37, 0x04: 0xF7, 0x05: 0x33, 0x06: 0x17}
_LEVELS = list(range(0x07, 0x0D))
_WAITS = list(range(0x11, 0x17)) + list(range(0x1D, 0x23))
_BITS.update({register: 0xFF for register in _LEVELS})
_BITS.update({register: 0x3F for register in _WAITS})
_BITS.update({0x1A: 0xF7, 0x1B: 0xF7})
_LATCHES = {0x10: [0x01] + _LEVELS, 0x26: _WAITS + [0x1A, 0x1B]}


class Model3196(Model):
    """An IS31FL3196. Its ramps are straight lines, and a follower keeps its own time."""

    part = "IS31FL3196"
    width = 6

    def __init__(self, address: int = 0x64, *, strict: bool = True) -> None:
        self.audio_input = 0.0
        """The signal on the IN pin, in volts peak to peak."""
        super().__init__(address, range(0b1100100, 0b1101000), strict)

    def power_cycle(self) -> None:
        self._active = {register: 0 for register in _BITS}
        self._active[0x01] = 0b0111_0111
        self._waiting = dict(self._active)
        self._started: "float | None" = None

    @property
    def registers(self) -> "dict[int, int]":
        return dict(self._active)

    @property
    def peak_current(self) -> float:
        code = self._active[0x04] >> 4 & 7
        return 20 - 5 * code if code < 4 else 40 - 5 * (code - 4)

    @property
    def breathing(self) -> "list[int]":
        """The groups whose one-shot program is running."""
        started = self._started is not None
        return [group for group in (1, 2) if started and self._active[0x03] >> 3 + group & 1]

    @property
    def breathing_mark(self) -> "bool | None":
        """The level of V_BM, or None while that pin is CLK."""
        if not self._active[0x06] & 0x10:
            return None
        out = self._active[0x06] & 7
        return out // 3 + 1 not in self.breathing or self._breath(out)[0] not in (2, 3)

    def _rated(self) -> float:
        return 40

    def _running(self) -> bool:
        return self._active[0x00] == 1

    def _wait(self, register: int) -> float:
        return _TAU * (self._active[register] & 15) * 2 ** (self._active[register] >> 4)

    def _breath(self, out: int) -> "tuple[int, float]":
        """Return which of T0-T4 an output is in, and its share of its PWM value."""
        group = out // 3
        timing = self._active[0x1A + group]
        a, b = timing & 7, timing >> 4 & 7
        if a in (5, 6):  # Breathing is disabled.
            return 0, 1.0
        t1 = 0.0001 if a == 7 else _TAU * 2**a
        t2 = _TAU * 2 ** (b - 1) if b else 0
        t3 = 2 * t1 if timing & 0x80 and a != 7 else t1
        if self._started is None:
            return 0, 0.0
        t = self.clock.now - self._started - self._wait(0x11 + out)
        if t < 0:
            return 0, 0.0
        ramping = self._active[0x05] >> group
        if not ramping & 0x10:
            t %= t1 + t2 + t3 + self._wait(0x1D + out)
        elif not ramping & 0x01 and t >= t1:
            return 2, 1.0
        if t < t1:
            return 1, t / t1
        if t < t1 + t2:
            return 2, 1.0
        if t < t1 + t2 + t3:
            return 3, 1 - (t - t1 - t2) / t3
        return 4, 0.0

    def _modulation(self) -> float:
        # The datasheet has one point: 0.8 V at 12 dB gives 18 mA of 20. This is a line through
        # it, and the AGC brings any signal to that point.
        if not self._active[0x03] & 0x04:
            return 1.0
        if not self._active[0x03] & 0x02:
            return 0.9 if self.audio_input else 0.0
        decibels = 3 * (self._active[0x04] & 7)
        return min(1.0, 0.9 * self.audio_input / 0.8 * 10 ** ((decibels - 12) / 20))

    def _drive(self) -> "list[int]":
        on = self._active[0x01] & 7 | self._active[0x01] >> 4 << 3
        levels = []
        for out in range(6):
            share = self._breath(out)[1] if self._active[0x03] >> 4 + out // 3 & 1 else 1.0
            share *= self._modulation() * (on >> out & 1)
            levels.append(round(self._active[0x07 + out] * share))
        return levels

    def write(self, data: bytes) -> None:
        if len(data) > 2:
            message = "a burst from register %02Xh: auto-increment is not promised" % data[0]
            self._tolerate(self._error(message, "burst"))
        super().write(data)

    def read(self, count: int) -> bytes:
        raise self._error("it is write-only, and a read can hang it")

    def _store(self, register: int, value: int) -> None:
        if register in (0x10, 0x26, 0xFF):
            self._trigger(register, value)
            return
        value = self._check(register, value, _BITS.get(register))
        if register == 0x06 and value & 7 > 5:
            raise self._error("CSS = %d in register 06h is unavailable" % (value & 7))
        self._waiting[register] = value
        if register not in _LATCHES[0x10] and register not in _LATCHES[0x26]:
            self._active[register] = value
        if not self._running():
            self._started = None
        if self._active[0x04] & 0x80 and self._active[0x06] & 0x10:
            self._warn("the breathing mark is unavailable on a follower")

    def _trigger(self, register: int, value: int) -> None:
        self._check_zero(register, value)
        if register == 0xFF:
            self.power_cycle()
            return
        for latched in _LATCHES[register]:
            self._active[latched] = self._waiting[latched]
        if register == 0x26 and self.awake:
            self._started = self.clock.now

    def _sdb_edge(self, high: bool) -> None:
        self._started = None
        super()._sdb_edge(high)
