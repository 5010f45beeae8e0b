"""Basic driver for the IS31FL3196: 6 outputs with 8-bit PWM, breathing and an audio input."""

from micropython import const

from . import Chip, Field, Registers

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._arrays import FieldArray
    from ._is31fl3196_breathing import Group
    from ._types import Buffer, Setting

_SHUTDOWN = const(0x00)
_CONTROL = const(0x01)
_CONFIG1 = const(0x03)
_CONFIG2 = const(0x04)
_MARK = const(0x06)
_PWM = const(0x07)
_UPDATE = const(0x10)
_T0 = const(0x11)  # One register for each output.
_T4 = const(0x1D)  # Likewise.
_TIME_UPDATE = const(0x26)
_RESET = const(0xFF)

_GROUPS_BREATHE = const(0b110000)  # RGB1 and RGB2, in _CONFIG1.


def switch(led: int) -> "tuple[int, int]":
    """Return the register and the bit that turn an LED on."""
    return _CONTROL, led if led < 3 else led + 1  # Bit 3 is reserved.


class _Registers(Registers):
    def write(self, data: "Buffer") -> None:
        """Send each register by itself, since the datasheet does not promise auto-increment."""
        for address, value in enumerate(data[1:], data[0]):
            super().write(bytes((address, value)))


class _Enabled(Field):
    """After a shutdown, only a write to the time update register starts the breathing again."""

    def __set__(self, chip: "IS31FL3196", value: bool) -> None:
        registers = chip.register_accessor
        data = bytes((self.encode(value),))  # SSD is the register's only bit.
        wakes = value and not chip.enabled
        breathes = registers.cache[_CONFIG1] & _GROUPS_BREATHE
        latch = _TIME_UPDATE if wakes and breathes else None
        registers.write_register(_SHUTDOWN, data, latch)


class _UsesClockPin(Field):
    """A follower and the breathing mark need the same pin, so each refuses the other. In both
    fields, code 1 claims the pin."""

    def __set__(self, chip: "IS31FL3196", value: object) -> None:
        pin_is_taken = chip.cascade_role == "follower" or chip.breathing_mark_enabled
        claims_pin = self.encode(value) == 1 and value != self.__get__(chip)
        if claims_pin and pin_is_taken:
            raise ValueError("A follower has no breathing mark")
        super().__set__(chip, value)


class _Current(Field):
    def encode(self, value: float) -> int:
        error: type = ValueError
        try:
            if 5 <= value <= 40:
                return self.values.index(int(value) // 5 * 5)
        except TypeError:
            error = TypeError
        raise error("current must be from 5 to 40 mA, not %r" % (value,))


class IS31FL3196(Chip):
    """An IS31FL3196, at 0x64 to 0x67, ready to light and all dark. Index 0 is OUT1."""

    enabled: "Setting[bool]" = _Enabled(1, _SHUTDOWN, 0, (False, True), "enabled")
    """False for software shutdown, which keeps the picture. Breathing restarts after it (SSD)."""
    audio_enabled: "Setting[bool]" = Field(1, _CONFIG1, 2, (False, True), "audio_enabled")
    """Whether the audio input modulates the outputs (AE)."""
    agc_enabled: "Setting[bool]" = Field(1, _CONFIG1, 1, (True, False), "agc_enabled")
    """Whether the audio gain follows the signal (AGCE, whose 0 means on)."""
    agc_speed: "Setting[str]" = Field(1, _CONFIG1, 0, ("fast", "slow"), "agc_speed")
    """``"fast"`` or ``"slow"`` (AGCM)."""
    cascade_role: "Setting[str]" = _UsesClockPin(
        1, _CONFIG2, 7, ("leader", "follower"), "cascade_role"
    )
    """A ``"leader"`` drives CLK and I_AUD, and a ``"follower"`` keeps in step with them (CM)."""
    audio_gain: "Setting[int]" = Field(3, _CONFIG2, 0, (0, 3, 6, 9, 12, 15, 18, 21), "audio_gain")
    """0-21 dB, in steps of 3 (AGS)."""
    breathing_mark_enabled: "Setting[bool]" = _UsesClockPin(
        1, _MARK, 4, (False, True), "breathing_mark_enabled"
    )
    """Whether CLK/V_BM is low from the end of a rise to the end of the fall (BME). A follower
    needs that pin for its clock, and refuses."""
    breathing_mark_channel: "Setting[int]" = Field(3, _MARK, 0, range(6), "breathing_mark_channel")
    """The index of the output that the mark follows, 0-5 (CSS)."""
    current: "Setting[float]" = _Current(3, _CONFIG2, 4, (20, 15, 10, 5, 40, 35, 30, 25), "current")
    """The peak current of one output, 5-40 mA, rounded down to a step of 5 (CS)."""

    part_number = "IS31FL3196"
    _ADDRESSES = range(0x64, 0x68)
    _COUNT = 6
    _DEFAULTS = b"\x01\x77" + bytes(_TIME_UPDATE - _CONTROL)  # Awake, and every output on.
    _REGISTERS = _Registers

    @property
    def output_enabled(self) -> "FieldArray[bool]":
        """The chip's on/off bit for each LED, as a sequence. A change takes effect at once."""
        from ._arrays import output_enabled

        return output_enabled(self.register_accessor, 6, switch, _UPDATE)

    @property
    def delay_time(self) -> "FieldArray[float]":
        """For each LED, the 0-31.2 seconds before its first rise (T0)."""
        from ._is31fl3196_breathing import waits

        return waits(self.register_accessor, _T0, "delay_time")

    @property
    def off_time(self) -> "FieldArray[float]":
        """For each LED, the 0-31.2 seconds between two breaths (T4)."""
        from ._is31fl3196_breathing import waits

        return waits(self.register_accessor, _T4, "off_time")

    def group(self, number: int) -> "Group":
        """Return the fields of group 1, which is OUT1-OUT3, or of group 2, which is OUT4-OUT6."""
        from ._is31fl3196_breathing import group

        return group(self.register_accessor, number)

    def update_times(self) -> None:
        """Make new times take effect, and start both groups' breathing from the beginning (26h)."""
        self.register_accessor.write_register(_TIME_UPDATE, b"\0")

    def show(self) -> None:
        """Send the whole frame."""
        if len(self.buffer) != self._COUNT:
            raise ValueError("buffer must keep its length")
        self._registers.write(bytes((_PWM,)) + self.buffer)
        self._registers.write(bytes((_UPDATE, 0)))

    def _start(self) -> None:
        self._registers.write(bytes((_RESET, 0)))
        for address in _CONFIG2, _UPDATE, _SHUTDOWN:  # A full driver may have another current.
            self._registers.write(bytes((address, self._registers.cache[address])))
