"""One chip's picture, on its way from the buffer to the registers."""

from micropython import const

from .._inputs import choice
from .correction import Correction
from .registers import code_in, copy, put_code

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from ..basic._types import Bits, Buffer, Place, Table
    from ._types import Send
    from .registers import Registers


class Frame:
    """``buffer`` is what is drawn, ``shown`` what was last shown, and each has its correction.

    ``values`` and ``code`` are what the chip is to hold for ``shown``: a PWM value for each LED,
    and the code of its current. Under a limit, the limiter assigns them. ``settings``, below, are
    the registers as the program has set them.

    :param addresses: The register of each LED's level.
    :param milliamps: The mean current of one LED, for each PWM count, each unit of ``steps`` and
        each unit of its :meth:`weight`.
    :param switch: Returns the register and the bit that turn an LED on, if there are such bits.
    :param latch: The register that makes new levels appear, if there is one.
    :param current: The field that sets the chip's current, if there is one.
    :param steps: The current of each of its codes, in any unit.
    :param dimming: ``"pwm"``, or ``"current"`` to let brightness lower the current first.
    :param order: The LEDs by rising register, if that is not the order of their indices.
    """

    dimmable = True
    """Whether each LED has levels of its own."""

    def __init__(
        self,
        registers: "Registers",
        *,
        addresses: "Table",
        milliamps: float,
        switch: "Place | None" = None,
        latch: "int | None" = None,
        current: "Bits | None" = None,
        steps: "Table" = (1,),
        dimming: str = "pwm",
        order: "Table | None" = None,
    ) -> None:
        count = len(addresses)
        self.registers = registers
        self.addresses = addresses
        self.milliamps = milliamps
        self.switch = switch
        self.latch = latch
        self.current = current
        self.steps = steps
        self.dims_by_current = bool(choice("dimming", dimming, ("pwm", "current")))
        if self.dims_by_current:
            from .dimming import by_current

            self.by_current = by_current
        self.order = order or range(count)
        self._switches = range(switch(0)[0], switch(count - 1)[0] + 1) if switch else range(0)

        self.buffer, self.shown = bytearray(count), bytearray(count)
        self.correction = self.shown_correction = Correction(1)
        self.values: "bytes | bytearray" = self.shown
        self.code = 0
        self._pwm_correction = self.correction  # What is left for PWM, once the current is lowered.
        self._corrected = bytearray(count)
        self._touched = 0
        self._one_led = [0]

    # What a program does to the picture.

    def touch(self, led: int) -> None:
        """Note the LED that has just been set, since it may well be the only change."""
        self._touched = led

    def set_correction(self, correction: Correction) -> None:
        """Take the correction for the next frame."""
        self.correction = correction

    def revert_shown(self, correction: Correction) -> None:
        """Go back to the correction that was shown before one that was refused, or that failed."""
        self.shown_correction = correction

    def clear(self, settings: "Buffer", correction: Correction) -> None:
        """Begin again with a dark picture, and with no current staged."""
        dark = bytes(len(self.shown))
        self.buffer[:] = self.shown[:] = dark
        self.correction = correction
        self.shown_correction = Correction(correction.brightness)  # A gamma table waits for show().
        self.assign(dark, self.split(settings, self.shown_correction)[0])
        self.stage_current(settings, 0)  # The settings' full current must never be sent in passing.

    # From the buffer to the values.

    def take(self) -> "Table":
        """Make the buffer and its correction the shown ones. Return the LEDs that may differ."""
        if self.correction is self.shown_correction:
            # With auto_write one LED changes at a time, and this more than halves such a call.
            led = self._touched
            self.shown[led] = self.buffer[led]
            if self.shown == self.buffer:
                self._one_led[0] = led  # This is reused, since (led,) would allocate.
                return self._one_led
        self.shown_correction = self.correction
        copy(self.buffer, self.shown)
        return self.order

    def split(self, settings: "Buffer", correction: Correction) -> "tuple[int, Correction]":
        """Return the code of the current for a correction, and what is left for PWM to do."""
        code = code_in(settings, self.current) if self.current else 0
        if not self.dims_by_current:
            return code, correction
        code, brightness = self.by_current(self.steps, code, correction.brightness)
        return code, correction.at(brightness)

    def recompute(self, settings: "Buffer") -> None:
        """Work out ``code`` and ``values`` for these settings, as they are with no limit."""
        self.code, self._pwm_correction = self.split(settings, self.shown_correction)
        self.correct(self.order)

    def correct(self, order: "Table") -> None:
        """Work out ``values`` again for some LEDs, when only their levels have changed."""
        self.values = self._pwm_correction.apply(self.shown, order, self._corrected)

    def assign(self, values: "bytes | bytearray", code: int) -> None:
        """Take values that are worked out already."""
        self.values, self.code = values, code

    # From the values to the chip.

    def stage(self, settings: "Buffer") -> None:
        """Put the whole frame in the registers' cache, and send nothing."""
        cache = self.registers.cache
        for address, value in zip(self.addresses, self.values):
            cache[address] = value
        self.stage_current(settings, self.code)

    def stage_current(self, settings: "Buffer", code: int) -> None:
        """Put a code of the current in the registers' cache, and send nothing."""
        if self.current:
            put_code(self.registers.cache, self.current, code)

    def staged_code(self) -> int:
        """Return the code of the current in the registers' cache."""
        return code_in(self.registers.cache, self.current) if self.current else 0

    def send_values(self, order: "Table") -> None:
        """Send those of some LEDs' values that differ."""
        self.registers.send_changed(order, self.addresses, self.values, self.latch)

    def send(self, settings: "Buffer", order: "Table") -> None:
        """Send the current as well. It falls first or rises last, so that nothing flashes."""
        if self.steps[self.code] < self.steps[self.staged_code()]:
            self._send_current(settings)
        # This is send_values(), written out to save a call of the stack.
        self.registers.send_changed(order, self.addresses, self.values, self.latch)
        if self.code != self.staged_code():
            self._send_current(settings)

    def _send_current(self, settings: "Buffer") -> None:
        if self.current:
            self.stage_current(settings, self.code)
            self.registers.send(self.current.address, self.current.address)

    def sender(self, first: int, last: int, latch: "int | None") -> "Send":
        """Return what sends registers ``first`` to ``last``, but leaves a new current to
        :meth:`send`, which changes it in a safe order."""

        def send(settings: bytearray) -> None:
            staged = self.staged_code()
            is_current = self.current is not None and first == last == self.current.address
            self.registers.stage(first, settings[first : last + 1])
            self.stage_current(settings, staged)
            if not is_current or self.code == staged:
                self.registers.flush(first, last, latch)

        return send

    # What the settings mean for the light. A part's subclass may know better.

    def affects_light(self, address: int, bits: int) -> bool:
        """Return whether a write that changes some bits of a register bears on the light."""
        if self.current and address == self.current.address:
            return True
        return address in self._switches

    def darken(self, settings: bytearray, new: "Buffer") -> None:
        """Change each of ``settings`` to its ``new`` value, where that is the darker one."""
        for address in self._switches:
            settings[address] &= new[address]
        if self.current:
            code = code_in(new, self.current)
            if self.steps[code] < self.steps[code_in(settings, self.current)]:
                put_code(settings, self.current, code)

    def weight(self, settings: "Buffer", led: int) -> int:
        """Return what one LED's current is in proportion to, 0-255."""
        return 1

    def breathing(self, settings: "Buffer") -> bytes:
        """Return a byte for each LED, which is not 0 if it breathes up to full at any value."""
        return bytes(len(self.shown))

    def check_limit(self, settings: "Buffer") -> None:
        """Refuse settings with which a limit could not know what the LEDs draw."""

    if TYPE_CHECKING:

        def dimmed_code(self, code: int, fraction: int) -> int:
            """If the chip is not ``dimmable``, return the code for a 16-bit fraction of another."""
