"""Driver for the IS31FL3736A: a 12x8 matrix with 8-bit PWM and hardware breathing."""

from struct import pack_into

from micropython import const

from ._chip import Chip
from ._fields import Field, checked
from ._matrix import Matrix
from ._pwm import PWMChip

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# The four pages lie end to end in the shadow. Page 3 is first, so its registers keep their numbers.
_CONFIG = const(0x00)
_GCC = const(0x01)
_TIME_UPDATE = const(0x0E)
_PULL_UP = const(0x0F)
_PULL_DOWN = const(0x10)
_MASK = const(0x11)  # F0h, which is on no page.
_SWITCHES = const(0x12)  # Page 0.
_PWM = const(_SWITCHES + 24)  # Page 1.
_MODES = const(_PWM + 192)  # Page 2.
_END = const(_MODES + 191)

_RESET = const(0x11)
_PAGE = const(0xFD)
_PAGE_LOCK = const(0xFE)
_B_EN = const(0x02)

_OFF_ON = (False, True)


class IS31FL3736A(Matrix, PWMChip):  # In this order, MicroPython finds pixel() sooner.
    """An IS31FL3736A, ready to light and all dark. x is SW-1, and y is CS-1.

    :param i2c: The bus: a ``busio.I2C``, or anything like it.
    :param address: 0x50-0x5F; see :meth:`address_for`.
    :param auto_write: Whether each call that changes the picture also shows it.
    :param brightness: 0.0-1.0.
    :param shutdown_pin: The ``DigitalInOut`` or ``machine.Pin`` wired to SDB, if there is one.
    :param gamma: A table of 256 PWM values, or None.
    :param r_iset: The resistor on the ISET pin, in ohms.
    :param current: The peak current of one output in mA. Half of full scale if left out.
    :param i2c_reset_pin: The pin wired to IICRST, if there is one.
    """

    sync_role = Field("sync_role", _CONFIG, 6, 2, (None, "leader", "follower"))
    """None, ``"leader"`` or ``"follower"``; see :meth:`synchronize` (SYNC)."""
    pwm_frequency = Field("pwm_frequency", _CONFIG, 4, 1, (7400, 25000))
    """7400 or 25000 Hz (PFS). Set it before :meth:`breathe`: at 25000 a breath that is already
    set runs three times as fast."""
    enabled = Field("enabled", _CONFIG, 0, 1, _OFF_ON)
    """False for software shutdown, which keeps the picture (SSD)."""
    global_current = Field("global_current", _GCC, 0, 8, range(256))
    """The peak current in 256ths of full scale, 0-255 (GCC)."""
    pull_up = Field("pull_up", _PULL_UP, 0, 3, (None, ..., ..., 3000, 4000, 8000, 16000, 32000))
    """The de-ghosting resistor on each SW line: None, 3000, 4000, 8000, 16000 or 32000 ohms
    (PUR)."""
    pull_down = Field(
        "pull_down", _PULL_DOWN, 0, 3, (None, 500, ..., 3000, 4000, 8000, 16000, 32000)
    )
    """The de-ghosting resistor on each CS line: as :attr:`pull_up`, or 500 ohms (PDR)."""
    interrupt_auto_clear = Field("interrupt_auto_clear", _MASK, 3, 1, _OFF_ON)
    """Whether INTB and its flags clear by themselves after 8 ms (IAC)."""
    interrupt_on_finish = Field("interrupt_on_finish", _MASK, 2, 1, _OFF_ON)
    """Whether INTB goes low when a breathing mode has run its loops (IAB)."""
    interrupt_on_short = Field("interrupt_on_short", _MASK, 1, 1, _OFF_ON)
    """Whether INTB goes low when :meth:`find_faults` meets a shorted LED (IS)."""
    interrupt_on_open = Field("interrupt_on_open", _MASK, 0, 1, _OFF_ON)
    """Whether INTB goes low when :meth:`find_faults` meets an open LED (IO)."""

    _NAME = "IS31FL3736A"
    _ADDRESSES = range(0x50, 0x60)
    _SIZE = _END
    # Registers run down each column, and the buffer along each row.
    _FRAME = (_PWM, 2, bytes(slot % 8 * 12 + slot // 8 for slot in range(96)))
    _RESTING = (_PULL_DOWN, 0, 0)

    def __init__(
        self,
        i2c: "Any",
        address: int = 0x50,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Any" = None,
        gamma: "Any" = None,
        r_iset: float = 20000,
        current: "float | None" = None,
        i2c_reset_pin: "Any" = None,
    ) -> None:
        self.width, self.height = 12, 8
        # Formula (3): 840 V / R_ISET.
        self._full_scale: float = 840_000 / checked("r_iset", r_iset, 100, 10_000_000, True)
        values = bytes((0x01, 128 if current is None else self._code(current)))
        values += bytes(_SWITCHES - 2) + b"\x55" * 24
        self._row: "Any" = [0, 16, bytearray(12)]
        self._i2c_reset_pin = i2c_reset_pin
        if i2c_reset_pin is not None:
            from ._pins import claim_reset

            claim_reset(i2c_reset_pin)
        super().__init__(i2c, address, 96, values, auto_write, brightness, shutdown_pin, gamma)

    @staticmethod
    def address_for(*, addr1: str = "GND", addr2: str = "GND") -> int:
        """Return the address of a chip whose ADDR pins go to "GND", "SCL", "SDA" or "VCC"."""
        from ._pins import pin_code

        return 0x50 | pin_code("addr2", addr2) << 2 | pin_code("addr1", addr1)

    @property
    def current(self) -> float:
        """:attr:`global_current` in mA, rounded down to a step. Full scale is 42 mA at 20 kOhm."""
        return self._full_scale * self.global_current / 256

    @current.setter
    def current(self, value: float) -> None:
        self.global_current = self._code(value)

    def _code(self, current: float) -> int:
        current = checked("current in mA", current, 0, self._full_scale, True)
        # The hair over 256 keeps float error from putting a value that was read one step lower.
        return min(int(current * 256.0006 / self._full_scale), 255)

    def breathe(
        self,
        mode: int,
        leds: "Any",
        *,
        rise: float,
        hold: float,
        fall: float,
        off: float,
        loops: "int | None" = None,
        end_on: bool = False,
        start: str = "rise",
    ) -> "Any":
        """Set one of the three breathing modes, add LEDs to it, and start it.

        Times are seconds, rounded to the nearest step; at 25 kHz their ranges are a third of
        these. The other modes start again too, because the chip has one trigger for all. A breath
        reaches :attr:`current`, whatever the LED's level and the brightness.

        :param mode: 1, 2 or 3.
        :param leds: The indices of the LEDs to add.
        :param rise: 0.21-26.88 (T1).
        :param hold: 0-26.88 (T2).
        :param fall: 0.21-26.88 (T3).
        :param off: 0-107.52 (T4).
        :param loops: 1-4095, or None to go on for ever (LTA, LTB).
        :param end_on: Whether the LEDs end lit rather than dark (LE).
        :param start: The first phase: ``"rise"``, ``"hold"``, ``"fall"`` or ``"off"`` (LB).
        :return: The times really set, as ``.rise``, ``.hold``, ``.fall`` and ``.off``.
        """
        from ._breathing3736a import breathe

        return breathe(self, mode, leds, (rise, hold, fall, off), loops, end_on, start)

    def stop_breathing(self, mode: "int | None" = None, leds: "Any" = None) -> None:
        """Give LEDs their steady levels back: all, or those of ``mode`` among ``leds``."""
        from ._breathing3736a import stop_breathing

        stop_breathing(self, mode, leds)

    @property
    def breathing(self) -> "dict[int, list[int]]":
        """Each mode that has LEDs, with their indices. Read-only."""
        from ._breathing3736a import breathing

        return breathing(self)

    def read_interrupts(self) -> "Any":
        """Read the interrupt flags, which clears them and releases INTB.

        :return: ``.open`` and ``.short``, and ``.finished``, the modes that have run their loops.
        """
        from ._faults3736a import read_interrupts

        return read_interrupts(self)

    def find_faults(self) -> "tuple[list[int], list[int]]":
        """Test every LED, and return the indices of the open ones and of the shorted ones.

        The picture dims for some milliseconds. Afterwards it and the settings are as before.
        """
        from ._faults3736a import find_faults

        return find_faults(self)

    def synchronize(self, followers: "Any") -> None:
        """Make this chip the leader of a list of others, whose SYNC pins are joined to its own.

        The followers are set first, as the datasheet asks.
        """
        from ._sync3736a import synchronize

        synchronize(self, followers)

    def reset_i2c(self) -> None:
        """Pulse ``i2c_reset_pin``, to free a chip that is stuck in the middle of a transfer."""
        from ._pins import reset_i2c

        reset_i2c(self)

    def _switch(self, index: int) -> "tuple[int, int]":
        return _SWITCHES + index % 12 * 2 + index // 48, index // 12 % 4 * 2

    def _narrow(self) -> "Any":
        # Comparing 96 LEDs one by one is most of the work of a small change, and slices would
        # allocate. So ever more new rows are copied over the old frame, at C speed. If the first
        # copy that alters it also completes it, just that row has changed.
        trial = self._values
        pack_into("96s", trial, 0, self._shown)
        y = 0
        for rows in "12s", "24s", "36s", "48s", "60s", "72s", "84s", "96s":
            pack_into(rows, trial, 0, self.buffer)
            if trial != self._shown:
                break
            y += 1
        if trial != self.buffer:
            return self._FRAME
        row = self._row
        row[0] = _PWM + 2 * y
        for x in range(12):
            row[2][x] = 12 * y + x
        return row

    def _select(self, page: int) -> None:
        # The page is noted only once the chip has it, and forgotten after any failure.
        if page != self._page:
            self._write(_PAGE_LOCK, 0xC5)
            self._write(_PAGE, page)
            self._page = page

    def _send(self, start: int, end: int, offset: int = 0) -> None:
        if start >= _PWM:
            self._select(1 if start < _MODES else 2)
            offset = -_PWM if start < _MODES else -_MODES
        elif start >= _SWITCHES:
            self._select(0)
            offset = -_SWITCHES
        elif start == _MASK:
            offset = 0xF0 - _MASK
        else:
            self._select(3)
        Chip._send(self, start, end, offset)

    def _start(self) -> None:
        self._select(3)
        self._read(_RESET)
        self._page = None  # Whether the page survives a reset is unknown.
        self._send(_SWITCHES, _PWM - 1)
        self._send(_GCC, _GCC)
        self._send(_CONFIG, _CONFIG)

    def _resend(self, stale: bool) -> None:
        self._send(_SWITCHES, _PWM - 1)
        self._send(_PWM, _PWM + 190)
        self._send(_MODES, _END - 1)
        self._send(_GCC, _PULL_DOWN)
        self._send(_MASK, _MASK)
        self._configure(stale)

    def _configure(self, restart: bool) -> None:
        """Send the configuration register, with the steps of Figure 16 if B_EN is set.

        Without ``restart`` a breath runs on, and after a power loss B_EN is clear already.
        """
        value = self._registers[_CONFIG]
        self._select(3)
        if restart and value & _B_EN:
            self._write(_CONFIG, value ^ _B_EN)
        self._write(_CONFIG, value)
        if value & _B_EN:
            self._write(_TIME_UPDATE)
