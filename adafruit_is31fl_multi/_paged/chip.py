"""The driver that the paged matrix chips share."""

from .._core.checks import items, real
from .._core.fields import Field
from .._core.matrix import Matrix
from .._core.pwm import PWMChip
from . import registers as at
from .layout import RowLight

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable

    from .._core.protocols import Bus, Faults, Index, Interrupts, Level, Pin, Times
    from .layout import PagedFacts

_OFF_ON = (False, True)


def _send_current(chip: "PagedChip") -> None:
    registers = chip.register_accessor
    if chip.light_path.regulator:
        chip.light_path.send_current()
    else:  # Programs fade with this setting, so its usual case takes the short way.
        code = registers.shadow[at.GCC] = registers.shadow[at.NOMINAL]
        if registers.page != 3:
            registers.select(3)
        registers.command(at.GCC, code)


class PagedChip(Matrix, PWMChip):  # In this order, MicroPython finds pixel() sooner.
    """A matrix 12 LEDs wide, ready to light and all dark. x is SW-1, and y is CS-1."""

    sync_role = Field(at.CONFIG, bit=6, values=(None, "leader", "follower"))
    """None, ``"leader"`` or ``"follower"``; see :meth:`synchronize` (SYNC)."""
    global_current = Field(at.NOMINAL, bit=0, values=range(256), send=_send_current)
    """The peak current at full brightness in 256ths of full scale, 0-255 (GCC)."""
    interrupt_auto_clear = Field(at.MASK, bit=3, values=_OFF_ON)
    """Whether INTB and its flags clear by themselves after 8 ms (IAC)."""
    interrupt_on_finish = Field(at.MASK, bit=2, values=_OFF_ON)
    """Whether INTB goes low when a breathing mode has run its loops (IAB)."""
    interrupt_on_short = Field(at.MASK, bit=1, values=_OFF_ON)
    """Whether INTB goes low when :meth:`find_faults` meets a shorted LED (IS)."""
    interrupt_on_open = Field(at.MASK, bit=0, values=_OFF_ON)
    """Whether INTB goes low when :meth:`find_faults` meets an open LED (IO)."""

    _FACTS: "PagedFacts"
    _REGISTERS = at.PagedRegisters
    _LIGHT = RowLight
    register_accessor: at.PagedRegisters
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
        count = len(self._FACTS.levels)
        self.width, self.height = 12, count // 12
        # Formula (3): 840 V / R_ISET.
        self._full_scale = 840_000 / real("r_iset", r_iset, 100, 10_000_000)
        values = bytearray(at.SWITCHES) + self._FACTS.all_on
        values[at.CONFIG] = 0x01
        values[at.GCC] = values[at.NOMINAL] = 128 if current is None else self._code(current)
        if i2c_reset_pin is not None:
            from .._core.pins import Output

            self._i2c_reset_pin = Output("i2c_reset_pin", i2c_reset_pin)
            self._i2c_reset_pin.drive(False)  # The chip answers only while IICRST is low.
        super().__init__(
            i2c,
            address,
            count=count,
            values=bytes(values),
            milliamps=self._full_scale / 256 / 256 / 12.75,  # Each SW line's duty is 1/12.75.
            auto_write=auto_write,
            brightness=brightness,
            shutdown_pin=shutdown_pin,
            gamma=gamma,
            current_limit=current_limit,
            dimming=dimming,
            clear=clear,
        )

    @staticmethod
    def address_for(*, addr1: str = "GND", addr2: str = "GND") -> int:
        """Return the address of a chip whose ADDR pins go to "GND", "SCL", "SDA" or "VCC"."""
        from .._core.pins import pin_code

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
        from .breathing import Breath, Times

        breath = Breath(self.register_accessor, self._FACTS, Times(rise, hold, fall, off))
        breath.repeat(loops, end_on, start)
        return breath.start(self.light_path, mode, leds)

    def stop_breathing(
        self, mode: "int | None" = None, leds: "Iterable[Index] | None" = None
    ) -> None:
        """Give LEDs their steady levels back: all, or those of ``mode`` among ``leds``."""
        from .breathing import stop_breathing

        stop_breathing(self.light_path, mode, leds)

    @property
    def breathing(self) -> "dict[int, list[int]]":
        """Each mode that has LEDs, with their indices. Read-only."""
        from .breathing import modes_in_use

        return modes_in_use(self.register_accessor.shadow, self._FACTS)

    def read_interrupts(self) -> "Interrupts":
        """Read the interrupt flags, which clears them and releases INTB.

        :return: ``.open`` and ``.short``, and ``.finished``, the modes that have run their loops.
        """
        from .faults import read_interrupts

        return read_interrupts(self.register_accessor)

    def find_faults(self) -> "Faults":
        """Test every LED, and return the indices of the open ones and of the shorted ones.

        Every LED glows faintly for some milliseconds. Afterwards the picture and the settings are
        as before.
        """
        from .faults import find_faults

        return find_faults(self.register_accessor, self._FACTS, self.light_path)

    def synchronize(self, followers: "Iterable[PagedChip]") -> None:
        """Make this chip the leader of a list of others, whose SYNC pins are joined to its own.

        The followers are set first, as the datasheet asks.
        """
        chips = items("followers", followers)
        for chip in chips:
            if not isinstance(chip, PagedChip):
                raise TypeError(
                    "Each follower must be an IS31FL3736A or a sister, not %r" % (chip,)
                )
            if chip is self:
                raise ValueError("The leader cannot be among its own followers")
        for chip in chips:
            chip.sync_role = "follower"
        self.sync_role = "leader"

    def reset_i2c(self) -> None:
        """Pulse ``i2c_reset_pin``, to free a chip that is stuck in the middle of a transfer."""
        if not self._i2c_reset_pin:
            raise ValueError("reset_i2c() needs the constructor's i2c_reset_pin")
        with self.register_accessor.unrestored():
            self.register_accessor.page = None
            self._i2c_reset_pin.pulse()

    def _start(self) -> None:
        registers = self.register_accessor
        registers.reset()
        registers.send(at.SWITCHES, at.PWM - 1)
        registers.send(at.GCC, at.GCC)
        registers.send(at.CONFIG, at.CONFIG)

    def _resend(self, stale: bool) -> None:
        registers, last = self.register_accessor, self._FACTS.levels[-1]
        registers.send(at.SWITCHES, at.PWM - 1)
        registers.send(at.PWM, last)
        registers.send(at.MODES, last + self._FACTS.modes)
        registers.send(at.GCC, at.PULL_DOWN)
        registers.send(at.MASK, at.MASK)
        # Unless something failed, a breath runs on. After a power loss B_EN is clear already.
        if stale:
            registers.halt_breathing()
        registers.configure()
