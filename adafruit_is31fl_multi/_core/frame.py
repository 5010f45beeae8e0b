"""One chip's picture, on its way from the buffer to the registers."""

from struct import pack_into

from micropython import const

from ..basic import Field, whole

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable, Sequence

    from .._power import Outputs
    from .chip import Chip
    from .protocols import T, Table, Unchecked
    from .registers import Registers

    Bits = Field
else:  # Boards have no generic classes.
    Bits, T = (Field,), 0


class Correction:
    """Gamma, then brightness and each LED's factors. It never changes: a new one takes its place.

    :param calibration: The chip's factor for each LED, or None.
    :param balance: The factor that a strip gives each LED, or None.
    """

    def __init__(
        self,
        brightness: float,
        gamma: "bytes | None" = None,
        calibration: "tuple[float, ...] | None" = None,
        balance: "Sequence[float] | None" = None,
    ) -> None:
        self.brightness, self.gamma = brightness, gamma
        self.calibration, self.balance = calibration, balance
        # Frames use 16-bit fractions, because floats allocate on some boards.
        self.scale = int(brightness * 65536)
        self.gains: "Sequence[int] | None" = None
        if calibration or balance:
            from .factors import gains

            self.gains = gains(self)

    def at(self, brightness: float) -> "Correction":
        """Return this correction with another brightness."""
        return Correction(brightness, self.gamma, self.calibration, self.balance)

    def apply(self, levels: bytearray, order: "Table", into: bytearray) -> bytearray:
        """Return the values of the LEDs in ``order``: in ``into``, or as ``levels`` themselves."""
        gamma, gains = self.gamma, self.gains
        scale = self.scale
        if gamma:
            for index in order:
                into[index] = gamma[levels[index]]
            levels = into
        if gains:
            for index in order:
                into[index] = levels[index] * gains[index] + 32768 >> 16
        elif scale != 65536:
            for index in order:
                into[index] = levels[index] * scale + 32768 >> 16
        else:
            return levels
        return into


