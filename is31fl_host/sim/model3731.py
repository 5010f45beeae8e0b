"""A model of the IS31FL3731."""

from .model import Model

_FUNCTIONS = 0x0B  # The page.
_FRAME_SIZE = 0xB4
_BLINKS, _PWM = 0x12, 0x24
# The bits that exist in each function register. C2h is known from an application note.
_BITS = {0x00: 0x1F, 0x01: 0x07, 0x02: 0x77, 0x03: 0x3F, 0x04: 0xFF, 0x05: 0x2F, 0x06: 0x01}
_BITS.update({0x08: 0x77, 0x09: 0x17, 0x0A: 0x01, 0x0B: 0x1F, 0x0C: 0xFF, 0xC2: 0x10})
_PICTURE, _AUTO = 0, 1  # The other two modes are audio.


class Model3731(Model):
    """An IS31FL3731 with ``r_ext`` ohms. Its frames power up with noise, and its fades are straight
    lines. A film, a fade or a blink begins when 00h is written, and when the chip wakes."""

    part = "IS31FL3731"
    width = 16
    height = 9

    def __init__(self, address: int = 0x74, *, r_ext: float = 20000, strict: bool = True) -> None:
        self._r_ext = r_ext
        self.audio_input = 0.0
        """The loudness on the IN pin, where 1.0 is full scale at a gain of 0 dB."""
        super().__init__(address, range(0b1110100, 0b1111000), strict)

    def power_cycle(self) -> None:
        self._page = 0
        self._frames = [
            bytearray((89 * offset + 53 * frame + 17) % 256 for offset in range(_FRAME_SIZE))
            for frame in range(8)
        ]
        self._functions = {register: 0 for register in _BITS}
        self._started: "float | None" = None  # It is None while the chip is shut down.
        self._ended: "float | None" = None  # When the film did, once that has been noted.
        self._interrupt = False

    @property
    def registers(self) -> "dict[tuple[int, int], int]":
        """A copy of the writable registers, by page and register."""
        found = {(_FUNCTIONS, register): value for register, value in self._functions.items()}
        for page, frame in enumerate(self._frames):
            for register, value in enumerate(frame):
                found[page, register] = value
        return found

    @property
    def peak_current(self) -> float:
        return 10.5 * 64_700 / self._r_ext

    @property
    def frame(self) -> int:
        """The frame that is shown just now, 0-7."""
        if self._mode() == _PICTURE:
            return self._functions[0x01]
        if self._mode() != _AUTO:
            return min(int(8 * self._loudness()), 7)
        first = self._functions[0x00] & 7
        if self._since_the_end() >= 0:
            return (first + self._count()) % 8
        return (first + int(self._elapsed() / self._frame_time()) % self._count()) % 8

    @property
    def playing(self) -> bool:
        """Whether a film is running."""
        return self.awake and self._mode() == _AUTO and self._since_the_end() < 0

    @property
    def breathing(self) -> bool:
        """Whether frames are fading in and out."""
        has_b_en = bool(self._functions[0x09] & 0x10)
        return has_b_en and self.awake and (self._mode() == _PICTURE or self.playing)

    @property
    def intb(self) -> bool:
        """The level of INTB, which is low for 7 ms at the end of a film."""
        return not 0 <= self._since_the_end() < 0.007

    def _running(self) -> bool:
        return self._functions[0x0A] == 1

    def _milliamps(self, level: int) -> float:
        return level / 256 * 64_700 / self._r_ext

    def _mode(self) -> int:
        return self._functions[0x00] >> 3

    def _count(self) -> int:
        return self._functions[0x02] & 7 or 8

    def _elapsed(self) -> float:
        return 0.0 if self._started is None else self.clock.now - self._started

    def _phases(self) -> "tuple[float, float, float, float]":
        """Return the seconds of a frame's fade in, its delay, its fade out and its dark time."""
        delay = 0.011 * (self._functions[0x03] or 64) if self._mode() == _AUTO else 0
        fades, breath = self._functions[0x08], self._functions[0x09]
        if not breath & 0x10:
            return 0, delay, 0, 0
        return (
            0.026 * 2 ** (fades & 7),
            delay,
            0.026 * 2 ** (fades >> 4),
            0.0035 * 2 ** (breath & 7),
        )

    def _frame_time(self) -> float:
        return sum(self._phases())

    def _since_the_end(self) -> float:
        """Return the seconds since a film has ended, which are negative unless one has."""
        if self._ended is not None:
            return self.clock.now - self._ended
        loops = self._functions[0x02] >> 4
        if self._mode() != _AUTO or not loops:
            return -1
        return self._elapsed() - loops * self._count() * self._frame_time()

    def _note_any_end(self) -> None:
        if self._since_the_end() >= 0 and self._ended is None:
            self._ended, self._interrupt = self.clock.now - self._since_the_end(), True

    def _restart(self) -> None:
        self._started, self._ended = self.clock.now if self.awake else None, None

    def _loudness(self) -> float:
        # The datasheet has no figure for audio. Here the AGC brings any signal to full scale.
        if self._functions[0x0B] & 0x08:
            return 1.0 if self.audio_input else 0.0
        return min(self.audio_input * 10 ** (3 * (self._functions[0x0B] & 7) / 20), 1.0)

    def _fade(self) -> float:
        if not self.breathing:
            return 1.0
        fade_in, delay, fade_out, _ = self._phases()
        t = self._elapsed() % self._frame_time()
        rising, falling = t / fade_in, 1 - (t - fade_in - delay) / fade_out
        return max(min(rising, falling, 1.0), 0.0)

    def _blink_is_dark(self) -> bool:
        period = 0.27 * (self._functions[0x05] & 7)
        if not (self._functions[0x05] & 0x08 and period):
            return False
        return self._elapsed() % period >= period / 2

    def _drive(self) -> "list[int]":
        shown = self._frames[self.frame]
        level_source = self._frames[0] if self._functions[0x05] & 0x20 else shown
        share = self._fade() * (self._loudness() if self._functions[0x06] else 1.0)
        on = shown[:_BLINKS]
        if self._blink_is_dark():
            on = bytearray(byte & ~blinks for byte, blinks in zip(on, shown[_BLINKS:_PWM]))
        return [
            round(value * share) if on[led // 8] >> led % 8 & 1 else 0
            for led, value in enumerate(level_source[_PWM:])
        ]

    def _check_sdb(self) -> None:
        if not self.sdb.value:
            raise self._error("nothing can be written or read while SDB is low", "shutdown")

    def _store(self, register: int, value: int) -> None:
        self._check_sdb()
        if register == 0xFD:
            if value > 7 and value != _FUNCTIONS:
                raise self._error("page %02Xh is reserved" % value, "page")
            self._page = value
        elif self._page != _FUNCTIONS:
            bits = 0xFF if register < _FRAME_SIZE else None
            self._check(register, value, bits, "frame %d, " % self._page)
            self._frames[self._page][register] = value
        elif register == 0x07:
            if value:  # Drivers clear the page in one burst, whose 0 here does no harm.
                raise self._error("function register 07h is read-only", "read-only")
        else:
            self._store_function(register, value)

    def _store_function(self, register: int, value: int) -> None:
        value = self._check(register, value, _BITS.get(register), "function ")
        self._note_any_end()
        wakes_or_sleeps = register == 0x0A and value != self._functions[0x0A]
        self._functions[register] = value
        if register == 0x00 or wakes_or_sleeps:
            self._restart()

    def _load(self, register: int) -> int:
        self._check_sdb()
        if register == 0xFD:
            return self._page
        if self._page != _FUNCTIONS:
            bits = 0xFF if register < _FRAME_SIZE else None
            self._check(register, 0, bits, "frame %d, " % self._page)
            if self._running():
                self._warn("frames can be read reliably only in software shutdown")
            return self._frames[self._page][register]
        if register != 0x07:
            self._check(register, 0, _BITS.get(register), "function ")
            return self._functions[register]
        self._note_any_end()
        state, self._interrupt = self._interrupt << 4 | self.frame, False
        return state

    def _sdb_edge(self, high: bool) -> None:
        self._note_any_end()
        self._restart()
        super()._sdb_edge(high)
