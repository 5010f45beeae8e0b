"""Basic driver for the IS31FL3196: 6 outputs with 8-bit PWM, breathing and an audio input."""

from micropython import const

from . import Chip, Field, whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ._fields import FieldArray
    from ._groups import Group
    from ._types import Runs, Unchecked

_SHUTDOWN = const(0x00)
_CONTROL = const(0x01)
_CONFIG1 = const(0x03)
_CONFIG2 = const(0x04)
_MARK = const(0x06)
PWM = const(0x07)
TIME_UPDATE = const(0x26)

_OFF_ON = (False, True)


class _Enabled(Field):
    def set(self, obj: "Unchecked", value: "Unchecked") -> "Runs":
        # After a shutdown, only a write to 26h starts the breathing of a group (D5:D4) again.
        restarts = value and not obj.enabled and obj.register_accessor.cache[_CONFIG1] >> 4
        return super().set(obj, value) + ([(TIME_UPDATE, TIME_UPDATE)] if restarts else [])


class IS31FL3196(Chip):
    """An IS31FL3196, at 0x64 to 0x67, ready to light and all dark. Index 0 is OUT1."""

    enabled: "Field[bool]" = _Enabled(_SHUTDOWN, bit=0, values=_OFF_ON)
    """False for software shutdown, which keeps the picture. Breathing restarts after it (SSD)."""
    audio_enabled = Field(_CONFIG1, bit=2, values=_OFF_ON)
    """Whether the audio input modulates the outputs (AE)."""
    agc_enabled = Field(_CONFIG1, bit=1, values=(True, False))
    """Whether the audio gain follows the signal (AGCE)."""
    agc_speed = Field(_CONFIG1, bit=0, values=("fast", "slow"))
    """``"fast"`` or ``"slow"`` (AGCM)."""
    cascade_role = Field(_CONFIG2, bit=7, values=("leader", "follower"))
    """A ``"leader"`` drives CLK and I_AUD, and a ``"follower"`` keeps in step with them (CM)."""
    audio_gain = Field(_CONFIG2, bit=0, values=(0, 3, 6, 9, 12, 15, 18, 21))
    """0-21 dB, in steps of 3 (AGS)."""
    breathing_mark_enabled = Field(_MARK, bit=4, values=_OFF_ON)
    """Whether CLK/V_BM is low from the end of a rise to the end of the fall (BME). A follower
    needs that pin for its clock, and refuses."""
    breathing_mark_channel = Field(_MARK, bit=0, values=range(6))
    """The index of the output that the mark follows, 0-5 (CSS)."""
    _current = Field(_CONFIG2, bit=4, values=(20, 15, 10, 5, 40, 35, 30, 25))

    _NAME = "IS31FL3196"
    _ADDRESSES = range(0x64, 0x68)
    _COUNT = 6
    _DEFAULTS = b"\x01\x77" + bytes(TIME_UPDATE - 1)  # Awake, and every output enabled.
    _LATCH = 0x10

    @property
    def current(self) -> float:
        """The peak current of one output, 5-40 mA, rounded down to a step of 5 (CS)."""
        return self._current

    @current.setter
    def current(self, value: float) -> None:
        if not (isinstance(value, (int, float)) and 5 <= value <= 40):
            from ._checks import real

            value = real("current in mA", value, 5, 40)
        self._current = int(value) // 5 * 5

    @property
    def output_enabled(self) -> "FieldArray[bool]":
        """The chip's on/off bit for each LED, as a sequence. A change takes effect at once."""
        from ._fields import output_enabled

        return output_enabled(self)

    @property
    def delay_time(self) -> "FieldArray[float]":
        """For each LED, the 0-31.2 seconds before its first rise (T0)."""
        from ._waits import delay_time

        return delay_time(self)

    @property
    def off_time(self) -> "FieldArray[float]":
        """For each LED, the 0-31.2 seconds between two breaths (T4)."""
        from ._waits import off_time

        return off_time(self)

    def group(self, number: int) -> "Group":
        """Return the fields of group 1, which is OUT1-OUT3, or of group 2, which is OUT4-OUT6."""
        from ._groups import group

        return group(self, number)

    def update_times(self) -> None:
        """Make new times take effect, and start both groups' breathing from the beginning (26h)."""
        self.register_accessor.update(list, [(TIME_UPDATE, TIME_UPDATE)])

    def show(self) -> None:
        """Send the whole frame."""
        whole("buffer's length", len(self.buffer), self._COUNT, self._COUNT)
        self.register_accessor.cache[PWM : PWM + 6] = self.buffer
        for address in range(PWM, PWM + 6):  # No bursts: auto-increment is not promised.
            self.register_accessor.send(address, address)
        self.register_accessor.send(self._LATCH, self._LATCH)

    def _check(self) -> None:
        if self.breathing_mark_enabled and self.cascade_role == "follower":
            raise ValueError("A follower has no breathing mark")

    def _switch(self, index: int) -> int:
        return 8 * _CONTROL + index + index // 3

    def _start(self) -> None:
        self.register_accessor.write(b"\xff\x00")  # Reset.
        for address in _CONFIG2, self._LATCH, _SHUTDOWN:
            self.register_accessor.send(address, address)