class Frame:
    """``buffer`` is what is drawn, ``shown`` what was last shown, and each has its correction.

    ``values`` and ``code`` are what the chip is to hold for ``shown``: a value for each LED, and
    the code of its current. Under a limit, the limiter sets them. A part's subclass declares the
    facts below, in which a register is a place in the cache and 0 is none.

    :param levels: The register of each LED's level.
    :param latch: The register that makes new levels appear.
    :param milliamps: The mean current of one LED, for each PWM count and each of ``steps``.
    """

    steps: "Table" = (1,)
    """The current of each code, in any unit."""
    current = 0
    """The register that holds the chip's code."""
    asked = 0
    """One that is never sent. It holds the code that was set, while the chip may have a lower one
    for the sake of brightness or a limit."""
    dividers = 0
    """The first of a run of registers, one an LED, that hold its current's divider less one."""
    modes = 0
    """How far behind an LED's level lies its breathing mode."""
    dimmable = True
    """Whether each LED has levels of its own."""

    dimming: "Callable[[Frame, int, Correction], tuple[int, Correction]] | None" = None
    outputs: "Outputs | None" = None  # Kept for _power.

    def __init__(
        self, registers: "Registers", count: int, levels: "Table", latch: int, milliamps: float
    ) -> None:
        self.registers, self.milliamps = registers, milliamps
        self.levels, self.latch = levels, latch
        self.order: "Table" = range(count)  # The LEDs, by rising register.
        self.buffer, self.shown = bytearray(count), bytearray(count)
        self.touched = bytearray(1)  # A guess at the only LED that has changed.
        self.format = "%ds" % count  # With this, pack_into() copies and does not allocate.
        self.correction = self.shown_correction = self.pwm = Correction(1)
        self.spare = bytearray(count)
        self.values: "bytes | bytearray" = self.shown
        self.code, self.wanted = 0, False  # It is wanted while a view shows it with others.
        self.flush = self.show  # Binding a method allocates, so it is done once.

    def show(self) -> None:
        """Send the buffer, inside an operation."""
        correction = self.shown_correction
        order = self.take()
        if self.registers.dirty or self.registers.inherited:
            self.registers.sync()
        elif correction is self.shown_correction:
            self.values = self.pwm.apply(self.shown, order, self.spare)
            self.send_values(order)
        else:
            self.correct(order)
            self.send(order)

    def take(self) -> "Table":
        """Make the buffer and its correction the shown ones. Return the LEDs that may differ."""
        order = self.correction is self.shown_correction and self._guess()
        if order:
            return order
        self.shown_correction = self.correction
        pack_into(self.format, self.shown, 0, self.buffer)
        return self.order

    def _guess(self) -> "Table | None":
        # With auto_write one LED changes at a time, and this halves the time of such a call.
        self.shown[self.touched[0]] = self.buffer[self.touched[0]]
        return self.touched if self.shown == self.buffer else None

    def split(self, correction: Correction) -> "tuple[int, Correction]":
        """Return the code of the current for a correction, and what is left for PWM to do."""
        code = self.registers.cache[self.asked] if self.asked else 0
        return self.dimming(self, code, correction) if self.dimming else (code, correction)

    def correct(self, order: "Table") -> None:
        """Work out ``code``, and ``values`` for these LEDs, as they are with no limit."""
        self.code, self.pwm = self.split(self.shown_correction)
        self.values = self.pwm.apply(self.shown, order, self.spare)

    def stage(self) -> None:
        """Put the whole frame in the cache, and send nothing."""
        if not self.registers.limiter:
            self.correct(self.order)
        self.stage_values(self.registers.cache)
        self.stage_current()

    def stage_values(self, cache: bytearray) -> None:
        for address, value in zip(self.levels, self.values):
            cache[address] = value

    def stage_current(self) -> None:
        if self.current:
            self.registers.cache[self.current] = self.code

    def send(self, order: "Table") -> None:
        """Send what differs. The current falls first or rises last, so that nothing flashes."""
        held = self.registers.cache[self.current] if self.current else 0
        falls = self.steps[self.code] < self.steps[held]
        if falls:
            self.send_current()
        self.send_values(order)
        if self.code != held and not falls:
            self.send_current()

    def send_values(self, order: "Table") -> None:
        self.registers.send_changed(order, self.levels, self.values, self.latch)

    def send_current(self) -> None:
        self.stage_current()
        self.registers.send(self.current, self.current)

    def follow_current(self) -> None:
        """Send a new setting of the current, even if that is the same as the old."""
        order = self.order if self.dimming or self.registers.limiter else ()
        if not self.registers.limiter:
            self.correct(order)
        if not order or self.code == self.registers.cache[self.current]:
            self.send_current()
        if order:
            self.send(order)


def recorrect(
    frames: "Sequence[Frame]",
    corrections: "Sequence[Correction]",
    show: "Callable[[], None] | None",
) -> None:
    """Give each frame its new correction, and call ``show``. If that fails, the old ones stay."""
    olds, limiters = [], set()
    try:
        for frame, correction in zip(frames, corrections):
            olds.append((frame, frame.correction, frame.shown_correction))
            frame.correction = correction
            if frame.registers.inherited:  # A picture that was kept stays until one is drawn.
                show = None
            if frame.dimming and frame.registers.limiter:
                limiters.add(frame.registers.limiter)
        for limiter in limiters:  # A higher current brightens what a limit cannot dim.
            limiter.check()
        if show:
            show()
    except BaseException:
        for frame, correction, shown in olds:
            frame.correction = correction
            if frame.registers.dirty:
                frame.shown_correction = shown
        raise


class CurrentField(Bits[T]):
    """The current at full brightness, in a frame's ``asked`` register."""

    def set(self, obj: "Chip", value: "Unchecked") -> "list[tuple[int, int]]":
        if len(self.values) < 256:
            return super().set(obj, value)
        # Programs fade with a matrix's current. It is a whole byte, and this halves the time.
        obj.register_accessor.cache[self.position >> 3] = whole((self, obj), value, 0, 255)  # type: ignore[arg-type]
        return []

    def __set__(self, obj: "Chip", value: "T") -> None:  # type: ignore[override]
        obj.register_accessor.change(lambda: self.set(obj, value), obj.led_frame.follow_current)
