"""The life cycle that every chip has."""

from builtins import int, type  # As globals, MicroPython finds them faster.

from .. import _core
from .checks import code_of, errors, levels_of, real
from .fields import Field
from .frame import Frame
from .light import Light, Look
from .registers import Registers

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable

    from adafruit_bus_device.i2c_device import I2CDevice
    from typing_extensions import Self

    from .facts import Facts
    from .limit import Limit
    from .pins import ShutdownPin
    from .plan import Plan
    from .protocols import Bus, Index, Level, Pin


def send_current(chip: "Chip") -> None:
    """The ``send`` of the field that holds a chip's current at full brightness."""
    chip.light_path.send_current()


class Chip(Frame):
    """What every driver has.

    :param count: The number of LEDs.
    :param values: The first shadow registers after a reset. The rest are 0.
    :param milliamps: See :class:`Light`.
    """

    enabled = Field(0x00, bit=0, values=(False, True))
    """False for software shutdown, which keeps the picture (SSD)."""

    # A part declares its facts and the two methods below, and may subclass the two helpers.
    _FACTS: "Facts"
    _REGISTERS: "type[Registers]" = Registers
    _LIGHT: "type[Light]" = Light

    if TYPE_CHECKING:

        def _start(self) -> None:
            """Clear the chip, set its current, and wake it last."""

        def _resend(self, stale: bool) -> None:
            """Send every register, with no blank frame. ``stale`` is true after a failure."""

    _pin: "ShutdownPin | None" = None
    _limit: "Limit | None" = None
    _plan: "Plan | None" = None

    def __init__(
        self,
        i2c: "Bus",
        address: int,
        *,
        count: int,
        values: bytes,
        milliamps: float,
        auto_write: bool,
        brightness: float,
        shutdown_pin: "Pin | None",
        current_limit: "float | None",
        clear: bool,
        gamma: "Iterable[Level] | None" = None,
        dimming: str = "pwm",
    ) -> None:
        facts = self._FACTS
        if not (isinstance(address, int) and address in facts.addresses):
            raise errors().bad_address(facts.name, facts.addresses, address)
        registers = self._REGISTERS(i2c, address, facts.size, facts.reach, self._recover)
        light = self._LIGHT(registers, facts, count, milliamps)
        super().__init__(light, auto_write)
        if isinstance(self.enabled, Field):
            raise errors().no_descriptors()
        self._first_auto_write = auto_write
        table = None if gamma is None else bytes(levels_of("gamma", gamma, 256))
        self._first_look = Look(real("brightness", brightness, 0, 1), table)
        self._first_values, self._first_limit = values, current_limit
        if code_of("dimming", dimming, ("pwm", "current")):
            light.by_current = True
        if light.by_current or current_limit is not None:
            self._own_limit().assign(current_limit)
        code_of("clear", clear)
        if shutdown_pin is not None:
            from .pins import ShutdownPin

            self._pin = ShutdownPin(shutdown_pin, registers, facts)
        if _core.observer is not None:
            _core.observer(self)
        try:
            if clear:
                self.reset()
            else:
                self._adopt()
        except (OSError, RuntimeError) as error:
            if registers.found:
                raise
            raise errors().no_answer(facts.name, address, error)

    @property
    def i2c_device(self) -> "I2CDevice":
        """The ``I2CDevice``. A test can put a mock in its place."""
        return self.register_accessor.device

    @i2c_device.setter
    def i2c_device(self, device: "I2CDevice") -> None:
        self.register_accessor.device = device

    @property
    def current_limit(self) -> "float | None":
        """The most that the LEDs may draw together, in mA, or None. It takes effect at once.

        A frame that would draw more is dimmed evenly, and the others are left as they are.
        """
        return self._limit.milliamps if self._limit else None

    @current_limit.setter
    def current_limit(self, value: "float | None") -> None:
        self._own_limit().set(value)

    def _own_limit(self) -> "Limit":
        if not self._limit:
            from .limit import Limit

            self._limit = Limit([self.light_path])
        return self._limit

    def average_current(self, index: "Index | None" = None) -> float:
        """Estimate in mA what LED ``index`` draws, or all LEDs together if it is left out.

        The estimate is for what :attr:`buffer` holds, under any :attr:`current_limit`, so it can be
        checked before :meth:`show`. It follows the datasheet's formulas, counts a breathing LED at
        its peak, and leaves out the few mA that the chip itself draws.
        """
        if not self._plan:
            from .plan import plan_for

            self._plan = plan_for(self.light_path)
        return self._plan.estimate(index)

    @property
    def hardware_shutdown(self) -> bool:
        """Whether ``shutdown_pin`` holds the chip in hardware shutdown.

        Meanwhile nothing is sent. The picture and the settings can still change, and reach the
        chip when it wakes.
        """
        return self.register_accessor.asleep

    @hardware_shutdown.setter
    def hardware_shutdown(self, value: bool) -> None:
        wanted = code_of("hardware_shutdown", value)
        if self._pin:
            self._pin.switch(wanted)
        elif wanted:
            raise ValueError("hardware_shutdown needs the constructor's shutdown_pin")

    def _forget(self) -> None:
        """Go back to the constructor's state, and send nothing."""
        light, shadow = self.light_path, self.register_accessor.shadow
        self.register_accessor.distrust()
        self.auto_write = self._first_auto_write
        first, factors = self._first_look, light.look.factors
        light.look = Look(first.brightness, first.gamma, factors and factors.calibrated(None))
        light.shown_look = Look(first.brightness)
        light.buffer[:] = light.shown[:] = bytes(self._count)
        shadow[:] = self._first_values + bytes(len(shadow) - len(self._first_values))
        self.register_accessor.keep()
        if self._limit:
            self._limit.assign(self._first_limit)

    def _adopt(self) -> None:
        with self.register_accessor.unrestored():
            self._forget()
            self.register_accessor.adopted = True
            if self._pin:
                self._pin.release()
            self.register_accessor.transmit(0, 1)

    def reset(self) -> None:
        """Go back to the state after construction: all dark, and the constructor's settings."""
        registers = self.register_accessor
        with registers.unrestored():
            self._forget()
            registers.adopted = False
            if self._pin:
                self._pin.start()
            self.light_path.stage()
            self._start()
            registers.stale = False
            if self.light_path.regulator:
                self.light_path.send_current()

    def restore(self) -> None:
        """Send the settings and the last frame shown again, without blanking.

        Call it when the chip may have lost power.
        """
        with self.register_accessor.unrestored():
            self.register_accessor.restore()

    def _recover(self, stale: bool) -> None:
        if self.light_path.regulator:
            self.light_path.regulator.restore(self._resend, stale)
        else:
            self.light_path.stage()
            self._resend(stale)

    def deinit(self) -> None:
        """Leave the LEDs dark and the chip shut down. :meth:`reset` starts it again."""
        # Not through the descriptor, which allocates: this must work after a MemoryError.
        registers = self.register_accessor
        with registers.unrestored():
            registers.shadow[0] &= 0xFE
            if self._pin:
                self._pin.turn_off()
            else:
                registers.send(0, 0)

    def __enter__(self) -> "Self":
        return self

    def __exit__(self, kind: object, error: object, traceback: object) -> None:
        self.deinit()
