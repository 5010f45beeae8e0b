"""What every full driver adds to its basic one."""

from builtins import int, type  # As globals, MicroPython finds them faster.

from adafruit_bus_device import i2c_device
from micropython import const

from .. import _core
from ..basic import whole
from . import level_of, real
from .frame import Correction, Frame, recorrect
from .registers import Registers

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Iterable, Iterator, overload

    from .._power.limit import Limit
    from ..basic import Chip as Basic
    from .arrays import Sliced
    from .pins import ShutdownPin
    from .protocols import Bus, Index, Level, Pin, Table, Unchecked
else:  # Boards search bases depth first, so a basic Chip here would hide the part's members.
    Basic = object


class Chip(Basic):
    """A full driver's bases are this, or a subclass of it, and then its basic driver.

    :param levels: The register of each LED's level.
    :param milliamps: See :class:`Frame`.
    :param code: The code of the current after a reset.
    """

    # A part declares these facts, and the method below.
    _SIZE: int  # Of the cache.
    _LATCH: int
    _REACH = 7  # A new transaction costs as much as six bytes, so a burst crosses such a gap.
    _REGISTERS: "Unchecked" = Registers
    _FRAME = Frame
    _AT_REST: "tuple[int, ...]" = ()  # See ShutdownPin.

    if TYPE_CHECKING:
        register_accessor: Registers

        def _resend(self, restart: bool) -> None:
            """Send every register, with no blank frame. Breathing may go on, unless ``restart``."""

    _pin: "ShutdownPin | None" = None
    _limit: "Limit | None" = None

    def __init__(
        self,
        i2c: "Bus",
        address: int,
        auto_write: bool,
        brightness: float,
        shutdown_pin: "Pin | None",
        current_limit: "float | None",
        clear: bool,
        levels: "Table",
        milliamps: float,
        code: int = 0,
        gamma: "Iterable[Level] | None" = None,
        dimming: str = "pwm",
    ) -> None:
        self.register_accessor = registers = self._REGISTERS(self)
        is_bare = hasattr(i2c, "readfrom_mem_into") and not hasattr(i2c, "try_lock")
        if type(address) is float or address not in self._ADDRESSES or is_bare or self.enabled:
            from ..basic._checks import failure

            raise failure(self, i2c, address, ValueError())  # It finds out which.
        # The probe may read, which can hang an IS31FL3196. The first write finds the chip instead.
        self.i2c_device = i2c_device.I2CDevice(i2c, address, probe=False)
        self.led_frame = frame = self._FRAME(registers, self._COUNT, levels, self._LATCH, milliamps)
        self._buffer, self._COUNT = frame.buffer, self._COUNT  # Boards find an instance's sooner.
        if _core.ON_BOARD:
            # Boards look in the instance before the class, but assign through the class. So with
            # this copy chip.buffer[i] costs no call, and an assignment still meets the property.
            guard, Chip.buffer = Chip.buffer, None  # type: ignore[assignment,method-assign]
            self.buffer = frame.buffer
            Chip.buffer = guard  # type: ignore[method-assign]
        self.auto_write = False
        self.brightness = brightness
        if gamma is not None:
            self.gamma = gamma
        self._auto_write = auto_write
        self._defaults = frame.correction, code, current_limit
        if dimming != "pwm":
            from .dimming import choose

            frame.dimming = choose(dimming)
        if current_limit is not None:
            self._set_limit(current_limit, False)
        if shutdown_pin is not None:
            from .pins import ShutdownPin

            self._pin = ShutdownPin(shutdown_pin, registers, (i2c, address), self._AT_REST)
        self._shut_down = self._disable  # Binding a method allocates, so it is done now.
        if _core.observer is not None:
            _core.observer(self)
        try:
            if clear is True:
                self.reset()
            else:
                from .quiet import start

                start(self, clear)
        except (OSError, RuntimeError) as error:
            from ..basic._checks import failure

            raise failure(self, i2c, address, error)

    @property
    def buffer(self) -> bytearray:
        """One byte an LED, in index order. Writing to it and calling :meth:`show` is the fast path.
        Keep its length. What is assigned to it is copied in, so strips and canvases follow."""
        return self._buffer

    @buffer.setter
    def buffer(self, levels: "Iterable[Level]") -> None:
        from .levels import levels_of

        self._buffer[:] = levels_of("buffer", levels, self._COUNT)

    def __iter__(self) -> "Iterator[int]":
        return iter(self._buffer)

    if TYPE_CHECKING:

        @overload
        def __getitem__(self, index: "Index") -> int: ...
        @overload
        def __getitem__(self, index: slice) -> "list[int]": ...

    def __getitem__(self, index: "Index | slice") -> "int | list[int]":
        if isinstance(index, slice):
            return list(self._buffer)[index]
        return self._buffer[whole("index", index, -self._COUNT, self._COUNT - 1)]

    if TYPE_CHECKING:

        @overload
        def __setitem__(self, index: "Index", level: "Level") -> None: ...
        @overload
        def __setitem__(self, index: slice, level: "Iterable[Level]") -> None: ...

    def __setitem__(self, index: "Unchecked", level: "Unchecked") -> None:
        if type(index) is type(level) is int and 0 <= index < self._COUNT and not level >> 8:
            self._buffer[index] = level
        elif isinstance(index, slice):
            from .levels import assign

            assign(self._buffer, index, level)
            index = 0
        else:
            index = whole("index", index, -self._COUNT, self._COUNT - 1) % self._COUNT
            self._buffer[index] = level_of(level)
        if self.auto_write:
            self.led_frame.touched[0] = index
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
        """Send what differs from the last frame sent. After a failed transfer, send everything."""
        frame, registers = self.led_frame, self.register_accessor
        lock, limiter = registers.lock, registers.limiter
        if lock.busy:  # This is a callback, and the operation that it interrupted will show it.
            if self not in lock.waiting:
                lock.waiting.append(self)
            return
        if (
            frame.buffer != frame.shown
            or frame.correction is not frame.shown_correction
            or registers.dirty
            or limiter
            and limiter.unsettled
        ):
            if len(frame.buffer) != self._COUNT:
                raise ValueError("buffer must keep its length")
            if limiter:
                registers.run(type(limiter).show, limiter, frame)
            else:
                registers.run(Registers.transfer, registers, frame.flush)
        frame.wanted = False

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
        from .levels import levels_of

        old = self.led_frame.correction
        table = None if value is None else bytes(levels_of("gamma", value, 256))
        self._recorrect(Correction(old.brightness, table, old.calibration, old.balance))

    @property
    def calibration(self) -> "tuple[float, ...] | None":
        """None, or a factor from 0 to 1 for each LED, which multiplies ``brightness``."""
        return self.led_frame.correction.calibration

    @calibration.setter
    def calibration(self, value: "Iterable[float] | None") -> None:
        from .factors import calibration

        old = self.led_frame.correction
        factors = None if value is None else calibration(value, self._COUNT)
        self._recorrect(Correction(old.brightness, old.gamma, factors, old.balance))

    def _recorrect(self, correction: Correction) -> None:
        recorrect((self.led_frame,), (correction,), self.show if self.auto_write else None)

    @property
    def output_enabled(self) -> "Sliced[bool]":
        """The chip's on/off bit for each LED, as a sequence. A change takes effect at once."""
        from ..basic._fields import output_enabled
        from .arrays import Sliced

        return Sliced(output_enabled(self))

    @property
    def current_limit(self) -> "float | None":
        """The most that the LEDs may draw together, in mA, or None. It takes effect at once.

        A frame that would draw more is dimmed evenly, and the others are left as they are.
        """
        return self._limit.value if self._limit else None

    @current_limit.setter
    def current_limit(self, value: "float | None") -> None:
        self._set_limit(value, True)

    def _set_limit(self, value: "float | None", send: bool) -> None:
        from .._power.limit import Limit

        self._limit = self._limit or Limit([self.led_frame])
        self._limit.set(value, send)

    def average_current(self, index: "Index | None" = None) -> float:
        """Estimate in mA what LED ``index`` draws, or all LEDs together if it is left out.

        The estimate is for what :attr:`buffer` holds, under any :attr:`current_limit`, so it can be
        checked before :meth:`show`. It follows the datasheet's formulas, counts a breathing LED at
        its peak, and leaves out the few mA that the chip itself draws.
        """
        from .._power import estimate

        return estimate(self.led_frame, index)

    @property
    def hardware_shutdown(self) -> bool:
        """Whether ``shutdown_pin`` holds the chip in hardware shutdown.

        Meanwhile nothing is sent. The picture and the settings can still change, and reach the
        chip when it wakes.
        """
        return self.register_accessor.asleep

    @hardware_shutdown.setter
    def hardware_shutdown(self, value: bool) -> None:
        from .pins import switch

        switch(self._pin, value)

    def _forget(self) -> None:
        """Go back to the constructor's state, for good, and send nothing."""
        frame, registers = self.led_frame, self.register_accessor
        registers.dirty = registers.must_clear = True
        registers.inherited = False
        self.auto_write = self._auto_write
        first, code = self._defaults[:2]
        frame.correction = Correction(first.brightness, first.gamma, None, frame.correction.balance)
        frame.shown_correction = Correction(first.brightness)  # A gamma table waits for show().
        frame.buffer[:] = frame.shown[:] = bytes(self._COUNT)
        registers.cache[:] = self._DEFAULTS + bytes(self._SIZE - len(self._DEFAULTS))
        if frame.asked:
            registers.cache[frame.asked] = code
        frame.correct(frame.order)
        registers.keep()

    def reset(self) -> None:
        """Go back to the state after construction: all dark, and the constructor's settings."""
        registers = self.register_accessor
        if self._limit:
            self._limit.set(self._defaults[2], False)
        if self._pin:
            registers.force(self._forget)
            self._pin.start()
        registers.force(self._restart)
        registers.change()  # Chips under the same limit can brighten now.

    def _restart(self) -> None:
        self._forget()
        self.led_frame.stage()
        self._start()
        self.register_accessor.dirty = self.register_accessor.must_clear = False

    def restore(self) -> None:
        """Send the settings and the last frame shown again, without blanking.

        Call it when the chip may have lost power.
        """
        registers = self.register_accessor
        # Any operation syncs a dirty chip, so that one needs nothing more.
        registers.change(
            None, None if registers.dirty and not registers.inherited else registers.sync
        )

    def deinit(self) -> None:
        """Leave the LEDs dark and the chip shut down. :meth:`reset` starts it again."""
        # Nothing here allocates, since this must work after a MemoryError.
        if self._pin:
            self._pin.deinit()
        else:
            self.register_accessor.force(self._shut_down)

    def _disable(self) -> None:
        self.register_accessor.cache[0] &= 0xFE
        self.register_accessor.send(0, 0)

    def __exit__(self, kind: object, error: object, traceback: object) -> None:  # type: ignore[override]
        self.deinit()
