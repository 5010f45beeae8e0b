"""The frame buffer and the life cycle that all four chips share.

Every program pays heap for what is here, so what few programs use is imported where it is used.
"""

from struct import pack_into

from adafruit_bus_device import i2c_device

from ._fields import checked

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Chip:
    """What every driver has."""

    if TYPE_CHECKING:
        # What a chip declares. docs/architecture.rst explains each.
        _NAME: str
        _ADDRESSES: range
        _SIZE: int
        _FRAME: "tuple[int, int, Any]"
        enabled: "Any"
        _start: "Any"
        _resend: "Any"
        _encode: "Any"

        _stale: bool  # The chip may differ from the shadow registers.
        _due: bool  # Brightness or gamma has changed since the last frame.

    # A new transaction costs as much as six bytes, so a burst runs on across a gap of up to six.
    _REACH = 7
    _LATCH = 0

    def __init__(
        self,
        i2c: "Any",
        address: int,
        count: int,
        values: bytes,
        auto_write: bool,
        brightness: float,
        shutdown_pin: "Any",
        gamma: "Any" = None,
    ) -> None:
        if not (isinstance(address, int) and address in self._ADDRESSES):
            from ._errors import impossible

            raise impossible(self, address)
        self.auto_write = False
        """Whether each call that changes the picture also shows it."""
        self._scale: "Any" = None
        self._light(brightness, gamma)
        self._initial = values, auto_write, self._scale

        self.buffer = bytearray(count)
        """One byte an LED, in index order. Writing to it and calling :meth:`show` is the fast path.
        Change it in place, and keep its length."""
        self._count = count
        self._shown = bytearray(count)
        self._values = bytearray(len(self._FRAME[2]))
        self._format = "%ds" % count
        # The shadow registers have a spare byte in front, so that a burst needs no copy, and one
        # behind, for commands.
        self._wire = bytearray(self._SIZE + 2)
        self._registers = memoryview(self._wire)[1:]
        self._pin = shutdown_pin
        self._asleep = self._found = False
        # The probe may read, which can hang an IS31FL3196. The first write finds the chip instead.
        self.i2c_device = i2c_device.I2CDevice(i2c, address, probe=False)
        """The ``I2CDevice``."""
        try:
            self.reset()
        except (OSError, RuntimeError) as error:
            if self._found:
                raise
            from ._errors import absent

            raise absent(self, address, error)

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: "int | slice") -> "Any":
        if type(index) is int and -self._count <= index < self._count:
            return self.buffer[index]
        from ._sequences import read

        return read(self.buffer, index)

    def __setitem__(self, index: "int | slice", level: "Any") -> None:
        count = self._count
        if type(index) is type(level) is int and -count <= index < count and not level >> 8:
            self.buffer[index] = level
        else:
            from ._sequences import write

            write(self.buffer, index, level)
        if self.auto_write:
            self.show()

    def fill(self, level: int) -> None:
        """Set every LED to ``level``, 0-255."""
        level = checked("level", level, 0, 255)
        buffer = self.buffer
        for index in range(len(buffer)):
            buffer[index] = level
        if self.auto_write:
            self.show()

    def show(self) -> None:
        """Send what differs from the last frame sent. After a failed transfer, send everything."""
        stale = self._stale
        if stale or self._due or self.buffer != self._shown:
            if len(self.buffer) != self._count:
                raise ValueError("buffer must keep its length")
            self._stale = True
            frame = self._FRAME if self._due else self._narrow()
            # A copy that, unlike a slice assignment, allocates on no board.
            pack_into(self._format, self._shown, 0, self.buffer)
            if stale:
                self.restore()
            else:
                self._update(frame, True)
            self._stale = self._due = False

    def _narrow(self) -> "Any":
        """Return the part of ``_FRAME`` that may have changed."""
        return self._FRAME

    def _update(self, frame: "Any", send: bool) -> None:
        """Bring a frame's shadow registers up to date, and send the runs that changed."""
        address, step, order = frame
        reach = self._REACH
        values = self._encode(self._shown, order)
        registers = self._registers
        start = limit = 0
        for index in order:
            if values[index] != registers[address]:
                registers[address] = values[index]
                if address > limit:
                    if start and send:
                        self._send(start, limit - reach)
                    start = address
                limit = address + reach
            address += step
        if start and send:
            self._flush(start, limit - reach)

    def _flush(self, start: int, end: int) -> None:
        """Send a run of registers, then any latch: in the same burst if it is near."""
        latch = self._LATCH
        if latch > end + self._REACH:
            self._send(start, end)
            start = latch
        self._send(start, latch or end)

    def _send(self, start: int, end: int, offset: int = 0) -> None:
        """Send shadow registers ``start`` to ``end`` in one burst, to ``start + offset``."""
        if self._asleep:
            return
        wire = self._wire
        old = wire[start]
        try:
            wire[start] = start + offset
            with self.i2c_device as i2c:
                i2c.write(wire, start=start, end=end + 2)
        finally:
            wire[start] = old
        if not self._found:  # Storing an attribute is slower than reading it.
            self._found = True

    def _write(self, address: int, value: int = 0) -> None:
        """Write one register without changing its shadow."""
        index = self._SIZE
        self._registers[index] = value
        Chip._send(self, index, index, address - index)

    @property
    def brightness(self) -> float:
        """Scales the light linearly, 0.0-1.0. It is part of the picture: :meth:`show` sends it."""
        return self._scale[0]

    @brightness.setter
    def brightness(self, value: float) -> None:
        self._light(value, self._scale[2])

    def _light(self, brightness: float, gamma: "Any") -> None:
        """Check and set both. If they cannot be shown, the old ones stay."""
        brightness = checked("brightness", brightness, 0, 1, True)
        old = self._scale
        if gamma is not None:
            from ._sequences import levels

            gamma = levels("gamma", gamma, 256)
        self._due = True
        try:
            # Frames use the 16-bit fraction, because floats allocate on some boards.
            self._scale = brightness, int(brightness * 65536), gamma
            if self.auto_write:
                self.show()
        except BaseException:
            self._scale = old
            raise

    @property
    def hardware_shutdown(self) -> bool:
        """Whether ``shutdown_pin`` holds the chip in hardware shutdown.

        Meanwhile nothing is sent. The picture and the settings can still change, and reach the
        chip when it wakes.
        """
        return self._asleep

    @hardware_shutdown.setter
    def hardware_shutdown(self, value: bool) -> None:
        from ._pins import hardware_shutdown

        hardware_shutdown(self, value)

    def average_current(self, index: "int | None" = None) -> float:
        """Estimate in mA what LED ``index`` draws, or all LEDs together if it is left out.

        The estimate is for what :attr:`buffer` holds, so it can be checked before :meth:`show`.
        It follows the datasheet's formulas, counts a breathing LED at its peak, and leaves out the
        few mA that the chip itself draws.
        """
        from ._power import average_current

        return average_current(self, index)

    def reset(self) -> None:
        """Go back to the state after construction: all dark, and the constructor's settings."""
        self._stale = self._due = True
        self._page: "int | None" = None
        values, self.auto_write, self._scale = self._initial
        self._registers[:] = values + bytes(len(self._registers) - len(values))
        self.buffer[:] = self._shown[:] = bytes(self._count)
        if self._pin is not None:
            from ._pins import start

            start(self)
        self._start()
        self._stale = False

    def restore(self) -> None:
        """Send the settings and the last frame shown again, without blanking.

        Call it when the chip may have lost power.
        """
        stale = self._stale
        self._stale = True
        self._page = None
        self._update(self._FRAME, False)
        if not self._registers[0] & 1:
            self._send(0, 0)
        self._resend(stale)
        self._stale = False

    def deinit(self) -> None:
        """Leave the LEDs dark and the chip shut down. :meth:`reset` starts it again."""
        if self._pin is None:
            self.enabled = False
        else:
            from ._pins import deinit

            deinit(self)

    def __enter__(self) -> "Any":
        return self

    def __exit__(self, *_: object) -> None:
        self.deinit()
