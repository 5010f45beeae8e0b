"""Basic driver for the IS31FL3731: a 16x9 matrix with 8-bit PWM, and eight frames that it plays."""

from collections import namedtuple

from micropython import const

from . import Chip, Field, Registers, whole
from ._times import nearest, seconds

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Sequence

    from ._arrays import FieldArray
    from ._types import FrameState, Setting
else:
    FrameState = namedtuple("FrameState", ("frame", "finished"))

# Every register has one address here:
#   0x00 to 0x0C, and 0xC2   the function page, as in the datasheet
#   0x0D to 0xC0             frame 0's registers 00h to B3h
#   n * 0x100 + r            register r of frame n, from 1 to 7
CONFIG = const(0x00)
PICTURE = const(0x01)
PLAY1 = const(0x02)
PLAY2 = const(0x03)
_DISPLAY = const(0x05)
_AUDIO = const(0x06)
STATE = const(0x07)
_BREATH1 = const(0x08)
_BREATH2 = const(0x09)
_SHUTDOWN = const(0x0A)
_AGC = const(0x0B)
_ADC_RATE = const(0x0C)
SWITCHES = const(0x0D)  # A frame has 18 registers of on/off bits,
_BLINKS = const(SWITCHES + 18)  # 18 of blink bits,
PWM = const(_BLINKS + 18)  # and 144 of levels.
FRAME_SIZE = const(180)
_DEGHOST = const(0xC2)

# In microseconds.
_BLINK_PERIODS = tuple(270_000 * code for code in range(8))
_FADES = tuple(26_000 << code for code in range(8))
_OFF_TIMES = tuple(3500 << code for code in range(8))


class FrameRegisters(Registers):
    """Turns to the page that each transfer needs, unless the chip is known to be on it."""

    page: object = None  # The last write to FDh, or None if the page is not known.
    _deghost_is_in_use = False

    def select(self, address: int) -> int:
        if address >= 0x100:
            page, register = bytes((0xFD, address >> 8)), address & 0xFF
        elif SWITCHES <= address < SWITCHES + FRAME_SIZE:
            page, register = b"\xfd\x00", address - SWITCHES
        else:
            page, register = b"\xfd\x0b", address
        if page != self.page:
            self.page = None  # It is known again only once the chip has it.
            self.write(page)
            self.page = page
        if address == _DEGHOST:  # From now on, a reset must undo it.
            self._deghost_is_in_use = True
        return register

    def lost_page(self) -> None:
        """The chip may be on any page."""
        self.page = None

    def send_functions(self, with_config: bool = True) -> None:
        """Send the function page's settings, and SSD last."""
        self.send(CONFIG if with_config else PICTURE, _AUDIO)
        self.send(_BREATH1, _BREATH2)
        self.send(_AGC, _ADC_RATE)
        # C2h is not in the datasheet, so it is left alone unless a program asks for it.
        if self._deghost_is_in_use or self.cache[_DEGHOST]:
            self.send(_DEGHOST, _DEGHOST)
        self.send(_SHUTDOWN, _SHUTDOWN)


class _Time(Field):
    """Seconds, rounded to the nearest of its values. Those rise, and are in microseconds."""

    values: "Sequence[int]"

    def __get__(self, chip: "IS31FL3731 | None", objtype: object = None) -> object:
        return self if chip is None else super().__get__(chip) / 1_000_000

    def encode(self, value: float) -> int:
        steps = self.values
        time = seconds(self.name, value, steps[0] / 1_000_000, steps[-1] / 1_000_000, slack=0.5)
        return steps.index(nearest(time * 1_000_000, steps))


class _Period(Field):
    """Seconds, as a count of steps from 1. The largest count has code 0."""

    def __init__(self, num_bits: int, address: int, microseconds: int, name: str) -> None:
        super().__init__(num_bits, address, 0, range(1 << num_bits), name)
        self._step = microseconds

    def __get__(self, chip: "IS31FL3731 | None", objtype: object = None) -> object:
        if chip is None:
            return self
        count = super().__get__(chip) or len(self.values)
        return count * self._step / 1_000_000

    def encode(self, value: float) -> int:
        step, largest = self._step / 1_000_000, len(self.values)
        time = seconds(self.name, value, step, largest * step, slack=0.5)
        count = max(round(time / step), 1)
        return count if count < largest else 0


