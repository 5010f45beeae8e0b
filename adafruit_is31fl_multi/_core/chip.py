"""What every full driver adds to its basic one."""

import sys
from builtins import int, type  # As globals, boards find them faster: a fifth of an index's time.

from adafruit_bus_device import i2c_device
from micropython import const

from .._inputs import OFF_ON, choice, level_of, limit_of, position, real
from ..basic import Field
from .correction import Correction
from .operations import Operations, recorrect
from .registers import put_code

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Iterator, NoReturn, overload

    from .._power.limit import Limit
    from .._power.meter import Meter
    from ..basic import Chip as Basic
    from ..basic._types import Bus, Index, Setting, Unchecked
    from ._types import Level, Pin
    from .frame import Frame
    from .pins import ShutdownPin
    from .registers import Registers
else:  # Boards search bases depth first, so a basic Chip here would hide the part's own members.
    Basic = object


class Chip(Basic):
    """A full driver's bases are this, or a subclass of it, and then its basic driver.

    A part's constructor makes its ``Registers`` and its ``Frame``, and hands on its own arguments.

    :param enabled: The basic driver's field of that name.
    :param current_code: The code that the frame's ``current`` has after a reset.
    """

    # What a part declares, beyond what its basic driver does.
    _LISTENS_ASLEEP: "bool | None" = None  # Whether it takes writes while SDB is low, if known.

    if TYPE_CHECKING:

        def _resend(self, restart: bool) -> None:
            """Send every register, with no blank frame. Breathing may go on, unless ``restart``."""

    def _defaults(self) -> bytes:
        """Return every setting as it is after a reset."""
        return self._DEFAULTS

    def _rest(self) -> None:
        """Send what the chip is to hold on an edge of SDB. This must not allocate."""
        self._registers.send_field(self.register_accessor.enabled_field, False)

    register_accessor: Operations
    _registers: "Registers"
    _pin: "ShutdownPin | None" = None
    _limit: "Limit | None" = None
    _meter: "Meter | None" = None

    def __init__(
        self,
        i2c: "Bus",
        address: "int | None",
        frame: "Frame",
        *,
        enabled: "Setting[bool]",
        auto_write: bool,
        brightness: float,
        shutdown_pin: "Pin | None",
        current_limit: "float | None",
        clear: bool,
        gamma: "Iterable[Level] | None" = None,
        current_code: int = 0,
    ) -> None:
        address = self._ADDRESSES[0] if address is None else address
        choice("clear", clear, OFF_ON)
        self.led_frame = frame
        self._registers = frame.registers
        self.register_accessor = Operations(
            frame, self._defaults(), enabled=enabled, start=self._start, resend=self._resend
        )
        self._open(i2c, address)
        self._buffer = frame.buffer
        self._count = self._COUNT  # Boards find this on the instance in half the time.
        _skip_getter(self, "buffer", frame.buffer)

        # What reset() goes back to.
        self._auto_write = auto_write
        self._first_correction = Correction(real("brightness", brightness, 0, 1), _table(gamma))
        self._first_code = current_code
        self._first_limit = limit_of(current_limit)

        if current_limit is not None:
            self._own_limit().set(self._first_limit, send=False)
        if shutdown_pin is not None:
            from .pins import ShutdownPin

            self._pin = ShutdownPin(
                shutdown_pin,
                self.register_accessor,
                place=(i2c, address),
                rest=self._rest,
                listens=self._LISTENS_ASLEEP,
            )
        try:
            if clear:
                self.reset()
            else:
                self._start_without_clearing()
        except Exception as error:
            if self._pin:
                self._pin.leave()
            if self._registers.is_bus_error(error) and not self._registers.connected:
                message = "No %s answers at address 0x%02X (%s)"
                raise ValueError(message % (self.part_number, address, error))
            # This is not checked beforehand, since a test that mocks I2CDevice can pass any bus.
            is_bus = hasattr(i2c, "try_lock") and not isinstance(i2c, type)
            if isinstance(error, (AttributeError, TypeError)) and not is_bus:
                from .advice import no_bus

                raise no_bus(i2c)
            raise

    def _open(self, i2c: "Bus", address: int) -> None:
        """Do as the basic driver's constructor does, but with longer advice."""
        if isinstance(self.enabled, Field):
            from .advice import no_descriptors

            raise no_descriptors()
        if isinstance(address, float) or address not in self._ADDRESSES:
            from .advice import bad_address

            raise bad_address(self.part_number, self._ADDRESSES, address)
        self.i2c_device = i2c_device.I2CDevice(i2c, address, probe=False)

    @property
    def buffer(self) -> bytearray:
        """One byte an LED, in index order. Writing to it and calling :meth:`show` is the fast path.
        Keep its length. What is assigned to it is copied in, so strips and canvases follow.

        Only an assignment to the whole buffer is checked. If you store 256 in one item, MicroPython
        makes it 0 without an error.
        """
        return self._buffer

    @buffer.setter
    def buffer(self, levels: "Iterable[Level]") -> None:
        from .._inputs.sequences import levels_of

        self._buffer[:] = levels_of("buffer", levels, self._COUNT)

    def __iter__(self) -> "Iterator[int]":
        return iter(self._buffer)

    if TYPE_CHECKING:

        @overload
        def __getitem__(self, index: "Index") -> int: ...
        @overload
        def __getitem__(self, index: slice) -> "list[int]": ...

    def __getitem__(self, index: "Index | slice") -> "int | list[int]":
        """``leds[i]`` is an LED's level as it was set, and a slice gives a list of levels."""
        if isinstance(index, slice):
            return list(self._buffer)[index]
        return self._buffer[position(index, self._COUNT)]

    if TYPE_CHECKING:

        @overload
        def __setitem__(self, index: "Index", level: "Level") -> None: ...
        @overload
        def __setitem__(self, index: slice, level: "Iterable[Level]") -> None: ...

    def __setitem__(self, index: "Index | slice", level: "Unchecked") -> None:
        """``leds[i] = level`` sets an LED to 0-255, and shows it if ``auto_write`` is on. A slice
        takes as many levels as it has LEDs, and is one frame. A level's fraction is dropped."""
        if type(index) is not int or not 0 <= index < self._count:
            if isinstance(index, slice):
                return self._set_slice(index, level)
            index = position(index, self._COUNT)
        if type(level) is not int or not 0 <= level <= 255:
            level = level_of(level)
        self._buffer[index] = level
        if self.auto_write:
            self.led_frame.touch(index)
            self.show()

    def _set_slice(self, index: slice, levels: "Iterable[Level]") -> None:
        from .._inputs.sequences import assign

        assign(self._buffer, index, levels)
        if self.auto_write:
            self.show()

    def fill(self, level: "Level") -> None:
        """Set every LED to ``level``, 0-255."""
        level = level_of(level)
        buffer = self._buffer
        for index in range(len(buffer)):
            buffer[index] = level
        if self.auto_write:
            self.show()

    def show(self) -> None:
        """Send what differs from the last frame sent. After a failed transfer, send everything.

        After a start with ``clear=False``, the first call also sends everything, and stops any
        breathing that the earlier program started. If that program set a lower current, its picture
        may brighten for a moment. Until this call:

        - A setting is sent at once, and takes the others in its register back to their defaults.
        - A call that has to send every register replaces the old picture too. On the chips that
          have them, those are ``breathe()``, ``stop_breathing()``, ``find_faults()``,
          ``restore()``, ``store_frame()``, ``play()`` and ``stop()``.
        """
        self.register_accessor.show(self)

    @property
    def brightness(self) -> float:
        """Scales the light linearly, 0.0-1.0. It is part of the picture: :meth:`show` sends it."""
        return self.led_frame.correction.brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._recorrect(self.led_frame.correction.at(real("brightness", value, 0, 1)))

    @property
    def gamma(self) -> "bytes | None":
        """None, or a table of 256 PWM values that levels pass through before ``brightness``."""
        return self.led_frame.correction.gamma

    @gamma.setter
    def gamma(self, value: "Iterable[Level] | None") -> None:
        old = self.led_frame.correction
        self._recorrect(Correction(old.brightness, _table(value), old.calibration, old.balance))

    @property
    def calibration(self) -> "tuple[float, ...] | None":
        """None, or a factor from 0 to 1 for each LED, which multiplies ``brightness``."""
        return self.led_frame.correction.calibration

    @calibration.setter
    def calibration(self, value: "Iterable[float] | None") -> None:
        from .factors import factors_of

        old = self.led_frame.correction
        factors = None if value is None else factors_of("calibration", value, self._COUNT)
        self._recorrect(Correction(old.brightness, old.gamma, factors, old.balance))

    def _recorrect(self, correction: Correction) -> None:
        recorrect([self.register_accessor], [correction], self.show if self.auto_write else None)

    @property
    def current_limit(self) -> "float | None":
        """The most that the LEDs may draw together, in mA, or None. It takes effect at once.

        A frame that would draw more is dimmed evenly, and the others are left as they are.
        """
        return self._limit.value if self._limit else None

    @current_limit.setter
    def current_limit(self, value: "float | None") -> None:
        self._own_limit().set(limit_of(value))

    def _own_limit(self) -> "Limit":
        if not self._limit:
            from .._power.limit import Limit

            self._limit = Limit([self.register_accessor])
        return self._limit

    def average_current(self, index: "Index | None" = None) -> float:
        """Estimate in mA what LED ``index`` draws, or all LEDs together if it is left out.

        The estimate is for what :attr:`buffer` holds, under any :attr:`current_limit`, so it can be
        checked before :meth:`show`. It follows the datasheet's formulas, counts a breathing LED at
        its peak, and leaves out what the chip itself draws. That is typically 1.1 to 5.25 mA, and
        each datasheet gives it as the quiescent current.
        """
        led = None if index is None else position(index, self._COUNT)
        if self.hardware_shutdown or not self.enabled:
            return 0.0
        if not self._meter:
            from .._power.meter import Meter

            self._meter = Meter(self.led_frame)
        return self._meter.estimate(self.register_accessor, led)

    @property
    def hardware_shutdown(self) -> bool:
        """Whether ``shutdown_pin`` holds the chip in hardware shutdown.

        Meanwhile nothing is sent. The picture and the settings can still change, and reach the
        chip when it wakes.

        The driver puts the chip in software shutdown before it moves the pin. After raising the
        pin, it leaves the bus alone for a millisecond if the chip needs that. If several drivers
        have the same pin object, any of them can move it, and all sleep and wake together.
        """
        return self._registers.asleep

    @hardware_shutdown.setter
    def hardware_shutdown(self, value: bool) -> None:
        choice("hardware_shutdown", value, OFF_ON)
        if self._pin and value:
            self._pin.sleep()
        elif self._pin:
            self._pin.wake()
        elif value:
            raise ValueError("hardware_shutdown needs the constructor's shutdown_pin")

    def reset(self) -> None:
        """Go back to the state after construction: all dark, and the constructor's settings."""
        operations = self.register_accessor
        if self._limit:
            self._limit.set(self._first_limit, send=False)
        if self._pin:
            operations.lock.run(self._forget)  # Raising SDB must not show the old settings.
            self._pin.start()
        operations.lock.run(self._restart)
        if operations.limiter:  # Chips under the same limit can brighten now.
            operations.lock.run(operations.limiter.settle)

    def _forget(self) -> None:
        """Go back to the constructor's state, and send nothing. A strip's factors stay."""
        frame, first = self.led_frame, self._first_correction
        settings = bytearray(self._defaults())
        if frame.current:
            put_code(settings, frame.current, self._first_code)
        correction = Correction(first.brightness, first.gamma, None, frame.correction.balance)
        self.register_accessor.forget(settings, correction)
        self.auto_write = self._auto_write

    def _restart(self) -> None:
        self._forget()
        self.register_accessor.stage()
        self._start()
        self._registers.synced()

    def _start_without_clearing(self) -> None:
        """Take the constructor's state without sending it, and see that the chip is there."""
        self._forget()
        self.register_accessor.stage()
        self._registers.took_over()
        if self._pin:
            self._pin.rise()
        self._registers.write(b"\0")  # Naming a register changes nothing.

    def restore(self) -> None:
        """Send the settings and the last frame shown again, without blanking.

        Call it when the chip may have lost power.
        """
        self.register_accessor.restore()

    def deinit(self) -> None:
        """Leave the LEDs dark and the chip shut down. :meth:`reset` starts it again.

        A ``shutdown_pin`` goes low as well, which darkens the LEDs even if the bus has failed.
        """
        if self._pin:
            self._pin.deinit()
        else:
            self.register_accessor.shut_down()


def unsupported(message: str) -> property:
    """Return a property that can be neither read nor set, and says why."""

    def refuse(chip: object, value: object = None) -> "NoReturn":
        raise AttributeError(message)

    return property(refuse, refuse, None, message)


def _table(gamma: "Iterable[Level] | None") -> "bytes | None":
    if gamma is None:
        return None
    from .._inputs.sequences import levels_of

    return bytes(levels_of("gamma", gamma, 256))


def _skip_getter(chip: Chip, name: str, value: object) -> None:
    """On a board, let a property of ``Chip`` whose value never changes be read without a call.

    That halves the time of a loop of ``chip.buffer[i] = level``. Boards read from the instance
    before its class, but assign through the class, so the property's setter still works.
    """
    if sys.implementation.name in ("circuitpython", "micropython"):
        guard = getattr(Chip, name)
        setattr(Chip, name, None)  # For a moment, or the setter would catch the next line.
        setattr(chip, name, value)
        setattr(Chip, name, guard)
