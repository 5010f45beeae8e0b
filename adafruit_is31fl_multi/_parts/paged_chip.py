"""What the full drivers of the paged matrix chips share."""

from array import array

from micropython import const

from .._core.matrix import Matrix, global_current_for
from .._inputs import address_bits, real
from ..basic import _paged as basic
from .paged_registers import (
    CONFIG,
    GCC,
    LAST_SWITCH,
    MASK,
    MODES,
    PULL_DOWN,
    PWM,
    SWITCHES,
    PagedFrame,
    PagedRegisters,
)

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable

    from .._core._types import Faults, Level, Pin, Times
    from .._core.pins import Output
    from ..basic._paged import PagedChip as Basic
    from ..basic._types import Bus, Index
else:  # See _core's Chip.
    Basic = object


def _resistor(r_ext: "float | None", r_iset: "float | None") -> float:
    """Return the ohms on the ISET pin, under whichever name they were given."""
    if r_iset is None:
        return real("r_ext", 20000 if r_ext is None else r_ext, 100, 10_000_000)
    if r_ext is not None:
        raise ValueError("Give r_ext or r_iset, not both")
    return real("r_iset", r_iset, 100, 10_000_000)


class PagedChip(Matrix, Basic):
    """A matrix 12 LEDs wide, ready to light and all dark. x is SW-1, and y is CS-1."""

    _LISTENS_ASLEEP = True
    _registers: PagedRegisters
    _i2c_reset_pin: "Output | None" = None

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None" = 0x50,
        *,
        auto_write: bool = True,
        brightness: float = 1.0,
        shutdown_pin: "Pin | None" = None,
        gamma: "Iterable[Level] | None" = None,
        r_ext: "float | None" = None,
        r_iset: "float | None" = None,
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
        :param r_ext: The resistor on the ISET pin, in ohms. It is 20000 if left out.
        :param r_iset: The datasheet's name for ``r_ext``. Give only one of the two.
        :param current: The peak current of one output in mA. Half of full scale if left out.
        :param i2c_reset_pin: The pin wired to IICRST, if there is one.
        :param current_limit: The most that the LEDs may draw together, in mA, or None.
        :param dimming: ``"pwm"``, or ``"current"`` to let brightness lower the current first.
        :param clear: False leaves what the chip shows until the first :meth:`show`.
        """
        self._size = self.width, self.height
        self._full_scale = 840_000 / _resistor(r_ext, r_iset)  # Formula (3).
        code = self._DEFAULTS[GCC]
        if current is not None:
            code = global_current_for(current, self._full_scale)
        if i2c_reset_pin is not None:
            from .._core.pins import Output

            self._i2c_reset_pin = Output("i2c_reset_pin", i2c_reset_pin)
            self._i2c_reset_pin.drive(False)  # The chip answers only while IICRST is low.
        super().__init__(
            i2c,
            address,
            self._make_frame(dimming),
            enabled=basic.PagedChip.enabled,
            auto_write=auto_write,
            brightness=brightness,
            shutdown_pin=shutdown_pin,
            current_limit=current_limit,
            clear=clear,
            gamma=gamma,
            current_code=code,
        )

    def _make_frame(self, dimming: str) -> PagedFrame:
        return PagedFrame(
            PagedRegisters(self, PWM + 16 * 12),
            # Each of the 12 columns has 16 registers.
            addresses=array(
                "H", [PWM + 16 * x + offset for offset in self._OFFSETS for x in range(12)]
            ),
            # Registers run down each column, and the buffer along each row.
            order=bytes(12 * y + x for x in range(12) for y in range(self.height)),
            milliamps=self._full_scale / 256 / 256 / 12.75,  # Each SW line's duty is 1/12.75.
            switch=self._switch,
            current=basic.PagedChip.global_current,
            steps=range(256),
            dimming=dimming,
        )

    def _defaults(self) -> bytes:
        return self._DEFAULTS + bytes(PWM - len(self._DEFAULTS))  # With the LEDs' modes.

    def _switch(self, led: int) -> "tuple[int, int]":
        y, x = divmod(led, 12)
        return SWITCHES + 2 * x + self._OFFSETS[y] // 8, self._OFFSETS[y] % 8

    @staticmethod
    def address_for(*, addr1: str = "GND", addr2: str = "GND") -> int:
        """Return the address of a chip whose ADDR pins go to "GND", "SCL", "SDA" or "VCC"."""
        return 0x50 + 4 * address_bits("addr2", addr2) + address_bits("addr1", addr1)

    @property
    def current(self) -> float:
        """:attr:`global_current` in mA, rounded down to a step. Full scale is 42 mA at 20 kOhm."""
        return self._full_scale * self.global_current / 256

    @current.setter
    def current(self, value: float) -> None:
        self.global_current = global_current_for(value, self._full_scale)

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

        All modes also start again, even those that had finished, when the driver recovers from a
        failed transfer or a power loss, and after a hardware shutdown. ``enabled = True`` starts
        them again only if the chip lost power. The datasheet does not say whether writing the same
        times again disturbs a breath, and :meth:`restore` assumes that it does not.

        This call clears the mode's "finished" flag, except during a hardware shutdown. It may have
        to read all the flags to do so, which releases INTB, but :meth:`read_interrupts` still
        gives the others.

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
        from .paged_breathing import Breath, Times

        breath = Breath(self.register_accessor, self._registers, mode, self._PAUSE_STEP)
        breath.plan(leds, Times(rise, hold, fall, off), loops, end_on, start)
        return breath.start()

    def stop_breathing(
        self, mode: "int | None" = None, leds: "Iterable[Index] | None" = None
    ) -> None:
        """Give LEDs their steady levels back: all, or those of ``mode`` among ``leds``.

        A mode that loses its last LED does not report that it has finished: its ``loops`` becomes
        None, and its flag is cleared. The chip clears all flags at once, which releases INTB, but
        :meth:`read_interrupts` still gives the others. During a hardware shutdown the flags cannot
        be reached, so one that is already set stays set.
        """
        from .paged_breathing import stop_breathing

        stop_breathing(self.register_accessor, self._registers, mode, leds)

    @property
    def breathing(self) -> "dict[int, list[int]]":
        """Each mode that has LEDs while :attr:`breathing_enabled`, with their indices."""
        from .paged_breathing import leds_by_mode

        return leds_by_mode(self.register_accessor)

    def find_faults(self) -> "Faults":
        """Test every LED, and return the indices of the open ones and of the shorted ones.

        Every LED glows faintly for some milliseconds. Afterwards the picture and the settings are
        as before.

        The datasheet does not say whether the test needs a level. Like another public driver, this
        one gives every LED 7Fh, at the lowest global current.
        """
        from .paged_faults import find_faults

        all_on = self._DEFAULTS[SWITCHES:]
        return find_faults(self.register_accessor, all_on, self._scan_time())

    def _scan_time(self) -> float:
        """Return the seconds that a fault test needs."""
        return 0.005  # Two scans take 3.264 ms, and a board's clock may be a tick short.

    def synchronize(self, followers: "Iterable[basic.PagedChip]") -> None:
        """Make this chip the leader of a list of others, whose SYNC pins are joined to its own.

        The followers are set first, as the datasheet asks.
        """
        from .._inputs.sequences import items

        chips = items("followers", followers)
        for chip in chips:
            if not isinstance(chip, basic.PagedChip):
                raise TypeError("Each follower must be of the IS31FL3736A's family: %r" % (chip,))
            if chip is self:
                raise ValueError("The leader cannot be among its own followers")
        for chip in chips:
            chip.sync_role = "follower"
        self.sync_role = "leader"

    def reset_i2c(self) -> None:
        """Pulse ``i2c_reset_pin``, to free a chip that is stuck in the middle of a transfer."""
        if not self._i2c_reset_pin:
            raise ValueError("reset_i2c() needs the constructor's i2c_reset_pin")
        self.register_accessor.lock.run(self._i2c_reset_pin.pulse)
        self._registers.lost_page()

    def _rest(self) -> None:
        # The supply may dip while SDB is low, so the rest of page 3 goes too.
        self._registers.stage_field(basic.PagedChip.enabled, False)
        self._registers.send(CONFIG, PULL_DOWN)

    def _resend(self, restart: bool) -> None:
        registers, last = self._registers, self.led_frame.addresses[-1]
        # The current goes first if the chip may have a higher one, so that nothing flashes.
        if registers.inherited or not registers.cache[GCC]:
            registers.send(GCC, GCC)
        registers.send(SWITCHES, LAST_SWITCH)
        registers.send(PWM, last)
        registers.send(MODES, last - PWM + MODES)
        registers.send(GCC, PULL_DOWN)
        registers.send(MASK, MASK)
        if not self.breathing_enabled:
            registers.send(CONFIG, CONFIG)
            return
        if restart:  # Clearing B_EN restarts the breaths. restore() lets them go on.
            registers.halt_breathing()
        registers.start_breathing()