def switch(led: int) -> "tuple[int, int]":
    """Return the register and the bit that turn an LED on."""
    return SWITCHES + led // 8, led % 8


class IS31FL3731(Chip):
    """An IS31FL3731, 16 LEDs wide and 9 high, at 0x74 to 0x77. It starts ready to light, with all
    eight frames dark. ``show()`` draws on frame 0. Times are seconds, rounded to the nearest step.
    """

    enabled: "Setting[bool]" = Field(1, _SHUTDOWN, 0, (False, True), "enabled")
    """False for software shutdown, which keeps the frames (SSD)."""
    play_mode: "Setting[str]" = Field(2, CONFIG, 3, ("picture", "auto", "audio", ...), "play_mode")
    """``"picture"`` shows :attr:`picture_frame`, ``"auto"`` plays a film, and ``"audio"`` picks the
    frame by the loudness of the audio input (MODE).

    To play a film on a basic driver, set :attr:`start_frame`, :attr:`frame_count`,
    :attr:`frame_delay` and :attr:`loops`. Call :meth:`read_frame_state` to clear the flag that an
    earlier film may have left, and then set this to ``"auto"``.
    """
    picture_frame: "Setting[int]" = Field(3, PICTURE, 0, range(8), "picture_frame")
    """The frame that picture mode shows, 0-7 (PFS)."""
    start_frame: "Setting[int]" = Field(3, CONFIG, 0, range(8), "start_frame")
    """A film's first frame, 0-7 (FS)."""
    loops: "Setting[int | None]" = Field(3, PLAY1, 4, (None, 1, 2, 3, 4, 5, 6, 7), "loops")
    """How often a film plays: 1-7, or None for ever. Then the chip shows the next frame (CNS)."""
    frame_count: "Setting[int]" = Field(3, PLAY1, 0, (8, 1, 2, 3, 4, 5, 6, 7), "frame_count")
    """How many frames a film has, 1-8 (FNS)."""
    frame_delay: "Setting[float]" = _Period(6, PLAY2, 11_000, "frame_delay")
    """How long a film shows each frame: 0.011-0.704, in steps of 0.011 (FDT)."""
    shared_intensity: "Setting[bool]" = Field(1, _DISPLAY, 5, (False, True), "shared_intensity")
    """Whether every frame has the levels of frame 0, with its own on/off and blink bits (IC)."""
    blink_enabled: "Setting[bool]" = Field(1, _DISPLAY, 3, (False, True), "blink_enabled")
    """Whether the LEDs that have :attr:`blink` set do blink (BE)."""
    blink_period: "Setting[float]" = _Time(3, _DISPLAY, 0, _BLINK_PERIODS, "blink_period")
    """0-1.89, in steps of 0.27. An LED is lit for half of it (BPT)."""
    breathing_enabled: "Setting[bool]" = Field(1, _BREATH2, 4, (False, True), "breathing_enabled")
    """Whether frames fade in and out (B_EN)."""
    fade_in: "Setting[float]" = _Time(3, _BREATH1, 0, _FADES, "fade_in")
    """0.026, doubling up to 3.328 (FIT)."""
    fade_out: "Setting[float]" = _Time(3, _BREATH1, 4, _FADES, "fade_out")
    """0.026, doubling up to 3.328 (FOT)."""
    off_time: "Setting[float]" = _Time(3, _BREATH2, 0, _OFF_TIMES, "off_time")
    """The dark time after a fade out: 0.0035, doubling up to 0.448 (ET)."""
    audio_enabled: "Setting[bool]" = Field(1, _AUDIO, 0, (False, True), "audio_enabled")
    """Whether the audio input modulates the light (AE)."""
    agc_enabled: "Setting[bool]" = Field(1, _AGC, 3, (False, True), "agc_enabled")
    """Whether the audio gain follows the signal (AGC)."""
    agc_speed: "Setting[str]" = Field(1, _AGC, 4, ("slow", "fast"), "agc_speed")
    """``"slow"`` or ``"fast"`` (AGCM)."""
    audio_gain: "Setting[int]" = Field(3, _AGC, 0, (0, 3, 6, 9, 12, 15, 18, 21), "audio_gain")
    """0-21 dB, in steps of 3 (AGS)."""
    audio_period: "Setting[float]" = _Period(8, _ADC_RATE, 46, "audio_period")
    """The time between two samples in audio mode: 1 to 256 steps of 0.000046 (AAR)."""
    deghost_enabled: "Setting[bool]" = Field(1, _DEGHOST, 4, (False, True), "deghost_enabled")
    """Whether the chip keeps dark LEDs from glowing. Its register is not in the datasheet, and is
    written only once this has been set (C2h)."""

    width = 16
    """The number of columns."""
    height = 9
    """The number of rows."""

    part_number = "IS31FL3731"
    _ADDRESSES = range(0x74, 0x78)
    _COUNT = 144
    _DEFAULTS = (
        bytes(10)  # 00h to 09h.
        + b"\x01\x00\x00"  # SSD is awake. Then 0Bh and 0Ch.
        + b"\xff" * 18  # Every LED of frame 0 is on.
        + bytes(18 + 144 + 2)  # Its blink bits, its levels, and up to C2h.
    )
    _REGISTERS = FrameRegisters
    _registers: FrameRegisters

    @property
    def output_enabled(self) -> "FieldArray[bool]":
        """Frame 0's on/off bit for each LED, as a sequence. An LED that is not fitted must be off,
        or it disturbs others. A change takes effect at once."""
        from ._arrays import output_enabled

        return output_enabled(self.register_accessor, 144, switch)

    @property
    def blink(self) -> "FieldArray[bool]":
        """Frame 0's blink bit for each LED, as a sequence. It needs :attr:`blink_enabled`."""
        from ._arrays import FieldArray

        field = Field(1, 0, 0, (False, True), "blink")
        return FieldArray(
            self.register_accessor, 144, field, lambda led: (_BLINKS + led // 8, led % 8)
        )

    def read_frame_state(self) -> "FrameState":
        """Read which frame the chip shows, and whether a film has ended since the last read (07h).

        :return: ``.frame``, 0-7, and ``.finished``.
        """
        state = self.register_accessor.read(STATE)[0]
        return FrameState(state & 0x07, bool(state & 0x10))

    def pixel(self, x: int, y: int, level: "int | None" = None) -> "int | None":
        """Set the LED at ``x``, ``y`` to ``level``, 0-255, or return its level if none is given.

        Its index is ``y * width + x``. Drawing outside is clipped, and reading there gives None.
        """
        if 0 <= x < 16 and 0 <= y < 9:
            if level is None:
                return self[16 * y + x]
            self[16 * y + x] = level
        return None

    def show(self) -> None:
        """Send the whole buffer to frame 0."""
        self._check_length()
        self._registers.write(bytes((self._registers.select(PWM),)) + self.buffer)

    def store_frame(self, number: int) -> None:
        """Copy the buffer, with the on/off and blink bits, to frame 1 to 7."""
        number = whole("frame", number, 1, 7)
        self._check_length()
        self._send_frame(number, self._registers.cache[SWITCHES:PWM] + self.buffer)

    def _check_length(self) -> None:
        if len(self.buffer) != self._COUNT:
            raise ValueError("buffer must keep its length")

    def _send_frame(self, number: int, data: "bytes | bytearray") -> None:
        self._registers.write(bytes((self._registers.select(number * 0x100),)) + data)

    def _start(self) -> None:
        # There is no reset register, and frames hold anything at power-up.
        registers = self._registers
        registers.lost_page()
        registers.write(bytes((registers.select(_SHUTDOWN), 0)))
        registers.read(STATE)  # This forgets an earlier film's end.
        for number in range(1, 8):
            self._send_frame(number, bytes(FRAME_SIZE))
        registers.send(SWITCHES, SWITCHES + FRAME_SIZE - 1)
        registers.send_functions()
