"""Every way to a full driver's chip. Each is one operation, which puts a dirty chip right first."""

from micropython import const

from .lock import Lock
from .registers import IN_STEP, UNKNOWN, code_in, put_code

TYPE_CHECKING = const(False)
if TYPE_CHECKING:
    from typing import Callable, Protocol, Sequence

    from ..basic._types import Buffer, Setting, T
    from ._types import Send, Showable, Writes
    from .correction import Correction
    from .frame import Frame

    class Limiter(Protocol):
        """What a chip asks of its limiter. ``_power.limiter`` describes the members."""

        unsettled: bool

        def want(self, operations: "Operations") -> None: ...
        def show(self, operations: "Operations") -> None: ...
        def before(self, operations: "Operations", settings: Buffer, reserved: float) -> None: ...
        def after(self, operations: "Operations") -> None: ...
        def recover(self, operations: "Operations") -> None: ...
        def settle(self) -> None: ...
        def check(self) -> None: ...
        def forecast(self) -> int: ...


class Operations:
    """A full driver's ``register_accessor``.

    Its ``cache`` holds the settings as the program has made them. A setting enters it after it is
    sent, or at once during a hardware shutdown. So an operation that fails leaves the settings as
    they were and the registers dirty, and the next sync stages the registers anew from the
    settings and the frame.

    :param enabled: The field of the chip's software shutdown.
    :param start: Clears the chip, and gives it the settings that a reset does not.
    :param resend: Sends every register. It is told whether breathing must start again.
    """

    def __init__(
        self,
        frame: "Frame",
        settings: "Buffer",
        *,
        enabled: "Setting[bool]",
        start: "Callable[[], None]",
        resend: "Callable[[bool], None]",
    ) -> None:
        self.frame = frame
        self.registers = frame.registers
        self.cache = bytearray(settings)
        self.enabled_field = enabled
        self._start = start
        self._resend = resend
        self.limiter: "Limiter | None" = None
        self.lock = self.own_lock = Lock()
        # Binding a method allocates, which frames and deinit() must not. So it is done now.
        self._bound_send_buffer = self._send_buffer
        self._bound_shut_down = self._shut_down

    # Settings. They go by apply() if the chip is dirty, or if they bear on the frame or a limit.

    def read_register(self, address: int, buffer: bytearray) -> None:
        """Fill a descriptor's buffer from the settings."""
        for offset in range(len(buffer)):
            buffer[offset] = self.cache[address + offset]

    def write_register(self, address: int, buffer: "Buffer", latch: "int | None" = None) -> None:
        """Send a descriptor's buffer and then any latch, and keep it among the settings."""
        if address + len(buffer) > len(self.cache):
            raise IndexError("Only registers 0x00 to 0x%02X hold settings" % (len(self.cache) - 1))
        self.lock.run(self._write_register, address, bytes(buffer), latch)

    def _write_register(self, address: int, data: bytes, latch: "int | None") -> None:
        registers, end = self.registers, address + len(data)
        if registers.state == IN_STEP and self._wakes(address, data):
            self.sync()  # The chip may have lost power while it was shut down.
        if registers.dirty or self._needs_new_frame(address, data):
            send = self.frame.sender(address, end - 1, latch)
            return self.apply([(address, data)], send, takes_over=False)
        self.recover()  # Not to sync, but for a lost page or an earlier program's picture.
        try:
            if not registers.asleep:
                registers.stage(address, data)
                registers.flush(address, end - 1, latch)
            self.cache[address:end] = data
        except BaseException:
            registers.failed()
            raise

    def _wakes(self, address: int, data: bytes) -> bool:
        """Return whether a write ends a software shutdown."""
        field = self.enabled_field
        if code_in(self.cache, field) or not address <= field.address < address + len(data):
            return False
        return bool(data[field.address - address] & field.bit_mask)

    def _needs_new_frame(self, address: int, data: bytes) -> bool:
        """Return whether a write can change the PWM values or the current that are to be sent."""
        if self.limiter or self.frame.dims_by_current:
            for value in data:
                if self.frame.affects_light(address, self.cache[address] ^ value):
                    return True
                address += 1
        return False

    def apply(
        self, writes: "Writes", send: "Send", milliamps: float = 0, takes_over: bool = True
    ) -> None:
        """Change some settings, and then send what the frame has to follow. Hold the lock.

        :param send: Sends the settings. It is not called while the chip is asleep.
        :param milliamps: What ``send`` may draw for a while, in place of the picture.
        :param takes_over: Whether this ends an earlier program's picture. A plain setting does not.
        """
        frame, registers = self.frame, self.registers
        settings, needs_new_frame = self._outcome_of(writes)
        self._doubt_page()
        limiter = self.limiter if needs_new_frame or milliamps else None
        if limiter:
            limiter.before(self, settings, milliamps)
        try:
            if not registers.asleep:
                if registers.dirty or (takes_over and registers.inherited):
                    self.sync(self._darker_of(settings))
                elif registers.inherited:
                    self.stage()  # Take back what a failure staged.
                if needs_new_frame and not limiter:
                    frame.recompute(settings)
                send(settings)
                if needs_new_frame:
                    frame.send(settings, frame.order)
            self.cache[:] = settings
        except BaseException:
            registers.failed()
            raise
        if limiter:
            limiter.after(self)

    def _outcome_of(self, writes: "Writes") -> "tuple[bytearray, bool]":
        """Return the settings after some writes, and whether the frame must be worked out anew."""
        settings = bytearray(self.cache)
        needs_new_frame = self.registers.dirty  # A dirty chip always needs one.
        for address, data in writes:
            settings[address : address + len(data)] = data
            needs_new_frame = needs_new_frame or self._needs_new_frame(address, data)
        return settings, needs_new_frame

    def _darker_of(self, new: "Buffer") -> bytearray:
        """Return the darker of each present and new setting, for a sync that must not light what
        is about to be turned off."""
        darker = bytearray(self.cache)
        self.frame.darken(darker, new)
        if not code_in(new, self.enabled_field):
            put_code(darker, self.enabled_field, 0)
        return darker

    def write(self, data: "Buffer") -> None:
        """Write one transaction, which changes no setting."""
        self.lock.check()
        if not self.registers.asleep:
            self.lock.run(self._transfer, self.registers.write, data)

    def read(self, address: int, count: int = 1) -> bytearray:
        """Read registers from the chip itself."""
        self.registers.check_awake()
        return self.lock.run(self._transfer, self.registers.read, address, count)

    def _transfer(self, transfer: "Callable[..., T]", *arguments: object) -> "T":
        self.recover()
        try:
            return transfer(*arguments)
        except BaseException:
            self.registers.failed()
            raise

    # Frames.

    def show(self, chip: "Showable") -> None:
        """Send the buffer. In a callback, have the interrupted operation call ``chip.show()``."""
        if self.lock.busy:
            self.lock.postpone(chip)
        elif self.has_news():
            if len(self.frame.buffer) != len(self.frame.shown):
                raise ValueError("buffer must keep its length")
            self._doubt_page()
            if self.limiter:
                self.lock.run(self.limiter.show, self)
            else:
                self.lock.run(self._bound_send_buffer)

    def has_news(self) -> bool:
        """Return whether showing the buffer could send anything."""
        frame = self.frame
        if frame.buffer != frame.shown or frame.correction is not frame.shown_correction:
            return True
        if self.limiter and self.limiter.unsettled:
            return True
        return self.registers.state != IN_STEP

    def _send_buffer(self) -> None:
        frame = self.frame
        try:
            old = frame.shown_correction
            leds = frame.take()
            if self.registers.state != IN_STEP:
                self.sync()
            elif frame.shown_correction is old:
                frame.correct(leds)
                frame.send_values(leds)
            else:
                frame.recompute(self.cache)
                frame.send(self.cache, leds)
        except BaseException:
            self.registers.failed()
            raise

    # Recovery.

    def restore(self) -> None:
        """Sync the chip, dirty or not."""
        # A dirty chip goes by way of any limiter, which has to make room first.
        self.lock.run(self.recover if self.registers.dirty else self.sync)

    def recover(self) -> None:
        """Sync the chip if it is dirty. Hold the lock."""
        self._doubt_page()
        if self.registers.dirty:
            if self.limiter:
                self.limiter.recover(self)
            else:
                self.sync()
        elif self.registers.inherited:  # It cannot be synced, so take back what a failure staged.
            self.stage()

    def _doubt_page(self) -> None:
        """Allow for a chip in software shutdown having lost power, as it does in a deep sleep."""
        if not code_in(self.cache, self.enabled_field):
            self.registers.lost_page()

    def sync(self, settings: "Buffer | None" = None) -> None:
        """Send every register, with the last frame shown and with no blank one. Hold the lock.

        :param settings: Sent in place of ``cache``.
        """
        registers = self.registers
        if registers.asleep:
            return
        try:
            self.stage(settings)
            registers.lost_page()  # The chip may have lost power.
            if registers.state == UNKNOWN:
                self._start()
            elif not code_in(registers.cache, self.enabled_field):  # As just staged.
                registers.send_field(self.enabled_field, False)
            restart_breathing = registers.state != IN_STEP
            self._resend(restart_breathing)
            registers.synced()
        except BaseException:
            registers.sync_failed()
            raise

    def stage(self, settings: "Buffer | None" = None) -> None:
        """Stage the frame shown, and ``settings`` or else ``cache``. Hold the lock."""
        settings = settings or self.cache
        if not self.limiter:
            self.frame.recompute(settings)
        self.registers.stage(0, settings)
        self.frame.stage(settings)

    # Starting and stopping.

    def forget(self, settings: "Buffer", correction: "Correction") -> None:
        """Go back to these settings and a dark picture, and send nothing. Hold the lock."""
        self.registers.lost_track()
        self.cache[:] = settings
        self.registers.stage(0, settings)
        self.frame.clear(self.cache, correction)

    def shut_down(self) -> None:
        """Enter software shutdown with no sync. This works even when the heap is full."""
        self.lock.run(self._bound_shut_down)

    def _shut_down(self) -> None:
        try:
            self.registers.send_field(self.enabled_field, False)
            self.was_shut_down()
        except BaseException:
            self.registers.failed()
            raise

    def was_shut_down(self) -> None:
        """Note that the chip has been put into software shutdown for good."""
        put_code(self.cache, self.enabled_field, 0)

    # The limit.

    def join(self, limiter: "Limiter | None") -> None:
        """Let a limiter decide the frame's values from now on, or work them out without one."""
        self.limiter = limiter
        if not limiter:
            self.frame.recompute(self.cache)

    def use_lock(self, lock: Lock) -> None:
        """Go by this lock. Chips that a limit joins all go by one."""
        self.lock = lock


def recorrect(
    members: "Sequence[Operations]",
    corrections: "Sequence[Correction]",
    show: "Callable[[], None] | None",
) -> None:
    """Give each member its new correction, and call ``show``. If that fails, the old ones stay."""
    olds = [(each, each.frame.correction, each.frame.shown_correction) for each in members]
    try:
        limiters = set()
        for operations, correction in zip(members, corrections):
            operations.frame.set_correction(correction)
            if operations.registers.inherited:  # Its old picture is to stay, so no chip is shown.
                show = None
            if operations.limiter and operations.frame.dims_by_current:
                limiters.add(operations.limiter)
        for limiter in limiters:  # A higher current brightens what a limit cannot dim.
            limiter.check()
        if show:
            show()
    except BaseException:
        for operations, correction, shown in olds:
            operations.frame.set_correction(correction)
            if operations.registers.dirty:
                operations.frame.revert_shown(shown)
        raise
