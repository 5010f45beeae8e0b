"""What the full drivers of the paged matrix chips share."""

from micropython import const

from .._core import real
from .._core.frame import CurrentField
from .._core.matrix import Matrix
from ..basic import _paged
from ..basic._paged import MASK, MODES, PWM, SWITCHES
from . import GCC, PULL_DOWN, PagedFrame, PagedRegisters

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from .._core.arrays import Sliced
    from .._core.protocols import Bus, Faults, Index, Interrupts, Level, Pin, Times, Unchecked
    from ..basic._paged import PagedChip as Basic
    from ..basic._status import FaultFlags
else:  # See Chip.
    Basic = object


class PagedChip(Matrix, Basic):  # type: ignore[misc]
    """A matrix 12 LEDs wide, ready to light and all dark. x is SW-1, and y is CS-1."""

    global_current = CurrentField(PagedFrame.asked, bit=0, values=range(256))
    """The peak current at full brightness in 256ths of full scale, 0-255 (GCC)."""

    _SIZE = MODES + 192
    _LATCH = 0
    _REGISTERS: "Unchecked" = PagedRegisters
    _FRAME = PagedFrame
    _AT_REST = (PULL_DOWN,)
    register_accessor: PagedRegisters
    _i2c_reset_pin = None

    def __init__(
        self,
        i2c: "Bus",
        address: int = 0x50,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Pin | None" = None,
        gamma: "Iterable[Level] | None" = None,
        r_iset: float = 20000,
        current: "float | None" = None,
        i2c_reset_pin: "Pin | None" = None,
        current_limit: "float | None" = None,
        dimming: str = "pwm",
        clear: bool = True,
    ) -> None:
        """
        :param i2c: The bus: a ``busio.I2C``, or anything like it.
        :param address: From 0x50; see :meth:`address_for`.
        :param auto_write: Whether each call that changes the picture also shows it.
        :param brightness: 0.0-1.0.
        :param shutdown_pin: The ``DigitalInOut`` or ``machine.Pin`` wired to SDB, if there is one.
        :param gamma: A table of 256 PWM values, or None.
        :param r_iset: The resistor on the ISET pin, in ohms.
        :param current: The peak current of one output in mA. Half of full scale if left out.
        :param i2c_reset_pin: The pin wired to IICRST, if there is one.
        :param current_limit: The most that the LEDs may draw together, in mA, or None.
        :param dimming: ``"pwm"``, or ``"current"`` to let brightness lower the current first.
        :param clear: False leaves what the chip shows until the first :meth:`show`.
        """
        self.width, self.height = self.width, self.height  # Boards find an instance's sooner.
        # Formula (3): 840 V / R_ISET.
        self._full_scale = 840_000 / real("r_iset", r_iset, 100, 10_000_000)
        code = self._DEFAULTS[GCC] if current is None else self._code(current)
        if i2c_reset_pin is not None:
            from .._core.pins import Output

            self._i2c_reset_pin = Output("i2c_reset_pin", i2c_reset_pin)
            self._i2c_reset_pin.drive(False)  # The chip answers only while IICRST is low.
        super().__init__(
            i2c,
            address,
            auto_write,
            brightness,
            shutdown_pin,
            current_limit,
            clear,
            bytes(PWM + self._address(led) for led in range(self._COUNT)),
            self._full_scale / 256 / 256 / 12.75,  # Each SW line's duty is 1/12.75.
            code,
            gamma,
            dimming,
        )

    @staticmethod
    def address_for(*, addr1: str = "GND", addr2: str = "GND") -> int:
        """Return the address of a chip whose ADDR pins go to "GND", "SCL", "SDA" or "VCC"."""
        from .._core.address_pins import pin_code

        return 0x50 | pin_code("addr2", addr2) << 2 | pin_code("addr1", addr1)

    @property
    def current(self) -> float:
        """:attr:`global_current` in mA, rounded down to a step. Full scale is 42 mA at 20 kOhm."""
        return self._full_scale * self.global_current / 256

    @current.setter
    def current(self, value: float) -> None:
        self.global_current = self._code(value)

    def _code(self, current: float) -> int:
        current = real("current in mA", current, 0, self._full_scale)
        # The hair over 256 keeps float error from putting a value that was read one step lower.
        return min(int(current * 256.0006 / self._full_scale), 255)

    @property
    def led_mode(self) -> "Sliced[int]":  # type: ignore[override]
        """For each LED, 0 to hold its level, or the :meth:`mode` in which it breathes (ABMS)."""
        from .._core.arrays import Sliced
        from ..basic._fields import FieldArray

        return Sliced(
            FieldArray(self, "led_mode", lambda led: 8 * (MODES + self._address(led)), range(4))
        )

    @property
    def led_open(self) -> "FaultFlags":
        """For each LED, whether the last fault test found it open. It reads the chip (OP)."""
        from .status import Flags

        return Flags(self, _paged.OPENS)

    @property
    def led_shorted(self) -> "FaultFlags":
        """For each LED, whether the last fault test found it shorted. It reads the chip (ST)."""
        from .status import Flags

        return Flags(self, _paged.SHORTS)

    def breathe(
        self,
        mode: int,
        leds: "Iterable[Index]",
        *,
        rise: float,
        hold: float,
        fall: float,
        off: float,
        loops: "int | None" = None,
        end_on: bool = False,
        start: str = "rise",
    ) -> "Times":
        """Set one of the three breathing modes, add LEDs to it, and start it.

        Times are seconds, rounded to the nearest step. These are their ranges at the first
        ``pwm_frequency``. The other modes start again too, because the chip has one trigger for
        all. A breath reaches the chip's peak current, whatever the LED's level.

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
        from .breathing import Times, breathe

        return breathe(self, mode, leds, Times(rise, hold, fall, off), loops, end_on, start)

    def stop_breathing(
        self, mode: "int | None" = None, leds: "Iterable[Index] | None" = None
    ) -> None:
        """Give LEDs their steady levels back: all, or those of ``mode`` among ``leds``."""
        from .steady import stop_breathing

        stop_breathing(self, mode, leds)

    @property
    def breathing(self) -> "dict[int, list[int]]":
        """Each mode that has LEDs while :attr:`breathing_enabled`, with their indices."""
        from .steady import modes_in_use

        return modes_in_use(self)

    def read_interrupts(self) -> "Interrupts":
        """Read the interrupt flags, which clears them and releases INTB.

        :return: ``.open`` and ``.short``, and ``.finished``, the modes that have run their loops.
        """
        from .status import read_interrupts

        return read_interrupts(self)

    def find_faults(self) -> "Faults":
        """Test every LED, and return the indices of the open ones and of the shorted ones.

        Every LED glows faintly for some milliseconds. Afterwards the picture and the settings are
        as before.
        """
        from .faults import find_faults

        return find_faults(self)

    def synchronize(self, followers: "Iterable[_paged.PagedChip]") -> None:
        """Make this chip the leader of a list of others, whose SYNC pins are joined to its own.

        The followers are set first, as the datasheet asks.
        """
        from .sync import synchronize

        synchronize(self, followers)

    def reset_i2c(self) -> None:
        """Pulse ``i2c_reset_pin``, to free a chip that is stuck in the middle of a transfer."""
        from .i2c_reset import reset_i2c

        reset_i2c(self.register_accessor, self._i2c_reset_pin)

    def _start(self) -> None:
        _paged.PagedChip._start(self)
        self.register_accessor.unread = self.register_accessor.ending = 0

    def _resend(self, restart: bool) -> None:
        registers, last = self.register_accessor, self.led_frame.levels[-1]
        if registers.inherited:  # A dim new program must not flash at the old one's current.
            registers.send(GCC, GCC)
        registers.send(SWITCHES, PWM - 1)
        registers.send(PWM, last)
        registers.send(MODES, last + MODES - PWM)
        registers.send(GCC, PULL_DOWN)
        registers.send(MASK, MASK)
        if restart:  # After a power loss, B_EN is clear already.
            registers.halt_breathing()
        registers.configure()
