"""What every full driver adds to its basic one."""

from builtins import int, type  # As globals, MicroPython finds them faster.
from struct import pack_into

from adafruit_bus_device import i2c_device
from micropython import const

from .. import _core
from .._input import checks, code_of, items, level_of, levels_of, position, real
from .correction import Correction, recorrect
from .frame import Frame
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
    _REGISTERS = Registers
    _FRAME = Frame
    _LISTENS_TO: "int | None" = None  # If it listens while SDB is low: the last register to write.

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
        *,
        levels: "Table",
        milliamps: float,
        auto_write: bool,
        brightness: float,
        shutdown_pin: "Pin | None",
        current_limit: "float | None",
        clear: bool,
        code: int = 0,
        gamma: "Iterable[Level] | None" = None,
        dimming: str = "pwm",
    ) -> None:
        self.register_accessor = registers = self._REGISTERS(self, self._SIZE, self._REACH)
        is_bare = hasattr(i2c, "readfrom_mem_into") and not hasattr(i2c, "try_lock")
        if type(address) is float or address not in self._ADDRESSES or is_bare or self.enabled:
            raise checks().failure(self, i2c, address, ValueError())  # It finds out which.
        # The probe may read, which can hang an IS31FL3196. The first write finds the chip instead.
        self.i2c_device = i2c_device.I2CDevice(i2c, address, probe=False)
        self.led_frame = frame = self._FRAME(registers, self._COUNT, levels, self._LATCH, milliamps)
        self._buffer = frame.buffer
        if _core.ON_BOARD:
            # Boards look in the instance before the class, but assign through the class. So with
            # this copy chip.buffer[i] costs no call, and an assignment still meets the property.
            guard, Chip.buffer = Chip.buffer, None  # type: ignore[assignment,method-assign]
            self.buffer = frame.buffer
            Chip.buffer = guard  # type: ignore[method-assign]
        table = None if gamma is None else bytes(levels_of("gamma", gamma, 256))
        self._first_correction = Correction(real("brightness", brightness, 0, 1), table)
        self._auto_write, self._first_code = auto_write, code
        self._first_limit = current_limit
        if code_of("dimming", dimming, ("pwm", "current")):
            from .dimming import by_current

            frame.dimming = by_current
        if current_limit is not None:
            self._own_limit().assign(current_limit)
        code_of("clear", clear)
        if shutdown_pin is not None:
            from .pins import ShutdownPin

            self._pin = ShutdownPin(
                shutdown_pin, registers, (i2c, address), self._LISTENS_TO, self._rest
            )
        self._shut_down = self._disable  # Binding a method allocates, so it is done now.
        if _core.observer is not None:
            _core.observer(self)
        try:
            if clear:
                self.reset()
            else:
                self._inherit()
        except (OSError, RuntimeError) as error:
            raise checks().failure(self, i2c, address, error)

    @property
    def buffer(self) -> bytearray:
        """One byte an LED, in index order. Writing to it and calling :meth:`show` is the fast path.
        Keep its length. What is assigned to it is copied in, so strips and canvases follow."""
        return self._buffer

    @buffer.setter
    def buffer(self, levels: "Iterable[Level]") -> None:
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
        return self._buffer[position(index, self._COUNT)]

    if TYPE_CHECKING:

        @overload
        def __setitem__(self, index: "Index", level: "Level") -> None: ...
        @overload
        def __setitem__(self, index: slice, level: "Iterable[Level]") -> None: ...

    def __setitem__(self, index: "Unchecked", level: "Unchecked") -> None:
        if not (type(index) is type(level) is int and 0 <= index < self._COUNT and not level >> 8):
            if isinstance(index, slice):
                return self._assign(range(self._COUNT)[index], level)
            level, index = level_of(level), position(index, self._COUNT)
        self._buffer[index] = level
        if self.auto_write:
            self.led_frame.touched[0] = index
            self.show()

    def _assign(self, places: range, levels: "Iterable[Level]") -> None:
        levels = levels_of("the slice's levels", levels, len(places))
        if len(places) == self._COUNT and places[0] == 0:
            pack_into(self.led_frame.format, self._buffer, 0, levels)
        else:
            for place, level in zip(places, bytes(levels)):
                self._buffer[place] = level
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
                lock.run(limiter.show, frame)
            else:
                lock.run(registers.transfer, frame.show)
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
        old = self.led_frame.correction
        table = None if value is None else bytes(levels_of("gamma", value, 256))
        self._recorrect(Correction(old.brightness, table, old.calibration, old.balance))

    @property
    def calibration(self) -> "tuple[float, ...] | None":
        """None, or a factor from 0 to 1 for each LED, which multiplies ``brightness``."""
        return self.led_frame.correction.calibration

    @calibration.setter
    def calibration(self, value: "Iterable[float] | None") -> None:
        old, factors = self.led_frame.correction, None
        if value is not None:
            found = items("calibration", value, self._COUNT)
            factors = tuple(real("each item of calibration", each, 0, 1) for each in found)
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
        self._own_limit().set(value)

    def _own_limit(self) -> "Limit":
        if not self._limit:
            from .._power.limit import Limit

            self._limit = Limit([self.led_frame])
        return self._limit

    def average_current(self, index: "Index | None" = None) -> float:
        """Estimate in mA what LED ``index`` draws, or all LEDs together if it is left out.

        The estimate is for what :attr:`buffer` holds, under any :attr:`current_limit`, so it can be
        checked before :meth:`show`. It follows the datasheet's formulas, counts a breathing LED at
        its peak, and leaves out the few mA that the chip itself draws.
        """
        from .._power.load import estimate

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
        wanted = code_of("hardware_shutdown", value)
        if self._pin:
            self._pin.switch(wanted)
        elif wanted:
            raise ValueError("hardware_shutdown needs the constructor's shutdown_pin")

    def _rest(self, registers: bytearray) -> None:
        """Change a copy of the cache to what the chip must hold while SDB is low."""
        registers[0] &= 0xFE

    def _forget(self) -> None:
        """Go back to the constructor's state, for good, and send nothing."""
        frame, registers = self.led_frame, self.register_accessor
        registers.dirty = registers.must_clear = True
        registers.inherited = False
        self.auto_write = self._auto_write
        first = self._first_correction
        frame.correction = Correction(first.brightness, first.gamma, None, frame.correction.balance)
        frame.shown_correction = Correction(first.brightness)  # A gamma table waits for show().
        frame.buffer[:] = frame.shown[:] = bytes(self._COUNT)
        registers.cache[:] = self._DEFAULTS + bytes(self._SIZE - len(self._DEFAULTS))
        if frame.asked:
            registers.cache[frame.asked] = self._first_code
        frame.correct(frame.order)
        registers.keep()

    def _inherit(self) -> None:
        registers = self.register_accessor
        self._forget()
        self.led_frame.stage()
        registers.keep()
        registers.dirty = registers.must_clear = False
        registers.inherited = True
        if self._pin:
            self._pin.rise()
        registers.write(b"\0", 0, 1)  # Naming a register finds the chip, and changes nothing.

    def reset(self) -> None:
        """Go back to the state after construction: all dark, and the constructor's settings."""
        registers = self.register_accessor
        registers.lock.check()
        if self._limit:
            self._limit.assign(self._first_limit)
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
            self._pin.turn_off(self._shut_down)
        else:
            self.register_accessor.force(self._shut_down)

    def _disable(self) -> None:
        self.register_accessor.cache[0] &= 0xFE
        if self._pin:
            self._pin.fall()
        else:
            self.register_accessor.send(0, 0)

    def __exit__(self, kind: object, error: object, traceback: object) -> None:  # type: ignore[override]
        self.deinit()
